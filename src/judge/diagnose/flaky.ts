import { isShrinkable, type Result, type Tester } from '../verdict.js';
import type { Evidence } from './diagnose.js';

/** A run is repeated for this long, but within these counts. */
const REPEAT_MS = 500;
const MIN_REPEATS = 3;
const MAX_REPEATS = 10;

/** Whether the program also gets the input of this failure right at times. */
async function isFlaky(tester: Tester, failure: Result): Promise<boolean> {
  const deadline = performance.now() + REPEAT_MS;
  for (let runs = 0; runs < (performance.now() < deadline ? MAX_REPEATS : MIN_REPEATS); runs++) {
    if ((await tester.run(failure)).verdict === 'accepted') return true;
  }
  return false;
}

export async function flakiness({ tester, failure }: Evidence): Promise<string | undefined> {
  if (!failure || !isShrinkable(failure.smallest) || !(await isFlaky(tester, failure.smallest))) return undefined;
  return 'The same input does not always fail. Look for an uninitialised variable, or a use of chance or the clock.';
}
