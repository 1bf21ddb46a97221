// The line at which a program breaks its limit.
//
// The failed test is run once more, and this time the program's own runtime is asked for its stack before the kill.
// Nothing else is taken from that run, so no dump can show in a verdict, an output or a stderr.
import { MIB } from '../../problem/limits.js';
import { excerpt } from '../../text/quote.js';
import type { StackDump } from '../languages/solution.js';
import { linesOf, type Source, withOwnName } from '../languages/source.js';
import { type Run, timeMsOf } from '../run/program.js';
import { runProgram } from '../run/run.js';
import type { Workspace } from '../run/workspace.js';
import { limitsFor, type Tester } from '../verdict.js';
import { describeTest, type Failure } from './evidence.js';

const MAX_CALLERS = 4;
const SHOWN_CHARACTERS = 60;

/** A run that is this many times as quick as the limit has most likely skipped the slow part, so it names no line. */
const MAX_SPEEDUP = 10;

const NO_LINE = 'The line at which the program was stopped could not be found.';
const MAY_BE_EARLIER =
  'A slow built-in call is seen only once it has ended, so the slow step may be on a line that ran shortly before.';

/**
 * What follows the file's name in a frame's own location, with or without a line. Only Go's addresses and Python's
 * function may come after it. So Clang's `sort<(lambda at my.cpp:6:14)> stl_algo.h:9` is no frame of the file.
 */
const LOCATION = /^(?::(\d+))?(?::\d+)?\)?(?: \+0x.*| fp=.*)?$|^", line (\d+|\?+)/;

/** Java makes up a caller for a method such as `compareTo`, and gives it the line of the class. */
const CLASS_HEAD = /^[\w\s]*\b(class|record) [^{]*\{?\s*$/;

/** The line of each of a stack's frames in the contestant's file, innermost first. It is undefined where not known. */
function ownLines(stack: string, { file }: StackDump, source: Source): (number | undefined)[] {
  const lineCount = linesOf(source.text).length;
  return stack.split('\n').flatMap((frame) => {
    const afterName = frame
      .split(file ?? source.copyName)
      .slice(1)
      .at(-1);
    const location = afterName === undefined ? null : LOCATION.exec(afterName);
    if (!location) return [];
    const line = Number(location[1] ?? location[2]);
    // For code from an inline function, Kotlin makes up line numbers past the end of the file.
    return [line >= 1 && line <= lineCount ? line : undefined];
  });
}

/** Words the lines of one stack, each with its text. A recursion counts once. */
function describeStack(lines: (number | undefined)[], source: Source): string {
  const texts = linesOf(source.text);
  const [innermost, ...outer] = new Set(lines.filter((line) => line !== undefined));
  const callers = outer.filter((line) => !CLASS_HEAD.test(texts[line - 1])).slice(0, MAX_CALLERS);
  const places = [innermost, ...callers].map((line) => {
    const text = withOwnName(texts[line - 1], source)
      .replace(/\s+/g, ' ')
      .trim();
    return `${source.name}:${line}: ${excerpt(text, SHOWN_CHARACTERS)}`;
  });
  const where = lines[0] ? 'at' : 'inside the call at';
  return `When it was stopped, the program was ${where} ${places.join('\n  called from ')}`;
}

async function findLine(tester: Tester, { test, result }: Failure, workspace: Workspace): Promise<string> {
  const { solution, timeLimitMs } = tester;
  const { source, stackMib } = solution;
  const dump = await solution.stackDump?.();
  if (!source || !dump) return NO_LINE;
  const { command = solution.command, env, request } = dump;
  // It runs in an empty folder, because other advice rests on the files in the solution's own.
  const cwd = workspace.newFolder('program');
  const program = { command, cwd, env: { ...solution.env, ...env }, stackMib, dumpRequest: request };
  const runFor = (timeMs: number): Promise<Run> =>
    runProgram(program, result.bytes, { ...limitsFor(timeMs), stderrLength: MIB }, workspace);
  let run = await runFor(timeLimitMs);
  // This build can be many times as quick as the plain one. If it ends in time, it is run again and stopped halfway.
  const endsInTime = result.run.exceeded === 'time' && !run.exceeded && !run.crash;
  if (endsInTime && timeMsOf(run) > timeLimitMs / MAX_SPEEDUP) run = await runFor(timeMsOf(run) / 2);
  if (!run.exceeded) return NO_LINE;

  // A thread that waits tells nothing, unless the program was stopped for waiting.
  const stacks = run.stderr.match(dump.stack) ?? [];
  const telling = stacks.filter((stack) => result.run.exceeded === 'wall' || !dump.waiting?.test(stack));
  const lines = telling.map((stack) => ownLines(stack, dump, source)).find((each) => each.some(Boolean));
  if (!lines) return NO_LINE;
  const caveat = dump.answersLate ? [MAY_BE_EARLIER] : [];
  return [describeStack(lines, source), ...caveat, `Seen on ${describeTest(test)}.`].join('\n');
}

/** Says nothing for a language that cannot give a line. An error in the extra run or its build costs only the line. */
export async function stoppedAt(tester: Tester, failure: Failure, workspace: Workspace): Promise<string | undefined> {
  return tester.solution.stackDump && findLine(tester, failure, workspace).catch(() => NO_LINE);
}
