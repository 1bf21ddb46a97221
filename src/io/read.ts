import { closeSync, openSync } from 'node:fs';
import { InputError } from '../problem/errors.js';
import { MAX_INPUT_BYTES, MIB } from '../problem/limits.js';
import { escapeControls } from '../text/quote.js';
import type { Cases } from '../text/read-cases.js';
import { readInput } from '../text/read-input.js';
import { outputLimit } from '../text/read-output.js';
import { FileError, tryTo } from './errors.js';
import { statusOf } from './status.js';
import { readSome, STDIN } from './streams.js';

/** Holds any input of the contest's size. */
const FIRST_BUFFER_BYTES = 4 * MIB;

/** Enough of a file to tell what kind it is. */
export const START_BYTES = 8192;

const nameOf = (path: string): string => (path === '-' ? 'standard input' : escapeControls(path));

/** Reads to the end, but never more than `limit` + 1 bytes. It uses `space` as the buffer if the file fits there. */
function readAll(fd: number, limit: number, space?: Uint8Array): Uint8Array {
  const size = Number(statusOf(fd)?.size ?? 0);
  // Memory that is never written costs nothing. So the buffer is generous, and grows at most once, straight to the
  // limit.
  let buffer =
    space && size < space.length ? space : new Uint8Array(Math.min(Math.max(size, FIRST_BUFFER_BYTES), limit) + 1);
  // A file that is known to be too large is not read. The caller looks only at the length.
  if (size > limit) return buffer;
  for (let length = 0; ; ) {
    const count = readSome(fd, buffer.subarray(length));
    length += count;
    if (count === 0 || length > limit) return buffer.subarray(0, length);
    if (length === buffer.length) {
      const largest = new Uint8Array(limit + 1);
      largest.set(buffer);
      buffer = largest;
    }
  }
}

/** Opens a file, or standard input for `-`, for `consume` to read from. */
function streamFrom(path: string, consume: (fd: number) => Uint8Array): Uint8Array {
  return tryTo(`read ${nameOf(path)}`, () => {
    if (path === '-') return consume(STDIN);
    const fd = openSync(path, 'r');
    try {
      return consume(fd);
    } finally {
      closeSync(fd);
    }
  });
}

/** Reads a file, or standard input for `-`. A result longer than `limit` means that the file is too large. */
export const readFile = (path: string, limit: number, space?: Uint8Array): Uint8Array =>
  streamFrom(path, (fd) => readAll(fd, limit, space));

/** Reads no more than the first `length` bytes of a file. */
export function readStart(path: string, length: number = START_BYTES): Uint8Array {
  const start = new Uint8Array(length);
  return streamFrom(path, (fd) => start.subarray(0, readSome(fd, start)));
}

/** Reads the problem's input from a file with `parse`; a refusal names the file. */
export function readFrom<T>(path: string, parse: (file: Uint8Array) => T): T {
  const file = readFile(path, MAX_INPUT_BYTES);
  try {
    return parse(file);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(`${nameOf(path)}${error.message.startsWith('line ') ? ',' : ':'} ${error.message}`);
  }
}

export const loadInput = (path: string): { file: Uint8Array; cases: Cases } =>
  readFrom(path, (file) => ({ file, cases: readInput(file) }));

/**
 * Reads someone's output for these cases. An unreadable file may get a verdict, so its error is returned, not thrown.
 */
export function loadOutput(path: string, cases: Cases): Uint8Array | FileError {
  try {
    return readFile(path, outputLimit(cases));
  } catch (error) {
    if (error instanceof FileError) return error;
    throw error;
  }
}
