// Running the sanitized build. It finds the cause of a failure, and also faults in a program that passes by luck.
import { MIB } from '../../problem/limits.js';
import type { Test } from '../../suite/suite.js';
import { type Input, inputOf } from '../input.js';
import type { Solution } from '../languages/solution.js';
import type { Run } from '../run/program.js';
import { runProgram } from '../run/run.js';
import type { Workspace } from '../run/workspace.js';
import { limitsFor } from '../verdict.js';
import { describeTest, type Evidence } from './evidence.js';
import { findingIn, STACK_OVERFLOW } from './sanitizer-report.js';

/** Sanitizers make a program several times slower and larger. A run that still breaks a limit finds nothing. */
const SANITIZED_MS = 10_000;
const SANITIZED_MEMORY_BYTES = 2048 * MIB;

/** If the plain build broke a limit, the sanitized one will hardly finish. So we wait only for an early finding. */
const AFTER_BROKEN_LIMIT_MS = 1000;

/** How a program ends when its stack overflows: on Linux, on macOS and on Windows. */
export const STACK_CRASH = /SIGSEGV|SIGBUS|SIGILL|stack overflow|access violation/;

/** Sanitized runs are slow, so of the largest tests only max-random is run. It has the most groups and rooms. */
const deservesSanitizedRun = ({ generator }: Test): boolean =>
  !generator?.startsWith('max-') || generator === 'max-random';

/** Inputs, each with its description. `run` is how the plain build failed on one, if it did. */
type Inputs = Iterable<[where: string, input: Input & { run?: Run }]>;

async function firstFinding(solution: Solution, inputs: Inputs, workspace: Workspace): Promise<string | undefined> {
  const { sanitized, source } = solution;
  const program = await sanitized?.result;
  if (typeof program !== 'object' || !source) return undefined;
  for (const [where, { bytes, run: plainRun }] of inputs) {
    const timeMs = plainRun?.exceeded ? AFTER_BROKEN_LIMIT_MS : SANITIZED_MS;
    const limits = { ...limitsFor(timeMs), memoryBytes: SANITIZED_MEMORY_BYTES };
    const run = await runProgram(program, bytes, limits, workspace);
    if (run.exceeded) break;
    const finding = run.crash && findingIn(run.stderr, source);
    // A sanitized build has larger frames, so its stack overflow counts only if the plain build may have had one too.
    const counts = finding && (!finding.endsWith(STACK_OVERFLOW) || STACK_CRASH.test(plainRun?.crash ?? ''));
    if (counts) return `${finding}\nSeen on ${where}.`;
  }
  return undefined;
}

export function findingOnTests(solution: Solution, tests: Test[], workspace: Workspace): Promise<string | undefined> {
  function* inputs(): Generator<[string, Input]> {
    for (const test of tests.filter(deservesSanitizedRun)) yield [describeTest(test), inputOf(test)];
  }
  return firstFinding(solution, inputs(), workspace);
}

/** After a failure, the sanitized build runs on the smallest failing input, and then on the test that failed. */
export function sanitizerFinding({ solution, failure, afterPass, workspace }: Evidence): Promise<string | undefined> {
  if (!failure) return afterPass.result;
  const { test, result, counterexample = result } = failure;
  const inputs: [string, Input][] = [[describeTest(test), result]];
  if (counterexample.problems !== result.problems) inputs.unshift(['the smallest failing input', counterexample]);
  return firstFinding(solution, inputs, workspace);
}
