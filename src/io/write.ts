import { closeSync, openSync } from 'node:fs';
import { escapeControls } from '../text/quote.js';
import { codeOf, tryTo, UsageError } from './errors.js';
import { statusOf } from './status.js';
import { STDIN, STDOUT } from './streams.js';
import { send } from './terminal.js';

/** The errors of a write whose reader has left early, as `head` does. That is no failure of ours. */
const READER_LEFT = ['EPIPE', 'ECONNRESET', 'EOF'];

/** Opens a file, or standard output for `-`, for `produce` to write to. */
export function streamTo(path: string, produce: (write: (data: Uint8Array | string) => void) => void): void {
  tryTo(`write ${path === '-' ? 'standard output' : path}`, () => {
    const fd = path === '-' ? STDOUT : openSync(path, 'w');
    try {
      produce((data) => send(fd, data));
    } catch (error) {
      if (!READER_LEFT.includes(codeOf(error) ?? '')) throw error;
    } finally {
      if (path !== '-') closeSync(fd);
    }
  });
}

export const writeTo = (path: string, data: Uint8Array | string): void => streamTo(path, (write) => write(data));

export const print = (text: string): void => writeTo('-', text);

/** Refuses a `target` that is the same file as `source`, under any name. */
export function requireDistinct(target: string, source: string, role: string): void {
  if (target === '-') return;
  const written = statusOf(target);
  const read = statusOf(source === '-' ? STDIN : source);
  if (written?.isFile() && written.dev === read?.dev && written.ino === read.ino) {
    throw new UsageError(`${escapeControls(target)} is ${role}, and writing to it would lose it; name another file`);
  }
}
