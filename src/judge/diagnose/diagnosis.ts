// Looking for the cause of a failure, and for faults that a passing program only gets away with.

import { MIB } from '../../problem/limits.js';
import { decode } from '../../text/decode.js';
import type { Exam } from '../exams.js';
import type { Debugging } from '../languages/language.js';
import type { Paper } from '../paper.js';
import { runProgram } from '../run/run.js';
import type { Workspace } from '../run/workspace.js';
import { limitsFor, type Trial } from '../verdict.js';
import { missingReturn, STACK_OVERFLOW, sanitizerFinding } from './finding.js';

/** Sanitizers make a program several times slower and larger. A run that still breaks a limit finds nothing. */
const SANITIZED_MS: number = 10_000;
const SANITIZED_MEMORY_BYTES: number = 2048 * MIB;

/** Where the plain build broke a limit, the other will hardly finish, and only an early finding is waited for. */
const AFTER_BROKEN_LIMIT_MS: number = 1000;

export const PRINTED_NOTHING: string =
  'The program printed nothing. It must read standard input and write standard output, not files.';
export const FLAKY: string =
  'The same input does not always fail. Look for an uninitialised variable, or a use of chance or the clock.';

/** An input for the sanitized build, and how to tell the contestant which it was. */
interface Probe {
  readonly where: string;
  paper(): Paper;
  /** How the plain build failed on it, if it did. */
  readonly failure?: Trial;
}

export const printedNothing = ({ run }: Trial): boolean =>
  !run.exceeded && !run.crash && decode(run.output).trim() === '';

/** The first finding of the sanitizers on these inputs, and a line on where it shows. */
export async function firstFinding(
  debugging: Debugging,
  probes: Probe[],
  workspace: Workspace,
): Promise<string | undefined> {
  const program = await debugging.sanitized.result;
  if (!program) return undefined;
  for (const { where, paper, failure } of probes) {
    const timeMs = failure?.run.exceeded ? AFTER_BROKEN_LIMIT_MS : SANITIZED_MS;
    const limits = { ...limitsFor(timeMs), memoryBytes: SANITIZED_MEMORY_BYTES };
    const run = await runProgram(program, paper().bytes, limits, workspace);
    if (run.exceeded) break;
    const finding = run.crash && sanitizerFinding(run.stderr, debugging.source);
    // Its frames are larger, so its stack may overflow where the real one does not.
    if (finding && (failure?.run.crash || !finding.endsWith(STACK_OVERFLOW))) return `${finding}\nSeen on ${where}.`;
  }
  return undefined;
}

/** What the tools can tell of a failure: on the small input, or else on the test that it came from. */
export async function causeOf(
  debugging: Debugging,
  smallest: Trial,
  test: { exam: Exam; trial: Trial },
  workspace: Workspace,
): Promise<string | undefined> {
  const probe = (where: string, failure: Trial): Probe => ({ where, paper: () => failure, failure });
  const shrunk = smallest.problems === test.trial.problems ? [] : [probe('the smallest failing input', smallest)];
  const finding = await firstFinding(debugging, [...shrunk, probe(test.exam.where, test.trial)], workspace);
  // Without sanitizers, and in C, where they let it pass, only the compiler notices a missing return.
  const { sanitized, source, warnings } = debugging;
  const isWatched = (await sanitized.result) && !source.plainName.endsWith('.c');
  return finding ?? (isWatched ? undefined : missingReturn(warnings, source));
}
