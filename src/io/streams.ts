import { readSync, writeSync } from 'node:fs';

export const STDIN = 0;
export const STDOUT = 1;
export const STDERR = 2;

/**
 * The open stream that a name to write to stands for, if any. Only the name tells, since /dev/stdout looks like a plain
 * file once the shell has redirected it to one.
 */
export function streamNamed(path: string): number | undefined {
  if (path === '-' || path === '/dev/stdout') return STDOUT;
  if (path === '/dev/stderr') return STDERR;
  const numbered = /^\/(?:dev|proc\/self)\/fd\/(\d{1,9})$/.exec(path);
  return numbered ? Number(numbered[1]) : undefined;
}

export const isStandardOutput = (path: string): boolean => streamNamed(path) === STDOUT;

/** Repeats a call until a non-blocking pipe is ready. Node's streams would do that, but are slow to load. */
function whenReady(call: () => number, isRead: boolean): number {
  for (;;) {
    try {
      return call();
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (isRead && code === 'EOF') return 0; // how a Windows pipe ends
      if (code !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}

export const readSome = (fd: number, bytes: Uint8Array): number => whenReady(() => readSync(fd, bytes), true);

export function writeAll(fd: number, bytes: Uint8Array): void {
  for (let at = 0; at < bytes.length; ) at += whenReady(() => writeSync(fd, bytes, at, bytes.length - at), false);
}
