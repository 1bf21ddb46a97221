import { normalize } from 'node:path';
import { runChecker } from '../hosting/checker.js';
import { TESTLIB } from '../hosting/protocols.js';
import { announceUnchecked, announceWait } from './interactive.js';

export function runCheck(args: string[], { kattis }: { kattis?: boolean }): void {
  if (kattis ? args.length >= 3 : args[1] === '-') announceWait('-', 'the output to check');
  process.exitCode = runChecker(kattis ? ['--kattis', ...args] : args);
  // In `check a.in *.out`, the second file lands in the place of ANSWER.
  const [, output, answer] = args;
  const hasVerdict = process.exitCode !== TESTLIB.fail.exitCode;
  if (!kattis && args.length === 3 && hasVerdict && normalize(answer) !== normalize(output)) announceUnchecked(answer);
}
