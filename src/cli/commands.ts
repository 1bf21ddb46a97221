// The command line: its arguments and its help. Each command's work is in a file of the same name, loaded when it runs.
import { existsSync } from 'node:fs';
import { Command, CommanderError, InvalidArgumentError } from 'commander';
import { packageFile } from '../io/assets.js';
import { print } from '../io/write.js';
import { LANGUAGES } from '../judge/languages/languages.js';
import { MAX_SEED, SOLVER_SIZE, TIME_LIMIT_SECONDS } from '../problem/limits.js';
import { escapeControls } from '../text/quote.js';
import { EXIT_WRONG_CALL, reportFailure, tell } from './failure.js';
import { runSolve } from './solve.js';

const examples = (...lines: string[]): string => `\nExamples:\n${lines.map((line) => `  cf2111d ${line}`).join('\n')}`;

function wholeNumber(min: number, max: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= min && Number(text) <= max) return Number(text);
    throw new InvalidArgumentError(`Expected a whole number from ${min} to ${max}.`);
  };
}

function seconds(text: string): number {
  if (/^\d*\.?\d+$/.test(text) && Number(text) > 0) return Number(text);
  throw new InvalidArgumentError('Expected a number of seconds above 0, such as 2 or 0.5.');
}

/** Rewords Commander's complaint as one line. A word that is no command may have been meant as a file's name. */
function reword(complaint: string): string {
  const line = complaint.trim().replace('error: ', '').replace('\n(Did', ' (Did');
  return escapeControls(line.replace(/^unknown command/, 'no such command or file:'));
}

const languages = LANGUAGES.map(({ name }) => name);

const cli = new Command('cf2111d')
  .description('Codeforces 2111D, "Creating a Schedule": solve it, prove it, judge it, host it.')
  .usage('[solve] [INPUT] [-o FILE]\n       cf2111d COMMAND [arguments]')
  .version(JSON.parse(packageFile('package.json')).version)
  .configureOutput({
    writeOut: print,
    outputError: (text) => tell(reword(text)),
  })
  .configureHelp({ subcommandTerm: (command) => command.name() })
  .enablePositionalOptions()
  .exitOverride()
  .addHelpText(
    'after',
    examples(
      'rooms.txt                    print an optimal schedule',
      'judge my.cpp                 find a small input that breaks a program',
      'explain rooms.txt            see why no schedule does better',
      'export submission -o d.cjs   get a file to submit',
    ),
  );

cli
  .command('solve')
  .description('print an optimal schedule (the default command)')
  .argument('[INPUT]', "the problem's input; standard input if missing or -")
  .option('-o, --output <FILE>', 'write to FILE, not to standard output')
  .addHelpText('after', examples('rooms.txt', 'solve rooms.txt -o schedule.txt'))
  .action((input, options) => runSolve(input ?? '-', options));

cli
  .command('judge')
  .description('run a solution on the tests, and shrink an input that breaks it')
  .usage('[options] FILE\n       cf2111d judge [options] -- COMMAND...')
  .argument('[FILE...]', `an executable, or a program in ${languages.slice(0, -1).join(', ')} or ${languages.at(-1)}`)
  .option('--time-limit <SECONDS>', 'the processor time allowed for each test', seconds, TIME_LIMIT_SECONDS)
  .option('--input <FILES...>', 'judge on these inputs in place of the tests')
  .option('--save <FILE>', 'write the failing input to FILE')
  .option('--json', 'print the result as JSON')
  .addHelpText('after', '\nExit 0 if accepted, 1 for any other verdict, 2 if it could not judge. This is no sandbox.')
  .addHelpText(
    'after',
    examples(
      'judge my.cpp',
      'judge my.py --time-limit 5 --save failing.in',
      'judge my.py --input failing.in',
      'judge -- ruby my.rb',
    ),
  )
  .action(async (operands, options) => (await import('./judge.js')).runJudge(operands, options));

cli
  .command('check')
  .description('tell whether an output is right, as a testlib or Kattis checker')
  .usage('INPUT OUTPUT [ANSWER [REPORT [-appes]]]\n       cf2111d check --kattis INPUT ANSWER FEEDBACK_DIR < OUTPUT')
  .argument('[operands...]')
  .option('--kattis', "follow Kattis's protocol: exit 42 or 43")
  // The checker reads its own arguments, since its protocol has an exit code for a wrong call.
  .allowUnknownOption()
  .addHelpText('after', '\nOUTPUT may be -. ANSWER is never read. REPORT gets the message, as XML with -appes.')
  .addHelpText('after', '\nExit 0 if right, 1 for a wrong answer, 2 for a wrong format, 3 if it could not check.')
  .addHelpText('after', examples('check rooms.txt schedule.txt'))
  .action(async (args, options) => (await import('./check.js')).runCheck(args, options));

cli
  .command('explain')
  .description('show why the optimum cannot be beaten, and where a schedule loses')
  .argument('[INPUT]', "the problem's input, or -; with --html, the sample if missing")
  .argument('[OUTPUT]', 'a schedule to compare with the optimum')
  .option('--case <K>', 'only case K', wholeNumber(1, SOLVER_SIZE.cases))
  .option('--all', 'leave nothing out, however long it gets')
  .option('--html <FILE>', 'write an interactive page that works offline')
  .addHelpText(
    'after',
    examples('explain rooms.txt', 'explain rooms.txt schedule.txt --case 3', 'explain --html why.html'),
  )
  .action(async (input, output, options) => (await import('./explain.js')).runExplain(input, output, options));

cli
  .command('validate')
  .description("tell whether an input keeps the contest's limits and exact format")
  .argument('[INPUT]', 'standard input if missing or -')
  .option('--kattis', "follow Kattis's protocol: exit 42 or 43")
  .addHelpText('after', '\nExit 0, in silence, if it does; 3, with the reason, if not.')
  .addHelpText('after', examples('validate hack.in'))
  .action(async (input, options) => (await import('./validate.js')).runValidate(input ?? '-', options));

cli
  .command('gen')
  .description('print a test input, or write the whole suite')
  .argument('[NAME]', 'a generator')
  .option('--seed <N>', 'another input of the same kind; the suite uses 1', wholeNumber(0, MAX_SEED))
  .option('-o, --output <FILE>', 'write the input to FILE, not to standard output')
  .option('--list', 'describe the generators')
  .option('--suite <DIR>', 'write every test to DIR as NAME.in and NAME.out')
  .addHelpText('after', examples('gen --list', 'gen tiny-ties --seed 7 -o ties.in', 'gen --suite test'))
  .action(async (name, options) => (await import('./gen.js')).runGen(name, options));

cli
  .command('export')
  .description('write a file to submit, or an archive for a judge to host')
  .usage('WHAT [-o FILE]')
  .argument('[WHAT]')
  .option('-o, --output <FILE>', 'write to FILE, not to the default below')
  .addHelpText(
    'after',
    `
WHAT is one of:
  submission  the solver, for Codeforces; by default to standard output
  hydro       an archive for Hydro; by default to cf2111d-hydro.zip
  kattis      an archive for Kattis and DOMjudge; by default to cf2111d.zip`,
  )
  .addHelpText('after', examples('export submission -o d.cjs', 'export hydro', 'export kattis -o schedule.zip'))
  .action(async (what, options) => (await import('./export.js')).runExport(what, options));

/** An option such as `-h` or `--version`, which belongs to no command. `--output` and a bare `--` belong to solve. */
const GENERAL_OPTION = /^(-h|-V|--(?!output|$).*)$/;

/** Puts in the default command, unless the first argument is a command or looks like a mistyped one. */
function withCommand(args: string[]): string[] {
  const [first] = args;
  const isCommand = first === 'help' || cli.commands.some((command) => command.name() === first);
  const isGeneralOption = GENERAL_OPTION.test(first);
  const isUnknownWord = /^[a-z]+$/i.test(first) && !existsSync(first);
  return isCommand || isGeneralOption || isUnknownWord ? args : ['solve', ...args];
}

cli.parseAsync(withCommand(process.argv.slice(2)), { from: 'user' }).catch((error: unknown) => {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : EXIT_WRONG_CALL;
  else reportFailure(error);
});
