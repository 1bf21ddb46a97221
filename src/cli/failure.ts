import { FileError, UsageError } from '../io/errors.js';
import { InputError } from '../problem/errors.js';

export const EXIT_FAILED = 1;
export const EXIT_WRONG_CALL = 2;

export function tell(message: string): void {
  console.error(`cf2111d: ${message}`);
}

/** A user's error gets one line. Anything else is a bug of ours, and keeps its stack trace. */
export function reportFailure(error: unknown): void {
  if (error instanceof InputError || error instanceof FileError || error instanceof UsageError) tell(error.message);
  else console.error(error);
  process.exitCode = error instanceof UsageError ? EXIT_WRONG_CALL : EXIT_FAILED;
}
