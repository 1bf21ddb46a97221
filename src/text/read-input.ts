import { InputError } from '../problem/errors.js';
import { MAX_INPUT_BYTES, MIB, type Size, SOLVER_SIZE } from '../problem/limits.js';
import type { Problem } from '../problem/problem.js';
import { decode, encode, toUtf8 } from './decode.js';
import type { Cases } from './read-cases.js';
import { END, endOfLine, type Scanner } from './scanner.js';
import { TolerantReader, tolerantScanner } from './tolerance.js';

export function requireReadableSize(file: Uint8Array): void {
  if (file.length > MAX_INPUT_BYTES) {
    throw new InputError(`the input is too large; the limit is ${MAX_INPUT_BYTES / MIB} MiB`);
  }
}

/** The cases of an input, in any form that people save it in. */
export function readInput(file: Uint8Array, size: Size = SOLVER_SIZE): Cases {
  requireReadableSize(file);
  const bytes = toUtf8(file);
  try {
    return new TolerantReader(tolerantScanner(bytes), size).read();
  } catch (error) {
    throw error instanceof InputError ? withCause(error, tolerantScanner(bytes)) : error;
  }
}

/** An input that lacks its first line fails somewhere further down. If it looks like one, this adds the real cause. */
function withCause(error: InputError, scanner: Scanner): InputError {
  const first = scanner.next();
  if (first === END) {
    const fault = decode(scanner.bytes).trim() === '' ? 'is empty' : 'has no line that starts with a number';
    return new InputError(`the input ${fault}; its first line must be the number of test cases`);
  }
  // Headings may have been skipped before it.
  const line = scanner.line();
  const lineEnd = endOfLine(scanner.bytes, scanner.start);
  const anotherOnLine = (): boolean => scanner.next() >= 0 && scanner.start < lineEnd;
  if (first < 0 || !anotherOnLine() || anotherOnLine()) return error;
  const which = line === 1 ? 'The first line' : `Line ${line}, the first that starts with a number,`;
  return new InputError(`${error.message}. ${which} has two numbers, but must be the number of test cases`);
}

/**
 * The problems in a contest input, with their rooms in the order given. O(length + m log m) for m rooms.
 * @throws InputError if the text is no legal input.
 */
export function parseInput(text: string | Uint8Array): Problem[] {
  if (typeof text !== 'string' && !ArrayBuffer.isView(text)) throw new InputError('expected a string or a Uint8Array');
  return readProblems(typeof text === 'string' ? encode(text) : text, SOLVER_SIZE);
}

/** As `readInput`, but with the rooms in the order given. */
export function readProblems(file: Uint8Array, size: Size): Problem[] {
  readInput(file, size);
  // `readInput` has checked everything, but it sorts the rooms. A second pass, with no checks, keeps their order.
  const scanner = tolerantScanner(toUtf8(file));
  const counted = <T>(read: () => T): T[] => Array.from({ length: scanner.next() }, read);
  return counted(() => ({ groups: scanner.next(), rooms: counted(() => scanner.next()) }));
}
