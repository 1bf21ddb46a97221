import { readFile } from '../io/read.js';
import { InputError } from '../problem/errors.js';
import { MAX_INPUT_BYTES } from '../problem/limits.js';
import { validateInput } from '../text/validate.js';
import { announce, failure, KATTIS_ACCEPTED, KATTIS_REJECTED } from './protocols.js';

/** The validator as judges call it. Returns the exit code. */
export function runValidator(input: string, kattis: boolean): number {
  try {
    validateInput(readFile(input, MAX_INPUT_BYTES));
    return kattis ? KATTIS_ACCEPTED : 0;
  } catch (error) {
    const exitCode = announce(failure(error));
    return kattis && error instanceof InputError ? KATTIS_REJECTED : exitCode;
  }
}
