import { FileError, UsageError } from '../io/errors.js';
import { InputError } from '../problem/errors.js';

export const EXIT_FAILED = 1;
export const EXIT_WRONG_CALL = 2;

const OLDEST_NODE = 20.1;

export function tell(message: string): void {
  console.error(`cf2111d: ${message}`);
}

/**
 * Tells a user's error in one line. An unexpected error is our bug, and keeps its stack trace. But if Node is too old,
 * that is the likely cause, and is told instead.
 */
export function reportFailure(error: unknown): void {
  const { node } = process.versions;
  if (error instanceof InputError || error instanceof FileError || error instanceof UsageError) tell(error.message);
  else if (Number.parseFloat(node) < OLDEST_NODE) tell(`this needs Node ${OLDEST_NODE} or newer, not Node ${node}`);
  else console.error(error);
  process.exitCode = error instanceof UsageError ? EXIT_WRONG_CALL : EXIT_FAILED;
}
