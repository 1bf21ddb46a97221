// Blocking reads and writes on any descriptor. Node's own streams would take longer to load than a solve takes.
import { readSync, writeSync } from 'node:fs';
import { MIB } from '../problem/limits.js';
import { statusOf } from './status.js';

export const STDIN: number = 0;
export const STDOUT: number = 1;
export const STDERR: number = 2;

/** Holds any input of the contest's size. */
const FIRST_BUFFER_BYTES: number = 4 * MIB;

export const codeOf = (error: unknown): string | undefined => (error as NodeJS.ErrnoException | undefined)?.code;

/** Repeats a call until a non-blocking pipe is ready for it. */
function whenReady(call: () => number): number {
  for (;;) {
    try {
      return call();
    } catch (error) {
      if (codeOf(error) !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}

function readSome(fd: number, buffer: Uint8Array, at: number): number {
  try {
    return whenReady(() => readSync(fd, buffer, at, buffer.length - at, null));
  } catch (error) {
    if (codeOf(error) === 'EOF') return 0; // how a Windows pipe ends
    throw error;
  }
}

/** Reads to the end, but never more than `limit` + 1 bytes: a result longer than `limit` means that there is too much. */
export function readAll(fd: number, limit: number, space?: Uint8Array): Uint8Array {
  const size = Number(statusOf(fd)?.size ?? 0);
  // Pages that are never written cost no memory, so room to spare is free, and the buffer grows once at most.
  let buffer =
    space && size < space.length ? space : new Uint8Array(Math.min(Math.max(size, FIRST_BUFFER_BYTES), limit) + 1);
  if (size > limit) return buffer;
  for (let length = 0; ; ) {
    const count = readSome(fd, buffer, length);
    length += count;
    if (count === 0 || length > limit) return buffer.subarray(0, length);
    if (length === buffer.length) {
      const largest = new Uint8Array(limit + 1);
      largest.set(buffer);
      buffer = largest;
    }
  }
}

export function writeAll(fd: number, data: Uint8Array | string): void {
  const bytes = typeof data === 'string' ? Buffer.from(data) : data;
  for (let at = 0; at < bytes.length; ) at += whenReady(() => writeSync(fd, bytes, at, bytes.length - at));
}
