import { capacityAt } from '../problem/bound.js';
import { rankOf } from '../problem/check.js';
import { BREAKS, CLASSES } from '../problem/limits.js';
import { type Case, floorOf } from '../problem/problem.js';

/** The stairs between two floors that have rooms, with none between them. */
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
  /** How often the schedule's groups cross in all breaks together, and the moves that makes. */
  readonly crossings: number;
  readonly made: number;
}

/** For each seat, where its room stands among the sorted rooms, or -1. */
export const ranksOf = ({ rooms }: Case, seats: Int32Array): Int32Array => seats.map((room) => rankOf(rooms, room));

/** Calls `visit` for each walk between two rooms that exist, with the seat that it ends in. */
export function forEachWalk(ranks: Int32Array, visit: (from: number, to: number, seat: number) => void): void {
  for (let seat = 1; seat < ranks.length; seat++) {
    if (seat % CLASSES > 0 && ranks[seat - 1] >= 0 && ranks[seat] >= 0) visit(ranks[seat - 1], ranks[seat], seat);
  }
}

/** The terms of the bound from the lowest up, each with what the schedule of these `ranks` makes of it. */
export function* flightsOf(problem: Case, ranks: Int32Array = new Int32Array()): Generator<Flight> {
  const { groups, rooms } = problem;
  // Going up, how the number of walks under way changes at each room.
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
