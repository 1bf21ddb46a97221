import { capacityAt } from '../problem/bound.js';
import { rankOf } from '../problem/check.js';
import { BREAKS, CLASSES } from '../problem/limits.js';
import { type Case, floorOf } from '../problem/problem.js';

/** The stairs from one floor that has rooms to the next floor that has rooms. */
export interface Flight {
  readonly lowerFloor: number;
  readonly upperFloor: number;
  readonly roomsBelow: number;
  readonly roomsAbove: number;
  /** How many groups can cross in one break. */
  readonly capacity: number;
  readonly limitedBy: 'groups' | 'rooms below' | 'rooms above';
  /** Its share of the optimum, in moves. */
  readonly possible: number;
  /** How often the schedule's groups cross it, in all breaks together. */
  readonly crossings: number;
  /** The moves that those crossings make. */
  readonly made: number;
}

/** For each seat, the rank of its room: its index among the sorted rooms, or -1 if there is no such room. */
export const ranksOf = ({ rooms }: Case, seats: Int32Array): Int32Array => seats.map((room) => rankOf(rooms, room));

/**
 * Calls `visit` for each walk between two rooms that exist, with the ranks of both and the seat where the walk ends.
 */
export function forEachWalk(ranks: Int32Array, visit: (from: number, to: number, seat: number) => void): void {
  for (let seat = 1; seat < ranks.length; seat++) {
    if (seat % CLASSES > 0 && ranks[seat - 1] >= 0 && ranks[seat] >= 0) visit(ranks[seat - 1], ranks[seat], seat);
  }
}

/** The flights from the lowest up, which are the terms of the bound. `ranks` is a schedule whose crossings to count. */
export function* flightsOf(problem: Case, ranks: Int32Array = new Int32Array()): Generator<Flight> {
  const { groups, rooms } = problem;
  // Each walk adds 1 at its lower room and takes 1 off at its upper room, so a running sum counts the crossings.
  const change = new Int32Array(rooms.length);
  forEachWalk(ranks, (from, to) => {
    change[Math.min(from, to)]++;
    change[Math.max(from, to)]--;
  });
  for (let below = 1, crossings = 0; below < rooms.length; below++) {
    crossings += change[below - 1];
    const lowerFloor = floorOf(rooms[below - 1]);
    const upperFloor = floorOf(rooms[below]);
    if (lowerFloor === upperFloor) continue;
    const capacity = capacityAt(problem, below);
    const smallerSide = capacity === 2 * below ? 'rooms below' : 'rooms above';
    yield {
      lowerFloor,
      upperFloor,
      roomsBelow: below,
      roomsAbove: rooms.length - below,
      capacity,
      limitedBy: capacity === groups ? 'groups' : smallerSide,
      possible: (upperFloor - lowerFloor) * BREAKS * capacity,
      crossings,
      made: (upperFloor - lowerFloor) * crossings,
    };
  }
}

export const lossOn = ({ possible, made }: Flight): number => possible - made;
