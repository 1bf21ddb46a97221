import type { Readable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';

/** How long to wait for the last of a stream, in case a process that we could not find holds it open. */
const GRACE_MS = 200;

/** Starts reading a stream, and returns the function that ends that. Of a long text, each end keeps `kept` characters. */
export function collectEnds(stream: Readable, kept: number): () => Promise<string> {
  let text = '';
  stream.setEncoding('utf8').on('data', (chunk: string) => {
    text += chunk;
    if (text.length > 3 * kept) text = `${text.slice(0, kept)}\n...\n${text.slice(-kept)}`;
  });
  const closed = new Promise((done) => stream.on('close', done).on('error', done));
  return async () => {
    await Promise.race([closed, sleep(GRACE_MS, undefined, { ref: false })]);
    stream.destroy();
    return text;
  };
}
