// A wrong count of numbers in an output. It shifts every number after it, so the first fault may blame a right room.
import { CLASSES } from '../problem/limits.js';
import { endsLine, GAP, MINUS, plainText, ZERO } from './scanner.js';

const COLON = 0x3a;

interface Line {
  readonly number: number;
  readonly count: number;
}

/** Lines without a number are left out of all these figures. */
interface Tally {
  readonly numbers: number;
  readonly lines: number;
  /** How many lines have a number for each class. */
  readonly fullLines: number;
  readonly firstOtherLine?: Line;
}

export interface Miscount {
  readonly found: number;
  readonly needed: number;
  /** The first line with a wrong count, if the output is laid out a group per line. */
  readonly line?: Line;
}

/** How an output in UTF-8 differs from the count that so many groups need. Undefined if it does not, or may not. */
export function findMiscount(bytes: Uint8Array, groups: number): Miscount | undefined {
  const needed = CLASSES * groups;
  const tally = tallyOf(bytes);
  if (!tally || tally.numbers === needed) return undefined;
  return { found: tally.numbers, needed, line: hasGroupPerLine(tally, groups) ? tally.firstOtherLine : undefined };
}

/** Either most numbers stand on full lines, or there is a line for each group, though all may be too short or long. */
function hasGroupPerLine({ numbers, lines, fullLines }: Tally, groups: number): boolean {
  if (lines === 1 || lines === numbers) return false;
  return CLASSES * fullLines > numbers / 2 || lines === groups;
}

/**
 * Counts the integers in one pass, and skips words. Any other token, such as `385.0` or `290,479`, may be meant as one
 * number or as several, so then there is no tally.
 */
function tallyOf(bytes: Uint8Array): Tally | undefined {
  let numbers = 0;
  let lines = 0;
  let fullLines = 0;
  let firstOtherLine: Line | undefined;
  let line = 1;
  let count = 0;
  // The loop goes one step past the last byte, so that a last line with no line end is counted too.
  for (let at = 0; at <= bytes.length; at++) {
    const start = at;
    if (bytes[at] === MINUS) at++;
    const firstDigit = at;
    // One comparison finds a digit, since no other byte XOR ZERO is below 10. Past the end, `undefined` XOR ZERO is
    // 48, which ends the loop.
    while ((bytes[at] ^ ZERO) < 10) at++;
    if (at > firstDigit && endsToken(bytes, at)) {
      count++;
    } else {
      while (!endsToken(bytes, at)) at++;
      if (at > start && !isWord(bytes, start, at)) return undefined;
    }
    if (at < bytes.length && !endsLine(bytes, at)) continue;

    numbers += count;
    if (count > 0) lines++;
    if (count === CLASSES) fullLines++;
    else if (count > 0) firstOtherLine ??= { number: line, count };
    count = 0;
    line++;
  }
  return { numbers, lines, fullLines, firstOtherLine };
}

const endsToken = (bytes: Uint8Array, at: number): boolean => at === bytes.length || plainText(bytes, at) === GAP;

/** A word starts with a Latin letter, or is a label such as the `#1:` in `Case #1:`. */
const isWord = (bytes: Uint8Array, start: number, end: number): boolean =>
  /[a-z]/i.test(String.fromCharCode(bytes[start])) || bytes[end - 1] === COLON;
