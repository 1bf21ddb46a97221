// The command line: its arguments and help. What a command does is in the file of its name, loaded when it runs.
import { existsSync } from 'node:fs';
import { Argument, Command, CommanderError } from 'commander';
import { packageFile } from '../io/assets.js';
import { print } from '../io/write.js';
import { escapeControls } from '../text/quote.js';
import { EXIT_WRONG_CALL, reportFailure, tell } from './failure.js';
import { runSolve } from './solve.js';

const examples = (...lines: string[]): string => `\nExamples:\n${lines.map((line) => `  cf2111d ${line}`).join('\n')}`;

/** Commander's complaint as one line of ours. An unknown word may just as well have been meant as a file. */
function reword(complaint: string): string {
  const line = complaint.trim().replace('error: ', '').replace('\n(Did', ' (Did');
  return escapeControls(line.replace(/^unknown command/, 'no such command or file:'));
}

const program: Command = new Command('cf2111d')
  .description('Codeforces 2111D, "Creating a Schedule": solve it, prove it, judge it, host it.')
  .usage('[solve] [INPUT] [-o FILE]\n       cf2111d COMMAND [arguments]')
  .version(JSON.parse(packageFile('package.json')).version)
  .configureOutput({
    writeOut: print,
    outputError: (text) => tell(reword(text)),
  })
  .exitOverride()
  .addHelpText(
    'after',
    examples(
      'rooms.txt                   print an optimal schedule',
      'export submission -o d.js   get a file to submit',
    ),
  );

program
  .command('solve')
  .description('print an optimal schedule (the default command)')
  .argument('[INPUT]', "the problem's input; standard input if missing or -")
  .option('-o, --output <FILE>', 'write to FILE, not to standard output')
  .addHelpText('after', examples('rooms.txt', 'solve rooms.txt -o schedule.txt'))
  .action(runSolve);

program
  .command('export')
  .description('write a file to submit')
  .addArgument(new Argument('<WHAT>', 'what to write').choices(['submission']))
  .option('-o, --output <FILE>', 'write to FILE')
  .addHelpText('after', examples('export submission -o d.js'))
  .action(async (what, options) => (await import('./export.js')).runExport(what, options));

/** Puts in the default command, unless the first argument is a command or looks like a mistyped one. */
function withCommand(args: string[]): string[] {
  const [first] = args;
  const isCommand = first === 'help' || program.commands.some((command) => command.name() === first);
  const isProgramOption = /^(-h|-V|--(?!output|$).*)$/.test(first);
  const isUnknownWord = /^[a-z]+$/i.test(first) && !existsSync(first);
  return isCommand || isProgramOption || isUnknownWord ? args : ['solve', ...args];
}

program.parseAsync(withCommand(process.argv.slice(2)), { from: 'user' }).catch((error: unknown) => {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : EXIT_WRONG_CALL;
  else reportFailure(error);
});
