import { extname, normalize } from 'node:path';
import { runChecker, withoutLabels } from '../hosting/checker.js';
import { TESTLIB } from '../hosting/protocols.js';
import { announceUnchecked, announceWait } from './interactive.js';

/** In `check a.in *.out`, the second and the third output land in the places of ANSWER and REPORT. */
function isGlob([, output, ...rest]: string[]): boolean {
  const isAnotherOutput = (path: string): boolean =>
    extname(path) === extname(output) && normalize(path) !== normalize(output);
  return extname(output) !== '' && rest.length > 0 && rest.every(isAnotherOutput);
}

export async function runCheck(call: string[], { kattis }: { kattis?: boolean }): Promise<void> {
  const args = withoutLabels(call);
  if (kattis ? args.length >= 3 : args[1] === '-') announceWait('-', 'the output to check');
  process.exitCode = await runChecker(kattis ? ['--kattis', ...args] : args, 'person');
  const hasVerdict = process.exitCode !== TESTLIB.fail.exitCode;
  if (!kattis && hasVerdict && isGlob(args)) announceUnchecked(args[2], args[3]);
}
