// Orders of the rooms that make a careless sort or selection quadratic.

export type Order = (sorted: Int32Array) => Int32Array;

/** Up, then down. The length is even. */
export const organPipe: Order = (sorted) =>
  sorted.map((_, i) => sorted[2 * i < sorted.length ? 2 * i : 2 * (sorted.length - i) - 1]);

/** An order in which the middle element is the largest, and is so again after each partition. */
export const againstMiddlePivot: Order = (sorted) => {
  const rooms = sorted.slice();
  for (let i = 2; i < rooms.length; i++) {
    rooms[i] = rooms[i >> 1];
    rooms[i >> 1] = sorted[i];
  }
  return rooms;
};

/** Musser's sequence: the median of first, middle and last is nearly the smallest. The length is a multiple of 4. */
export const againstMedianOfThree: Order = (sorted) => {
  const half = sorted.length / 2;
  return sorted.map((_, i) => {
    if (i >= half) return sorted[2 * (i - half) + 1];
    return sorted[i % 2 === 0 ? i : half + i - 1];
  });
};
