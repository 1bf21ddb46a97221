import { bound } from './bound.js';
import { CLASSES } from './limits.js';
import { type Case, describe, floorOf, isRoom, type Problem, toCase } from './problem.js';

/** Someone's schedule, row by row: seat `6g + k` is the room of group g in class k, from 0. */
export interface Seating {
  readonly seats: Int32Array;
  /** The seat as its author wrote it, for a message. `seats` cannot hold a value such as 100.5 or 2^40. */
  spell(seat: number): string;
}

/**
 * A seat that breaks a rule. With `clashesWith`, that earlier seat has the same room in the same class. Without it, the
 * room does not exist.
 */
export interface Fault {
  readonly seat: number;
  readonly clashesWith?: number;
}

export interface CheckResult {
  readonly verdict: 'accepted' | 'wrong-answer';
  /** One line: the first fault, or the moves made. */
  readonly message: string;
}

const groupOf = (seat: number): number => Math.floor(seat / CLASSES) + 1;
const classOf = (seat: number): number => (seat % CLASSES) + 1;

/** A room's rank: its index among the sorted rooms, or -1 if it is not among them. */
export function rankOf(rooms: Int32Array, room: number): number {
  let low = 0;
  for (let high = rooms.length - 1; low < high; ) {
    const middle = (low + high) >> 1;
    if (rooms[middle] < room) low = middle + 1;
    else high = middle;
  }
  return rooms[low] === room ? low : -1;
}

/** A room's rank if that is `guess` or next to it, and otherwise -1. */
function rankNear(rooms: Int32Array, room: number, guess: number): number {
  if (rooms[guess] === room) return guess;
  const next = room > rooms[guess] ? guess + 1 : guess - 1;
  return next >= 0 && next < rooms.length && rooms[next] === room ? next : -1;
}

/** The first `limit` faults, in reading order. */
export function findFaults({ rooms }: Case, seats: Int32Array, limit: number): Fault[] {
  const faults: Fault[] = [];
  // For each room and class, the seat that took it, plus 1. So 0 means that it is free.
  const takenBy = new Int32Array(CLASSES * rooms.length);
  // Most groups shuttle between two rooms, and the next group takes the same rooms or their neighbours. So looking near
  // the last two ranks first saves most searches.
  let last = 0;
  let beforeLast = 0;
  for (let seat = 0; seat < seats.length && faults.length < limit; seat++) {
    let rank = rankNear(rooms, seats[seat], beforeLast);
    if (rank < 0) rank = rankNear(rooms, seats[seat], last);
    if (rank < 0) rank = rankOf(rooms, seats[seat]);
    if (rank < 0) {
      faults.push({ seat });
      continue;
    }
    beforeLast = last;
    last = rank;
    const slot = CLASSES * rank + (seat % CLASSES);
    if (takenBy[slot] > 0) faults.push({ seat, clashesWith: takenBy[slot] - 1 });
    else takenBy[slot] = seat + 1;
  }
  return faults;
}

export function describeFault({ seat, clashesWith }: Fault, seating: Seating): string {
  const room = seating.spell(seat);
  return clashesWith === undefined
    ? `class ${classOf(seat)}: group ${groupOf(seat)} is in room ${room}, which does not exist in this case`
    : `class ${classOf(seat)}: groups ${groupOf(clashesWith)} and ${groupOf(seat)} are both in room ${room}`;
}

/** The floors walked by all groups. The seats must fill whole rows. */
export function movesOf(seats: Int32Array): number {
  let moves = 0;
  for (let first = 0; first < seats.length; first += CLASSES) {
    for (let seat = first + 1, from = floorOf(seats[first]); seat < first + CLASSES; seat++) {
      const to = floorOf(seats[seat]);
      moves += Math.abs(to - from);
      from = to;
    }
  }
  return moves;
}

const wrong = (message: string): CheckResult => ({ verdict: 'wrong-answer', message });

/** The verdict on a complete seating. The optimum comes from the bound, never from the solver. */
export function checkSeating(problem: Case, seating: Seating): CheckResult {
  const [fault] = findFaults(problem, seating.seats, 1);
  if (fault) return wrong(describeFault(fault, seating));
  const moves = movesOf(seating.seats);
  const optimum = bound(problem);
  const made = moves === 1 ? '1 move' : `${moves} moves`;
  if (moves !== optimum) return wrong(`${made}, but the optimum is ${optimum}`);
  return { verdict: 'accepted', message: `${made}, which is the optimum` };
}

/**
 * Whether a schedule, with a row of 6 rooms for each group, is legal and optimal. O(m log m).
 * @throws InputError if the problem is illegal. Whatever is wrong with the schedule is a verdict.
 */
export function check(problem: Problem, schedule: readonly ArrayLike<number>[]): CheckResult {
  const legal = toCase(problem);
  if (!Array.isArray(schedule) || schedule.length !== legal.groups) {
    return wrong(`expected an array with a row for each group, ${legal.groups} in all`);
  }
  const misshapen = schedule.findIndex((row) => row?.length !== CLASSES);
  if (misshapen >= 0) return wrong(`group ${misshapen + 1}: expected a row of ${CLASSES} rooms`);
  const at = (seat: number): number => schedule[groupOf(seat) - 1][classOf(seat) - 1];
  const roomOrZero = (value: number): number => (Number.isInteger(value) && isRoom(value) ? value : 0);
  const seats = new Int32Array(CLASSES * legal.groups).map((_, seat) => roomOrZero(at(seat)));
  return checkSeating(legal, { seats, spell: (seat) => describe(at(seat)) });
}
