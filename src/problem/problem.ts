import { sum } from '../lists.js';
import { InputError } from './errors.js';
import { MAX_ROOM, MIN_ROOM, ROOMS_PER_FLOOR, SOLVER_SIZE } from './limits.js';
import { sortRooms } from './sort.js';

/** One test case: how many groups there are, and the rooms' numbers in an array or a typed array. */
export interface Problem {
  readonly groups: number;
  readonly rooms: ArrayLike<number> & Iterable<number>;
}

/** A problem that is known to be legal, with its rooms in ascending order. */
export interface Case extends Problem {
  readonly rooms: Int32Array;
}

/** The floor is the room's number without its last two digits: 31415 is on floor 314. */
export const floorOf = (room: number): number => Math.floor(room / ROOMS_PER_FLOOR);

export const roomCount = (problems: readonly Problem[]): number => sum(problems, ({ rooms }) => rooms.length);

export const groupCount = (problems: Iterable<Problem>): number => sum(problems, ({ groups }) => groups);

export const isRoom = (value: number): boolean => value >= MIN_ROOM && value <= MAX_ROOM;

/** Shows a caller's value in a message. Anything but a number is shown only as its type. */
export const describe = (value: unknown): string => (typeof value === 'number' ? String(value) : `<${typeof value}>`);

// The library and the readers of files share these messages.
export const badRoom = (room: number, typed: string): string =>
  `room ${typed} is too ${room < MIN_ROOM ? 'small' : 'large'}; rooms run from ${MIN_ROOM} to ${MAX_ROOM}`;
export const repeatedRoom = (room: number): string => `room ${room} is listed twice; the rooms of a case must differ`;
export const tooFewRooms = (groups: number, rooms: number): string =>
  `n = ${groups} is more than m = ${rooms}; every group needs a room of its own`;

/** Sorts the rooms in place, and returns one that is there twice, if any is. */
export function sortAndFindRepeat(rooms: Int32Array): number | undefined {
  sortRooms(rooms);
  for (let i = 1; i < rooms.length; i++) {
    if (rooms[i] === rooms[i - 1]) return rooms[i];
  }
  return undefined;
}

/** Checks a caller's problem and sorts a copy of its rooms. */
export function toCase(problem: Problem): Case {
  if (!(Array.isArray(problem?.rooms) || ArrayBuffer.isView(problem?.rooms))) {
    throw new InputError('expected { groups, rooms }, with the rooms in an array or a typed array');
  }
  const { groups, rooms } = problem;
  if (!Number.isInteger(groups) || groups < 1) {
    throw new InputError(`groups is ${describe(groups)}; expected a whole number, 1 or more`);
  }
  if (!(groups <= rooms.length)) throw new InputError(tooFewRooms(groups, rooms.length));
  if (rooms.length > SOLVER_SIZE.rooms) {
    throw new InputError(`there are ${rooms.length} rooms; the limit is ${SOLVER_SIZE.rooms}`);
  }
  const sorted = new Int32Array(rooms.length);
  for (let i = 0; i < rooms.length; i++) {
    const room = rooms[i];
    if (!Number.isInteger(room)) throw new InputError(`rooms[${i}] is ${describe(room)}; expected a whole number`);
    if (!isRoom(room)) throw new InputError(badRoom(room, String(room)));
    sorted[i] = room;
  }
  const repeat = sortAndFindRepeat(sorted);
  if (repeat !== undefined) throw new InputError(repeatedRoom(repeat));
  return { groups, rooms: sorted };
}
