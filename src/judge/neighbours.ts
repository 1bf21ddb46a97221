// Whether a program that has failed a test alone is judged with the files beside it from then on.
import type { Workspace } from './run/workspace.js';
import { type Result, Tester } from './verdict.js';

/** A program that fails by chance gets through this many more runs each way less than once in 250,000 times. */
const REPEATS = 8;

async function always(tester: Tester, input: Result, expected: (again: Result) => boolean): Promise<boolean> {
  for (let runs = 0; runs < REPEATS; runs++) {
    if (!expected(await tester.runWithRetry(input))) return false;
  }
  return true;
}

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
  if (stillFails(nextResult) || !(await always(tester, result, stillFails))) return unchanged;
  // A run that broke a limit is too slow to repeat. It has come past a crash that the program never survives alone.
  const isCured = nextResult.run.exceeded || (await always(nextTester, result, (again) => !stillFails(again)));
  // Once it has its modules, it may yet miss a file.
  return isCured ? withNeededNeighbours(nextTester, nextResult, workspace) : unchanged;
}
