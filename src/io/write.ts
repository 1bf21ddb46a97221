import { closeSync, openSync } from 'node:fs';
import { codeOf, tryTo } from './errors.js';
import { isStandardOutput, streamNamed } from './streams.js';
import { send } from './terminal.js';

/** The errors of a write whose reader has left early, as `head` does. That is no failure of ours. */
const READER_LEFT = ['EPIPE', 'ECONNRESET', 'EOF'];

/** All of a file at once, or a function that writes it in chunks. */
export type Content = Uint8Array | string | ((write: (chunk: Uint8Array) => void) => void);

/** Writes over whatever is at `path`, or on to the stream that it names. An error calls the file `name`. */
export function writeTo(path: string, content: Content, name: string = path): void {
  const stream = streamNamed(path);
  tryTo(`write ${isStandardOutput(path) ? 'standard output' : name}`, () => {
    const fd = stream ?? openSync(path, 'w');
    try {
      if (typeof content === 'function') content((chunk) => send(fd, chunk));
      else send(fd, content);
    } catch (error) {
      if (!READER_LEFT.includes(codeOf(error) ?? '')) throw error;
    } finally {
      if (stream === undefined) closeSync(fd);
    }
  });
}

export const print = (text: string): void => writeTo('-', text);
