import { ROOM_DIGITS } from '../problem/limits.js';
import type { Problem } from '../problem/problem.js';
import { decode } from './decode.js';
import { LF, SPACE, ZERO } from './scanner.js';

/**
 * Writes problems in the contest's exact format. It fills the buffer backwards, since division gives the last digit
 * first.
 */
export function inputBytes(problems: readonly Problem[]): Uint8Array {
  const numbers = problems.reduce((count, { rooms }) => count + 2 + rooms.length, 1);
  const bytes = new Uint8Array(numbers * (ROOM_DIGITS + 1));
  let start = bytes.length;
  for (const { groups, rooms } of problems.toReversed()) {
    start = prependLine([groups, rooms.length], bytes, prependLine(rooms, bytes, start));
  }
  return bytes.subarray(prependLine([problems.length], bytes, start));
}

export const formatInput = (problems: readonly Problem[]): string => decode(inputBytes(problems));

function prependLine(numbers: ArrayLike<number>, bytes: Uint8Array, end: number): number {
  let at = end;
  for (let i = numbers.length - 1; i >= 0; i--) {
    bytes[--at] = SPACE;
    for (let rest = numbers[i] | 0; rest > 0; rest = (rest / 10) | 0) bytes[--at] = ZERO + (rest % 10);
  }
  bytes[end - 1] = LF;
  return at;
}
