import { type Zippable, zipSync } from 'fflate';
import { encode } from '../text/decode.js';

export type Entry = [path: string, text: string];

const UNIX = 3;

/**
 * The same entries always give the same bytes. All are packed in one call, because Hydro cannot read what fflate's
 * streaming `Zip` writes.
 */
export function zip(entries: Iterable<Entry>): Uint8Array {
  const files: Zippable = {};
  for (const [path, text] of entries) {
    const mode = text.startsWith('#!') ? 0o100755 : 0o100644;
    files[path] = [encode(text), { attrs: mode << 16 }];
  }
  return zipSync(files, {
    level: 1, // digits barely compress better at a higher one
    // Zip stores local time, so a local date is the same in every zone.
    mtime: new Date(2025, 5, 3, 12),
    os: UNIX,
  });
}
