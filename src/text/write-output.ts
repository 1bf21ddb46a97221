import { CLASSES, MAX_ROOM } from '../problem/limits.js';
import type { Case } from '../problem/problem.js';
import { seatGroups } from '../problem/solve.js';
import { decode } from './decode.js';
import { LF } from './scanner.js';

const ROWS_PER_CHUNK: number = 2048;

/** A row takes 60 bytes at most; the rest absorbs copies that run past its end. */
const ROW_BYTES: number = 64;

/** Writes an optimal schedule for each case, in chunks. A chunk is valid only until `write` returns. */
export function writeOutput(cases: Iterable<Case>, write: (chunk: Uint8Array) => void): void {
  const triples = digitTriples();
  const text = new DataView(new ArrayBuffer(ROWS_PER_CHUNK * ROW_BYTES));
  // Rows are formatted a batch at a time: the JIT then compiles that loop once, and not again inside each caller.
  const batch = new Int32Array(2 * ROWS_PER_CHUNK);
  let count = 0;
  const flush = (): void => {
    write(new Uint8Array(text.buffer, 0, formatRows(batch.subarray(0, count), text, triples)));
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

/**
 * Formats some rows and throws them away. Called before an input is read, it has the JIT compile the formatter on
 * another core in the meantime, which is otherwise a good part of the time that a largest contest input takes.
 */
export function warmUpWriter(): void {
  const rooms = new Int32Array(64).map((_, i) => MAX_ROOM >> (i % 21));
  const text = new DataView(new ArrayBuffer(rooms.length * ROW_BYTES));
  const triples = digitTriples();
  for (let i = 0; i < 32; i++) formatRows(rooms, text, triples);
}

/** Turns every two rooms into the row "a b a b a b", and returns the length of the text. */
function formatRows(rooms: Int32Array, text: DataView, triples: Int32Array): number {
  let rowEnd = 0;
  let at = 0;
  for (let i = 0; i < rooms.length; i++) {
    // Three digits at a time. The space after each three is overwritten by the next.
    const room = rooms[i];
    const thousands = (room / 1000) | 0;
    const millions = (thousands / 1000) | 0;
    const head = millions || thousands || room;
    const zeros = head >= 100 ? 0 : head >= 10 ? 1 : 2;
    text.setInt32(at, triples[head] >> (8 * zeros), true);
    at += 4 - zeros;
    if (millions > 0) {
      text.setInt32(at - 1, triples[thousands - millions * 1000], true);
      at += 3;
    }
    if (thousands > 0) {
      text.setInt32(at - 1, triples[room - thousands * 1000], true);
      at += 3;
    }
    if (i % 2 === 0) continue;

    // The rest of the row repeats "a b ", eight bytes at a time. ASCII never spells a NaN, so a double carries it intact.
    const period = at - rowEnd;
    rowEnd += (CLASSES >> 1) * period;
    for (; at < rowEnd; at += 8) text.setFloat64(at, text.getFloat64(at - period, true), true);
    text.setUint8(rowEnd - 1, LF);
    at = rowEnd;
  }
  return rowEnd;
}

/** The texts "000 " to "999 ", each as a little-endian word. */
function digitTriples(): Int32Array {
  const triples = new Int32Array(1000);
  for (let i = 0; i < 1000; i++) triples[i] = 0x20303030 | (i / 100) | (((i / 10) % 10) << 8) | ((i % 10) << 16);
  return triples;
}
