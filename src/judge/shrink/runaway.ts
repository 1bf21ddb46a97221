// From a broken limit to a tiny input on which the same program breaks one.
//
// Waiting out the real limit on every candidate would take minutes. So the search runs them under a short limit, and
// only its winner is run under the real one. A program that is merely slow passes that run, and is shown no input.

import { CONTEST_SIZE, MIN_ROOM } from '../../problem/limits.js';
import { roomCount } from '../../problem/problem.js';
import { toInput } from '../input.js';
import { timeMsOf } from '../run/program.js';
import type { Result, Tester } from '../verdict.js';
import { type Candidate, isSmaller } from './candidates.js';
import { SEARCH_MS, withBlame } from './counterexample.js';
import { shrink } from './search.js';

const SMALLEST_INPUT: Candidate = [{ groups: 1, rooms: [MIN_ROOM] }];

/** No small test of the suite has more rooms. A program that fails a larger test is most likely just slow. */
const SMALL_TEST_ROOMS = CONTEST_SIZE.rooms / 2;

/**
 * The search is shorter for a program that only waits. Such a program is stopped at three times the limit, so the
 * winner's run under the real limit already takes most of the time that a person will wait.
 */
const SEARCH_IF_WAITING_MS = 1500;

/**
 * A program that needs more than this share of the limit for one room may break it on the sample's three cases by
 * slowness alone. An input found for it would fail only now and then, so none is looked for.
 */
const SLOW_SHARE = 0.3;

/** Java or Node may need this long just to start, so it is no sign of a slow program, however low the limit is. */
const START_MS = 400;

/** Whether an input is worth proving. On a larger one, a program that is only slow may break the limit by chance. */
const isTiny = (input: Candidate): boolean => input.length <= 10 && roomCount(input) <= 1000;

/**
 * Ample time for a run like those that have ended. It stays far below the real limit, or else the search would close in
 * on an input that a slow program passes only now and then.
 */
function shortLimitMs(ended: Result[], { timeLimitMs }: Tester): number {
  const slowestMs = Math.max(...ended.map(({ run }) => timeMsOf(run)));
  return Math.min(100 + 2 * slowestMs, timeLimitMs / 2);
}

/** Returns a run on a tiny input that has broken a real limit, if one is found. `passed` are the earlier tests. */
export async function smallestRunaway(tester: Tester, failure: Result, passed: Result[]): Promise<Result | undefined> {
  if (roomCount(failure.problems) > SMALL_TEST_ROOMS) return undefined;
  const isWaiting = failure.run.exceeded === 'wall' && failure.run.processorMs !== undefined;
  let deadline = performance.now() + (isWaiting ? SEARCH_IF_WAITING_MS : SEARCH_MS);
  // The search may end on the failed test itself, which has broken the real limit already.
  const underRealLimit = async (input: Candidate): Promise<Result> =>
    isSmaller(input, failure.problems) ? tester.runWithRetry(toInput(input)) : failure;

  // If this run ends, it shows how long the program takes to start, even when no test has passed.
  const first = await underRealLimit(SMALLEST_INPUT);
  if (first.run.exceeded) return first;
  if (timeMsOf(first.run) > Math.max(START_MS, SLOW_SHARE * tester.timeLimitMs)) return undefined;
  const limitMs = shortLimitMs([first, ...passed], tester);
  const winner = await shrink(withBlame(failure), {
    async run(candidate) {
      const result = await tester.runOnce(toInput(candidate), limitMs);
      const { exceeded, wallMs, processorMs = wallMs } = result.run;
      // On a busy machine, a loop spends much of its run waiting for a processor. The search gets that time back.
      if (exceeded === 'time') deadline += Math.max(0, wallMs - processorMs);
      return exceeded ? withBlame(result) : 'passes';
    },
    mayGoOn: () => performance.now() < deadline,
  });
  if (!isTiny(winner.problems)) return undefined;
  const proof = await underRealLimit(winner.problems);
  return proof.run.exceeded ? proof : undefined;
}
