import type { Seating } from '../problem/check.js';
import { CLASSES, MIB, OUTPUT_LIMIT_MIB } from '../problem/limits.js';
import { type Case, isRoom } from '../problem/problem.js';
import { toUtf8 } from './decode.js';
import { END, NOT_DIGITS, plainText, Scanner, ZERO } from './scanner.js';

const MINUS = 0x2d;

/** Enough for a nine-digit room on a line of its own in UTF-16, with some to spare. */
const BYTES_PER_SEAT = 24;

/** One case of an output. With `formatError`, `seats` holds only what came before it. */
export interface PrintedSchedule extends Seating {
  readonly formatError?: string;
}

/** The contest's output limit, raised for an input so large that a right answer might not fit. */
export function outputLimit(cases: Iterable<Case>): number {
  let groups = 0;
  for (const problem of cases) groups += problem.groups;
  return Math.max(OUTPUT_LIMIT_MIB, Math.ceil((groups * CLASSES * BYTES_PER_SEAT) / MIB)) * MIB;
}

/** Reads a contestant's output as strictly as testlib does: plain integers, with any whitespace between them. */
export class OutputReader {
  private readonly scanner: Scanner;

  constructor(file: Uint8Array) {
    this.scanner = new Scanner(toUtf8(file), plainText);
  }

  readCase(groups: number): PrintedSchedule {
    const { scanner } = this;
    const seats = new Int32Array(CLASSES * groups);
    // For an integer that cannot be a room, the seat holds ~position, which is negative. A message can then quote it as
    // it was typed.
    const spell = (seat: number): string => (seats[seat] < 0 ? scanner.token(~seats[seat]) : String(seats[seat]));
    for (let seat = 0; seat < seats.length; seat = scanner.readPlainRooms(seats, seat + 1)) {
      const value = this.nextInteger();
      if (value === END || value === NOT_DIGITS) {
        const formatError =
          value === END
            ? `the output ends after ${seat} of the ${seats.length} numbers of this case`
            : `found "${scanner.token()}" on line ${scanner.line()}; expected a plain integer`;
        return { seats: seats.subarray(0, seat), spell, formatError };
      }
      seats[seat] = isRoom(value) ? value : ~scanner.start;
    }
    return { seats, spell };
  }

  /** What is wrong if the output goes on after the last case. */
  surplus(): string | undefined {
    const { scanner } = this;
    if (scanner.next() === END) return undefined;
    return `found "${scanner.token()}" on line ${scanner.line()}, after the last case; expected the end of the output`;
  }

  /**
   * Like the scanner's `next`, with two differences. A number with a leading zero gives NOT_DIGITS. A negative integer
   * gives 0, since it is well formed but is no room.
   */
  private nextInteger(): number {
    const { scanner } = this;
    const value = scanner.next();
    const { bytes, start } = scanner;
    if (value >= 0) return bytes[start] === ZERO && scanner.position > start + 1 ? NOT_DIGITS : value;
    if (value === END || bytes[start] !== MINUS) return value;
    scanner.position = start + 1;
    const isNegative = scanner.next() > 0 && scanner.start === start + 1 && bytes[start + 1] !== ZERO;
    scanner.start = start;
    return isNegative ? 0 : NOT_DIGITS;
  }
}
