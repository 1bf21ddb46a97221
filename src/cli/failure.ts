import { FileError, UsageError } from '../io/errors.js';
import { InputError } from '../problem/errors.js';

export const EXIT_FAILED = 1;
export const EXIT_WRONG_CALL = 2;

const OLDEST_NODE = 20;

export function tell(message: string): void {
  console.error(`cf2111d: ${message}`);
}

/** A user's error gets one line. Any other comes from an old Node, or is our bug and keeps its stack trace. */
export function reportFailure(error: unknown): void {
  const { node } = process.versions;
  if (error instanceof InputError || error instanceof FileError || error instanceof UsageError) tell(error.message);
  else if (Number.parseInt(node, 10) < OLDEST_NODE) tell(`this needs Node ${OLDEST_NODE} or newer, not Node ${node}`);
  else console.error(error);
  process.exitCode = error instanceof UsageError ? EXIT_WRONG_CALL : EXIT_FAILED;
}
