// From a failed test to a small input on which the same program fails.

import { movesLost, reviewCases } from '../../explain/review.js';
import { roomCount } from '../../problem/problem.js';
import { toInput } from '../input.js';
import type { Result, Tester } from '../verdict.js';
import { TINY_ROOMS } from './candidates.js';
import { type FailingInput, shrink } from './search.js';

/**
 * The search ends after this time. But a slow program still gets MIN_RUNS runs, and MIN_RUNS_WHILE_LARGE as long as the
 * input is not tiny.
 */
export const SEARCH_MS = 5000;
const MIN_RUNS = 12;
const MIN_RUNS_WHILE_LARGE = 40;

/**
 * A crash is blamed on the case in which the output ends, and a wrong output on the first case with a fault. If every
 * case is answered, any may be the cause. Then the first is blamed, which in a batch is the boldest candidate.
 */
export function withBlame(result: Result): Result & FailingInput {
  const { cases, run } = result;
  for (const review of reviewCases(cases, run.output)) {
    const breaksOff = review.schedule?.formatError !== undefined;
    if (run.crash ? breaksOff : movesLost(review) > 0) return { ...result, blamed: review.number - 1, breaksOff };
  }
  return { ...result, blamed: 0 };
}

/** Shrinks a failing input. After a crash, only inputs that crash too are taken; otherwise any failure will do. */
export function smallestFailure(tester: Tester, failure: Result): Promise<Result> {
  const started = performance.now();
  // A smaller input on which the program hangs must not use up the time.
  const patienceMs = Math.min(tester.timeLimitMs, 500 + 4 * failure.run.wallMs);
  return shrink(withBlame(failure), {
    async run(candidate, best) {
      const result = await tester.runOnce(toInput(candidate), patienceMs);
      if (result.run.exceeded) return 'breaks a limit';
      return result.verdict === 'accepted' || (best.run.crash && !result.run.crash) ? 'passes' : withBlame(result);
    },
    mayGoOn(best, runs) {
      const minRuns = roomCount(best.problems) > TINY_ROOMS ? MIN_RUNS_WHILE_LARGE : MIN_RUNS;
      return runs < minRuns || performance.now() - started < SEARCH_MS;
    },
  });
}
