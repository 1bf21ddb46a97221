// Rooms are below 2^30, which is three digits of ten bits.
const DIGIT_BITS = 10;
const DIGIT_MASK = (1 << DIGIT_BITS) - 1;

/** For fewer rooms the built-in sort is faster, because the JIT needs time to compile the radix sort. */
export const RADIX_FROM = 150_000;

/** Sorts room numbers in place, ascending; in linear time when there are many. */
export function sortRooms(rooms: Int32Array): void {
  if (rooms.length < RADIX_FROM) {
    rooms.sort();
    return;
  }
  const spare = rooms.slice();
  sortByDigit(spare, rooms, 0);
  sortByDigit(rooms, spare, DIGIT_BITS);
  sortByDigit(spare, rooms, 2 * DIGIT_BITS);
}

/** One stable pass of counting sort. */
function sortByDigit(from: Int32Array, to: Int32Array, shift: number): void {
  const mask = DIGIT_MASK;
  const next = new Int32Array(mask + 2);
  for (let i = 0; i < from.length; i++) next[((from[i] >> shift) & mask) + 1]++;
  for (let digit = 1; digit <= mask; digit++) next[digit] += next[digit - 1];
  for (let i = 0; i < from.length; i++) to[next[(from[i] >> shift) & mask]++] = from[i];
}
