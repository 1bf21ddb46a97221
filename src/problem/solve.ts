import { type Case, type Problem, toCase } from './problem.js';

/**
 * The construction. Pair i of groups shares the i-th lowest and the i-th highest room, and swaps them in every break.
 * An odd group out has its two rooms to itself; when it takes the last free room, `low` and `high` are both that room.
 * Calls `shuttle` once per group, with its room for classes 1, 3, 5 and its room for classes 2, 4, 6.
 */
export function seatGroups({ groups, rooms }: Case, shuttle: (here: number, there: number) => void): void {
  for (let pair = 0; 2 * pair < groups; pair++) {
    const low = rooms[pair];
    const high = rooms[rooms.length - 1 - pair];
    shuttle(low, high);
    if (2 * pair + 1 < groups) shuttle(high, low);
  }
}

/**
 * An optimal schedule: for each group, its rooms for the 6 classes. O(m log m) for m rooms.
 * No schedule has more moves: docs/problem.md has the proof.
 * @throws InputError if the problem is illegal.
 */
export function solve(problem: Problem): number[][] {
  const schedule: number[][] = [];
  seatGroups(toCase(problem), (here, there) => schedule.push([here, there, here, there, here, there]));
  return schedule;
}
