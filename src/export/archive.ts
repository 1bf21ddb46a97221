import { Zip, ZipDeflate } from 'fflate';
import { encode } from '../text/decode.js';

export interface Entry {
  readonly path: string;
  readonly text: string;
  readonly executable?: boolean;
}

/** What one judge imports. The entries come one at a time, so that the whole suite is never in memory unpacked. */
export interface Archive {
  readonly defaultName: string;
  entries(): Iterable<Entry>;
  advice(path: string): string;
}

const UNIX: number = 3;

/** The same entries give the same bytes. */
export function zip(entries: Iterable<Entry>, onEntry: (path: string) => void): Uint8Array {
  const chunks: Uint8Array[] = [];
  const archive = new Zip((error, chunk) => {
    if (error) throw error;
    chunks.push(chunk);
  });
  for (const { path, text, executable } of entries) {
    onEntry(path);
    // Digits barely compress better at a higher level.
    const file = new ZipDeflate(path, { level: 1 });
    // Zip stores local time, so a date given in local time is the same in every zone.
    file.mtime = new Date(2025, 5, 3, 12);
    file.os = UNIX;
    file.attrs = (executable ? 0o100755 : 0o100644) << 16;
    archive.add(file);
    file.push(encode(text), true);
  }
  archive.end();
  return Buffer.concat(chunks);
}
