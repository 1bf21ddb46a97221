import { statusOf } from './status.js';
import { STDERR, writeAll } from './streams.js';

/** The cheap test comes first, so that files and pipes never load node:tty. */
export const isTerminal = (fd: number): boolean =>
  statusOf(fd)?.isCharacterDevice() !== false && require('node:tty').isatty(fd);

/** Writes to standard output or error. A Windows console shows bytes in its code page, so text takes Node's stream. */
export function show(fd: number, data: Uint8Array | string): void {
  if (typeof data === 'string' && isTerminal(fd)) process[fd === STDERR ? 'stderr' : 'stdout'].write(data);
  else writeAll(fd, data);
}
