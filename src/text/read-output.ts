import type { Seating } from '../problem/check.js';
import { CLASSES, MIB, OUTPUT_LIMIT_MIB } from '../problem/limits.js';
import { type Case, groupCount, isRoom } from '../problem/problem.js';
import { toUtf8 } from './decode.js';
import { END, MINUS, NOT_DIGITS, plainText, Scanner, ZERO } from './scanner.js';

/** Enough for a nine-digit room on a line of its own in UTF-16, with some to spare. */
const BYTES_PER_SEAT = 24;

/** One case of an output. With `formatError`, `seats` holds only what came before it. */
export interface PrintedSchedule extends Seating {
  readonly formatError?: string;
  /** Whether the format error is that the output ends in this case. */
  readonly endsEarly?: boolean;
}

/** The contest's output limit, raised for an input so large that a right answer might not fit. */
export function outputLimit(cases: Iterable<Case>): number {
  return Math.max(OUTPUT_LIMIT_MIB, Math.ceil((groupCount(cases) * CLASSES * BYTES_PER_SEAT) / MIB)) * MIB;
}

/** Reads a contestant's output as strictly as testlib does: plain integers, with any whitespace between them. */
export class OutputReader {
  /** The output in UTF-8. */
  readonly bytes: Uint8Array;
  private readonly scanner: Scanner;

  constructor(file: Uint8Array) {
    this.bytes = toUtf8(file);
    this.scanner = new Scanner(this.bytes, plainText);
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
        return { seats: seats.subarray(0, seat), spell, formatError, endsEarly: value === END };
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
