import { runValidator } from '../hosting/validator.js';
import { announceWait } from './interactive.js';

export function runValidate(input: string, { kattis = false }: { kattis?: boolean }): void {
  announceWait(input, 'the input');
  process.exitCode = runValidator(input, kattis);
}
