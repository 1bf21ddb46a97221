// Orders of the rooms that make a careless sort or selection quadratic.
import { times } from './lists.js';

export type Order = (sorted: number[]) => number[];

/** Up, then down. */
export const organPipe: Order = (sorted) => [
  ...sorted.filter((_, i) => i % 2 === 0),
  ...sorted.filter((_, i) => i % 2 === 1).reverse(),
];

/** The middle element is the largest, again after each partition. */
export const againstMiddlePivot: Order = (sorted) => {
  const rooms = [...sorted];
  for (let i = 2; i < rooms.length; i++) [rooms[i], rooms[i >> 1]] = [rooms[i >> 1], rooms[i]];
  return rooms;
};

/** Musser's sequence: the median of first, middle and last is nearly the smallest. The length is a multiple of 4. */
export const againstMedianOfThree: Order = (sorted) => {
  const half = sorted.length / 2;
  const rank = (i: number): number => (i >= half ? 2 * (i - half) + 1 : i % 2 === 0 ? i : half + i - 1);
  return times(sorted.length, (i) => sorted[rank(i)]);
};
