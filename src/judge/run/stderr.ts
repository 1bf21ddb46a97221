import type { Readable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';

/** How long to wait for the last of a stream, in case a process that we could not find holds it open. */
const GRACE_MS = 200;

/** Starts reading a stream, and returns the function that ends that. Of a long text, `keptBytes` of each end are kept. */
export function collectEnds(stream: Readable, keptBytes: number): () => Promise<string> {
  const start: Buffer[] = [];
  const end: Buffer[] = [];
  let startBytes = 0;
  let endBytes = 0;
  let gap = '';
  stream.on('data', (chunk: Buffer) => {
    if (startBytes < keptBytes) {
      start.push(chunk);
      startBytes += chunk.length;
      return;
    }
    end.push(chunk);
    endBytes += chunk.length;
    if (endBytes < 2 * keptBytes) return;
    end.push(Buffer.concat(end.splice(0)).subarray(-keptBytes));
    endBytes = keptBytes;
    gap = '\n...\n';
  });
  const closed = new Promise((done) => stream.on('close', done).on('error', done));
  return async () => {
    await Promise.race([closed, sleep(GRACE_MS, undefined, { ref: false })]);
    stream.destroy();
    return Buffer.concat([...start, Buffer.from(gap), ...end]).toString();
  };
}
