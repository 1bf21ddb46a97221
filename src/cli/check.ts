import { runChecker } from '../hosting/checker.js';
import { announceWait } from './interactive.js';

export function runCheck(args: string[], { kattis }: { kattis?: boolean }): void {
  if (kattis ? args.length >= 3 : args[1] === '-') announceWait('-', 'the output to check');
  process.exitCode = runChecker(kattis ? ['--kattis', ...args] : args);
}
