// What shows when an input is run again: as it is, and with other line ends.
import { decode, encode } from '../../text/decode.js';
import type { Result, Tester } from '../verdict.js';
import type { Evidence } from './evidence.js';
import { deepRecursion } from './recursion.js';

/** An input is run again and again for this long, but at least MIN_REPEATS and at most MAX_REPEATS times. */
const REPEAT_MS = 500;
const MIN_REPEATS = 3;
const MAX_REPEATS = 10;

/**
 * Whether each of several more runs on an input ends as `expected` says. Two runs can differ by chance or by the
 * machine's load, so advice that compares them must first see the difference repeat.
 */
export async function repeats(tester: Tester, input: Result, expected: (again: Result) => boolean): Promise<boolean> {
  const deadline = performance.now() + REPEAT_MS;
  for (let runs = 0; runs < (performance.now() < deadline ? MAX_REPEATS : MIN_REPEATS); runs++) {
    if (!expected(await tester.runWithRetry(input))) return false;
  }
  return true;
}

/**
 * After a broken limit there is no counterexample yet, so nothing is said. A pass might then only mean that the machine
 * is less busy.
 */
export async function flakiness(evidence: Evidence): Promise<string | undefined> {
  const { tester, failure } = evidence;
  // The smallest input that overflows a stack is at its very edge, where chance decides.
  if (!failure?.counterexample || deepRecursion(evidence)) return undefined;
  if (await repeats(tester, failure.counterexample, ({ verdict }) => verdict !== 'accepted')) return undefined;
  return 'The same input does not always fail. Look for an uninitialised variable, or a use of chance or the clock.';
}

export async function lineEnds({ solution, results, tester }: Evidence): Promise<string | undefined> {
  if (!solution.source || solution.hidesCr) return undefined;
  const [withLf] = results.values();
  const withCrlf = await tester.runWithRetry({
    ...withLf,
    bytes: encode(decode(withLf.bytes).replaceAll('\n', '\r\n')),
  });
  // A program that fails both ways, even with two verdicts, has another fault than its line ends.
  if ((withCrlf.verdict === 'accepted') === (withLf.verdict === 'accepted')) return undefined;
  for (const first of [withLf, withCrlf]) {
    if (!(await repeats(tester, first, ({ verdict }) => verdict === first.verdict))) return undefined;
  }
  const outcome = withCrlf.verdict === 'accepted' ? 'passes' : `fails (${withCrlf.verdict})`;
  return `The program ${outcome} on the first input if its lines end in CRLF, which Codeforces sends. Ours end in LF.`;
}
