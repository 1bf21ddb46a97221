import { CLASSES } from '../problem/limits.js';
import type { Case } from '../problem/problem.js';
import { seatGroups } from '../problem/solve.js';
import { decode } from './decode.js';
import { LF } from './scanner.js';

const ROWS_PER_CHUNK = 2048;
const text = new DataView(new ArrayBuffer(64 * ROWS_PER_CHUNK)); // 60 bytes a row, and some to overrun
/** The texts "000 " to "999 ", each as a little-endian word. */
const triples = new Int32Array(1000).map((_, i) => 0x20303030 | (i / 100) | (((i / 10) % 10) << 8) | ((i % 10) << 16));

/** Writes an optimal schedule for each case, in chunks. A chunk is valid only until `write` returns. */
export function writeOutput(cases: Iterable<Case>, write: (chunk: Uint8Array) => void): void {
  // Rows are formatted a batch at a time: the JIT then compiles that loop once, and not again inside each caller.
  const batch = new Int32Array(2 * ROWS_PER_CHUNK);
  let count = 0;
  const flush = (): void => {
    write(new Uint8Array(text.buffer, 0, formatRows(batch.subarray(0, count))));
    count = 0;
  };
  const addRow = (here: number, there: number): void => {
    if (count === batch.length) flush();
    batch[count++] = here;
    batch[count++] = there;
  };
  for (const problem of cases) seatGroups(problem, addRow);
  flush();
}

/** The same schedules as one text. */
export function formatOutput(cases: Iterable<Case>): string {
  const chunks: string[] = [];
  writeOutput(cases, (chunk) => chunks.push(decode(chunk)));
  return chunks.join('');
}

/** Turns every two rooms into the row "a b a b a b", and returns the length of the text. */
function formatRows(rooms: Int32Array): number {
  let rowEnd = 0;
  for (let i = 0, at = 0; i < rooms.length; i++) {
    // Three digits at a time. The space after each three is overwritten by the next.
    const thousands = (rooms[i] / 1000) | 0;
    const millions = (thousands / 1000) | 0;
    const head = millions || thousands || rooms[i];
    const digits = head >= 100 ? 3 : head >= 10 ? 2 : 1;
    text.setInt32(at, triples[head] >> (24 - 8 * digits), true);
    at += digits + (millions > 0 ? 7 : thousands > 0 ? 4 : 1);
    if (millions > 0) text.setInt32(at - 7, triples[thousands - millions * 1000], true);
    if (thousands > 0) text.setInt32(at - 4, triples[rooms[i] - thousands * 1000], true);
    if (i % 2 === 0) continue;
    // Copy "a b " over the rest of the row, 8 bytes at a time as a double. ASCII is never a NaN, so no bit changes.
    const period = at - rowEnd;
    rowEnd += (CLASSES >> 1) * period;
    for (; at < rowEnd; at += 8) text.setFloat64(at, text.getFloat64(at - period, true), true);
    text.setUint8(rowEnd - 1, LF);
    at = rowEnd;
  }
  return rowEnd;
}

/** Formats some rows and drops them, so that the JIT compiles `formatRows` on another core while the input is read. */
export function warmUpWriter(): void {
  const rooms = new Int32Array(64).map((_, i) => 1e9 >> (1 + (i % 21)));
  for (let i = 0; i < 32; i++) formatRows(rooms);
}
