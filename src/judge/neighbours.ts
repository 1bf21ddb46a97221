// Whether a program that has failed a test alone is judged with the files beside it from then on.
import type { Workspace } from './run/workspace.js';
import { type Result, Tester } from './verdict.js';

/**
 * The test is run this many more times without the neighbours, and as many with them. So the odds that mere chance
 * looks like a cure are below 1 in 250,000.
 */
const REPEATS = 8;

const needsMoreRuns = (runs: number): boolean => runs < REPEATS;

/**
 * After a failure with signs that the program needs a neighbour, runs the test again with the neighbours. They stay if
 * they cure the failure every time. Returns the tester to go on with, and its result on the test.
 */
export async function withNeededNeighbours(
  tester: Tester,
  result: Result,
  workspace: Workspace,
): Promise<{ tester: Tester; result: Result }> {
  const unchanged = { tester, result };
  if (result.verdict === 'accepted' || result.run.exceeded) return unchanged;
  const trial = tester.solution.trialAfter?.(result.run);
  if (!trial) return unchanged;
  const stillFails = ({ run, verdict }: Result): boolean => trial.crashesAlike?.(run) ?? verdict !== 'accepted';

  const nextTester = new Tester(trial.solution, tester.timeLimitMs, workspace);
  const nextResult = await nextTester.runWithRetry(result);
  if (stillFails(nextResult) || !(await tester.always(result, stillFails, needsMoreRuns))) return unchanged;
  // If the program now breaks a limit, it has at least got past its crash. Such a run is too slow to repeat.
  const isCured =
    nextResult.run.exceeded || (await nextTester.always(result, (again) => !stillFails(again), needsMoreRuns));
  // A program that has got its modules may go on to miss a data file, which calls for a second trial.
  return isCured ? withNeededNeighbours(nextTester, nextResult, workspace) : unchanged;
}
