// From a failed test to a small input on which the same program fails.

import { accountsOf, severity } from '../../explain/accounts.js';
import { toPaper } from '../paper.js';
import type { Judge, Trial } from '../verdict.js';
import { roomCount, TINY_ROOMS } from './candidates.js';
import { type Failure, shrink } from './search.js';

/** Work goes on for so many runs, however long they take, and then until `ms` have passed. */
interface Budget {
  readonly runs: number;
  readonly ms: number;
}

const WHILE_LARGE: Budget = { runs: 40, ms: 5000 };
const ONCE_TINY: Budget = { runs: 12, ms: 5000 };
const REPEATS: Budget = { runs: 3, ms: 500 };
const MAX_REPEATS: number = 10;

function stopwatch(): (budget: Budget, runs: number) => boolean {
  const started = performance.now();
  return (budget, runs) => runs < budget.runs || performance.now() - started < budget.ms;
}

/** A crash is blamed on the case in which the output ends, and a wrong output on the first case with a fault. */
function withBlame(trial: Trial): Trial & Failure {
  const { cases, run } = trial;
  for (const account of accountsOf(cases, run.output)) {
    if (run.crash ? account.reading?.formatError : severity(account) > 0)
      return { ...trial, blamed: account.number - 1 };
  }
  return { ...trial, blamed: cases.length - 1 };
}

/** A crash stays a crash. Any other failure may turn into another. */
export function smallestFailure(judge: Judge, failure: Trial): Promise<Trial> {
  const isWithin = stopwatch();
  // A smaller input on which the program hangs must not use up the time.
  const patienceMs = Math.min(judge.timeLimitMs, 500 + 4 * failure.run.wallMs);
  return shrink(withBlame(failure), {
    async attempt(input, best) {
      const trial = await judge.trial(toPaper(input), patienceMs);
      if (trial.run.exceeded) return 'overruns';
      return trial.verdict === 'accepted' || (best.run.crash && !trial.run.crash) ? 'passes' : withBlame(trial);
    },
    mayGoOn: (best, runs) => isWithin(roomCount(best.problems) > TINY_ROOMS ? WHILE_LARGE : ONCE_TINY, runs),
  });
}

/** Whether the program also gets the input of this failure right at times. */
export async function isFlaky(judge: Judge, failure: Trial): Promise<boolean> {
  const isWithin = stopwatch();
  for (let runs = 0; runs < MAX_REPEATS && isWithin(REPEATS, runs); runs++) {
    if ((await judge.trial(failure)).verdict === 'accepted') return true;
  }
  return false;
}
