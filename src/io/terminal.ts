import { statusOf } from './status.js';
import { STDERR, writeAll } from './streams.js';

/** The cheap test comes first, so that files and pipes never load node:tty. */
export const isTerminal = (fd: number): boolean =>
  statusOf(fd)?.isCharacterDevice() !== false && require('node:tty').isatty(fd);

/** A Windows console shows bytes in its own code page, so text for a terminal goes through Node's stream. */
export function send(fd: number, data: Uint8Array | string): void {
  if (typeof data !== 'string') writeAll(fd, data);
  else if (fd <= STDERR && isTerminal(fd)) process[fd === STDERR ? 'stderr' : 'stdout'].write(data);
  else writeAll(fd, Buffer.from(data));
}
