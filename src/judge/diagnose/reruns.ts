// What shows when an input is run again: as it is, and with other line ends.
import { decode, encode } from '../../text/decode.js';
import type { Result, Tester } from '../verdict.js';
import type { Evidence } from './evidence.js';

/** An input is run again and again for this long, but at least MIN_REPEATS and at most MAX_REPEATS times. */
const REPEAT_MS = 500;
const MIN_REPEATS = 3;
const MAX_REPEATS = 10;

/** Whether the program passes this input only some of the time. A run that broke a limit is too slow to repeat. */
async function isFlaky(tester: Tester, result: Result): Promise<boolean> {
  if (result.run.exceeded) return false;
  const deadline = performance.now() + REPEAT_MS;
  for (let runs = 0; runs < (performance.now() < deadline ? MAX_REPEATS : MIN_REPEATS); runs++) {
    const { verdict } = await tester.runOnce(result);
    if ((verdict === 'accepted') !== (result.verdict === 'accepted')) return true;
  }
  return false;
}

export async function flakiness({ tester, failure }: Evidence): Promise<string | undefined> {
  if (!failure || !(await isFlaky(tester, failure.smallest))) return undefined;
  return 'The same input does not always fail. Look for an uninitialised variable, or a use of chance or the clock.';
}

export async function lineEnds({ solution, results, tester }: Evidence): Promise<string | undefined> {
  if (!solution.source || solution.hidesCr) return undefined;
  const [withLf] = results.values();
  const withCrlf = await tester.runWithRetry({
    ...withLf,
    bytes: encode(decode(withLf.bytes).replaceAll('\n', '\r\n')),
  });
  if (withCrlf.verdict === withLf.verdict) return undefined;
  if ((await isFlaky(tester, withLf)) || (await isFlaky(tester, withCrlf))) return undefined;
  const outcome = withCrlf.verdict === 'accepted' ? 'passes' : `fails (${withCrlf.verdict})`;
  return `The program ${outcome} on the first input if its lines end in CRLF, which Codeforces sends. Ours end in LF.`;
}
