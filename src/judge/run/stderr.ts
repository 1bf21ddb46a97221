import type { Readable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';

/** How long to wait for the last of a stream, in case a process that we could not find holds it open. */
const GRACE_MS = 200;

/**
 * Starts reading a stream, and returns a function that stops reading and gives the text. A long text loses its middle,
 * but keeps at least `kept` characters at each end.
 */
export function collectEnds(stream: Readable, kept: number): () => Promise<string> {
  let text = '';
  stream.setEncoding('utf8').on('data', (chunk: string) => {
    text += chunk;
    if (text.length > 3 * kept) text = `${text.slice(0, kept)}\n...\n${text.slice(text.length - kept)}`;
  });
  const closed = new Promise((done) => stream.on('close', done).on('error', done));
  return async () => {
    await Promise.race([closed, sleep(GRACE_MS, undefined, { ref: false })]);
    stream.destroy();
    return text;
  };
}
