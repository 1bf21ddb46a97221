import { BREAKS } from './limits.js';
import { type Case, floorOf, type Problem, toCase } from './problem.js';

/**
 * How many groups can cross, in one break, the stairs that have `below` rooms under them. Each climber leaves a room
 * below for a room above, and each descender does the opposite, so the side with fewer rooms limits both.
 */
export const capacityAt = ({ groups, rooms }: Case, below: number): number =>
  Math.min(groups, 2 * below, 2 * (rooms.length - below));

/** The moves made if all stairs are full in every break. It looks at no schedule, so it can certify any. */
export function bound(problem: Case): number {
  const { rooms } = problem;
  let movesPerBreak = 0;
  for (let below = 1; below < rooms.length; below++) {
    movesPerBreak += (floorOf(rooms[below]) - floorOf(rooms[below - 1])) * capacityAt(problem, below);
  }
  return BREAKS * movesPerBreak;
}

/**
 * The floors walked, over all groups, in an optimal schedule. O(m log m) for m rooms.
 * @throws InputError if the problem is illegal.
 */
export const maxMoves = (problem: Problem): number => bound(toCase(problem));
