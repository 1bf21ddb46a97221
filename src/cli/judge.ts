import picocolors from 'picocolors';
import type { Colors } from 'picocolors/types.js';
import { UsageError } from '../io/errors.js';
import { INPUT } from '../io/kinds.js';
import { readFrom } from '../io/read.js';
import { requireDistinct, requireReplaceable, save } from '../io/save.js';
import { isStandardOutput } from '../io/streams.js';
import { print } from '../io/write.js';
import { type Judgement, judge, type Request } from '../judge/judge.js';
import { asJson, asText, block, testLine, whereSaved } from '../judge/report.js';
import { SEES_PROCESSES } from '../judge/run/system.js';
import { withWorkspace } from '../judge/run/workspace.js';
import { CONTEST_SIZE } from '../problem/limits.js';
import { SUITE, type Test } from '../suite/suite.js';
import { readProblems } from '../text/read-input.js';
import { EXIT_FAILED, EXIT_WRONG_CALL, reportFailure, tell } from './failure.js';
import { announceWait, atTerminal, progress } from './interactive.js';

interface Options {
  readonly timeLimit: number;
  readonly input?: string[];
  readonly save?: string;
  readonly json?: boolean;
}

const colors: Colors = picocolors.createColors(atTerminal() && !process.env.NO_COLOR);

export async function runJudge(operands: string[], options: Options): Promise<void> {
  try {
    const request = toRequest(operands, options);
    if (!SEES_PROCESSES) tell('memory is measured and limited only on Linux');
    const judgement = await withWorkspace((workspace) => judge(request, workspace).finally(() => request.onStep('')));
    await saveAndReport(judgement, options);
    if (options.json && judgement.compilerMessage) tell(`the compiler says:\n${block(judgement.compilerMessage)}`);
    if (judgement.sanitizersFailed) tell('the check for undefined behaviour did not run: the sanitizers cannot start');
    process.exitCode = judgement.verdict === 'accepted' ? 0 : EXIT_FAILED;
  } catch (error) {
    // Exit code 1 is a verdict, so nothing else may end with it.
    reportFailure(error);
    process.exitCode = EXIT_WRONG_CALL;
  }
}

/** The file is written first, so that the report names it only if it exists. If that fails, the report still comes. */
async function saveAndReport(judgement: Judgement, { json, save: path }: Options): Promise<void> {
  const report = (saveTo?: string): void => print(json ? asJson(judgement) : asText(judgement, saveTo, colors));
  const input = (judgement.failure?.counterexample ?? judgement.failure?.result)?.bytes;
  try {
    if (input && path && !isStandardOutput(path)) await save(path, input);
  } catch (error) {
    report();
    throw error;
  }
  report(path);
  if (json && path) tell(whereSaved(judgement, path));
  if (input && path && isStandardOutput(path)) await save(path, input);
}

/**
 * `--input` takes every word after it, so in `judge --input a.in my.py` the program is among them. It is the last one
 * that does not directly follow an option.
 */
function programAmong(inputs: string[]): string[] {
  const { argv } = process;
  return argv.filter((word, index) => inputs.includes(word) && !argv[index - 1]?.startsWith('--')).slice(-1);
}

function toRequest(given: string[], options: Options): Request {
  const { json, input: words = [] } = options;
  // Commander puts the words after `--` among the operands, so only the raw arguments show that there is a COMMAND.
  const dashes = process.argv.indexOf('--');
  const command = dashes < 0 ? undefined : process.argv.slice(dashes + 1);
  const operands = given.length > 0 ? given : programAmong(words);
  // A name that is given twice counts once, since standard input cannot be read again.
  const inputs = [...new Set(words)].filter((word) => given.length > 0 || word !== operands[0]);
  if (!operands[0] || operands.length !== (command?.length ?? 1)) {
    const forms = 'judge takes one FILE, or -- and then a COMMAND; an input of your own goes after --input';
    throw new UsageError(`${forms}; in PowerShell, write '--' in quotes`);
  }
  if (options.save) {
    if (json && isStandardOutput(options.save)) throw new UsageError('--json and --save cannot share standard output');
    for (const operand of operands) requireDistinct(options.save, operand, 'the program to judge');
    for (const input of inputs) requireDistinct(options.save, input, 'the input');
    // `--save` reads like a switch, so in `judge --save *.py` it takes the first program for its FILE.
    requireReplaceable(options.save, INPUT, 'the call is cf2111d judge FILE --save failing.in');
  }
  return {
    fileOrCommand: command ?? operands[0],
    tests: inputs.length > 0 ? inputs.map(ownTest) : SUITE,
    timeLimitMs: options.timeLimit * 1000,
    onStep: json ? () => {} : progress,
    onResult(test, result) {
      if (json) return;
      progress('');
      print(testLine(test, result, colors));
    },
  };
}

function ownTest(path: string): Test {
  announceWait(path, 'the input');
  const problems = readFrom(path, (file) => readProblems(file, CONTEST_SIZE));
  return { name: path, problems: () => problems };
}
