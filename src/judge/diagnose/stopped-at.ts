// The line at which a program breaks its limit.
//
// The failed test is run once more, and this time the program's own runtime is asked for its stack before the kill.
// Nothing else is taken from that run, so no dump can show in a verdict, an output or a stderr.
import { MIB } from '../../problem/limits.js';
import type { StackDump } from '../languages/solution.js';
import { linesOf, type Source } from '../languages/source.js';
import { runProgram } from '../run/run.js';
import type { Workspace } from '../run/workspace.js';
import { limitsFor, type Tester } from '../verdict.js';
import { describeTest, type Failure } from './evidence.js';

const MAX_CALLERS = 2;

/** What follows a file's name in a frame: `:17`, or in Python `", line 17`. */
const LINE_NUMBER = /^(?::|", line )(\d+)/;

/** The lines of the contestant's file in one stack, innermost first. A recursion counts once. */
function ownLines(stack: string, { file }: StackDump, source: Source): number[] {
  const afterNames = stack.split(file ?? source.copyName).slice(1);
  const numbers = afterNames.map((text) => Number(LINE_NUMBER.exec(text)?.[1]));
  // For code from an inline function, Kotlin makes up line numbers past the end of the file.
  const lineCount = linesOf(source.text).length;
  return [...new Set(numbers)].filter((number) => number >= 1 && number <= lineCount);
}

export async function stoppedAt(
  { solution, timeLimitMs }: Tester,
  { test, result }: Failure,
  workspace: Workspace,
): Promise<string | undefined> {
  const { source } = solution;
  const dump = await solution.stackDump?.();
  if (!source || !dump) return undefined;
  const { command = solution.command, env, request } = dump;
  // It runs in an empty folder, because other advice rests on the files in the solution's own.
  const program = {
    command,
    cwd: workspace.newFolder('program'),
    env: { ...solution.env, ...env },
    stackMib: solution.stackMib,
    dumpRequest: request,
  };
  const run = await runProgram(program, result.bytes, { ...limitsFor(timeLimitMs), stderrLength: MIB }, workspace);
  if (!run.exceeded) return undefined;

  // A thread that waits tells nothing, unless the program was stopped for waiting.
  const stacks = run.stderr.match(dump.stack) ?? [];
  const telling = stacks.filter((stack) => result.run.exceeded === 'wall' || !dump.waiting?.test(stack));
  const lines = telling.map((stack) => ownLines(stack, dump, source)).find(({ length }) => length > 0);
  if (!lines) return undefined;
  const places = lines.slice(0, 1 + MAX_CALLERS).map((line) => `${source.name}:${line}`);
  return `When it was stopped, the program was at ${places.join('\n  called from ')}\nSeen on ${describeTest(test)}.`;
}
