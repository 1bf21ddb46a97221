// Whether a program that has failed a test alone is judged with the files beside it from then on.
import type { Workspace } from './run/workspace.js';
import { type Result, Tester } from './verdict.js';

/**
 * If a failure names nothing that is missing, the test is run this many more times without the neighbours, and as many
 * with them. So the odds that mere chance looks like a cure are below 1 in 250,000.
 */
const REPEATS = 8;

const needsMoreRuns = (runs: number): boolean => runs < REPEATS;

const passes = ({ verdict }: Result): boolean => verdict === 'accepted';

/**
 * After a failure with signs that the program needs a neighbour, runs the test again with the neighbours. They stay if
 * they cure the failure. Returns the tester to go on with, and its result on the test.
 */
export async function withNeededNeighbours(
  tester: Tester,
  result: Result,
  workspace: Workspace,
): Promise<{ tester: Tester; result: Result }> {
  const unchanged = { tester, result };
  if (passes(result) || result.run.exceeded) return unchanged;
  const trial = tester.solution.trialAfter?.(result.run);
  if (!trial) return unchanged;

  const nextTester = new Tester(trial.solution, tester.timeLimitMs, workspace);
  const nextResult = await nextTester.runWithRetry(result);
  const isCured = trial.crashesAlike
    ? !trial.crashesAlike(nextResult.run)
    : passes(nextResult) &&
      (await tester.always(result, (again) => !passes(again), needsMoreRuns)) &&
      (await nextTester.always(result, passes, needsMoreRuns));
  // A program that has got its modules may go on to miss a data file, which calls for a second trial.
  return isCured ? withNeededNeighbours(nextTester, nextResult, workspace) : unchanged;
}
