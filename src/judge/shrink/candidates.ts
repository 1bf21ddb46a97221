// The inputs that might replace a failing one.

import { sum, times } from '../../lists.js';
import { MIN_ROOM, ROOMS_PER_FLOOR } from '../../problem/limits.js';
import { floorOf, groupCount, type Problem, roomCount } from '../../problem/problem.js';
import { DEFAULT_SEED, distinct, Random } from '../../suite/random.js';

/** The cases of an input that the search may try. */
export type Candidate = readonly Problem[];

/** An input of so few rooms can be followed by hand. */
export const TINY_ROOMS = 5;

const SAMPLES_PER_SIZE = 15;

const ascending = (values: Iterable<number>): number[] => [...Int32Array.from(values).sort()];

const roomsOf = (input: Candidate): number[] => input.flatMap(({ rooms }) => [...rooms]);

const isUnsorted = ({ rooms }: Problem): boolean => [...rooms].some((room, i, all) => room < all[i - 1]);

/**
 * Compares inputs by their number of rooms. Ties go to fewer cases, then fewer groups, then lower rooms, then fewer
 * unsorted cases. The search only ever moves to a smaller input, so it must end.
 */
export function isSmaller(candidate: Candidate, best: Candidate): boolean {
  const measures: ((input: Candidate) => number)[] = [
    roomCount,
    (input) => input.length,
    groupCount,
    (input) => sum(roomsOf(input), Number),
    (input) => input.filter(isUnsorted).length,
  ];
  const differing = measures.find((measure) => measure(candidate) !== measure(best));
  return differing !== undefined && differing(candidate) < differing(best);
}

/** Tiny cases drawn from the rooms of a case, smallest first. There are hundreds, so they are only tried in batches. */
export function* tinySamples({ rooms }: Problem): Generator<Candidate> {
  const random = new Random(DEFAULT_SEED);
  const sorted = ascending(rooms);
  const extremes = sorted.filter((_, rank) => rank < 3 || rank >= sorted.length - 3);
  for (let size = 1; size <= Math.min(TINY_ROOMS, rooms.length); size++) {
    const samples = [rooms, extremes].flatMap((pool) =>
      times(SAMPLES_PER_SIZE, () => distinct(size, () => pool[random.between(0, pool.length - 1)])),
    );
    for (let groups = 1; groups <= size; groups++) for (const sample of samples) yield [{ groups, rooms: sample }];
  }
}

/** Legal inputs like this one, the boldest changes first. */
export function* simplerInputs(input: Candidate): Generator<Candidate> {
  function* inEachCase(changes: (problem: Problem) => Iterable<Problem>): Generator<Candidate> {
    for (const [index, problem] of input.entries()) for (const next of changes(problem)) yield input.with(index, next);
  }
  yield* beginnings(input);
  yield* withGaps(input);
  yield* inEachCase((problem) => withRooms(problem, beginnings([...problem.rooms])));
  yield* inEachCase(({ groups, rooms }) => below(groups, 2).map((fewer) => ({ groups: fewer, rooms })));
  yield* allRoomsLowered(input);
  yield* inEachCase((problem) => withRooms(problem, withGaps([...problem.rooms])));
  yield* oneRoomLowered(input);
  yield* inEachCase(({ groups, rooms }) => [{ groups, rooms: ascending(rooms) }]);
}

/**
 * A few numbers below `value` to try in its place, in ascending order. They are the powers of `base`, and the numbers
 * that share their first digits with `value` - 1, then have any digit up to its next one, and then zeros. For 325 in
 * base 10, they are 1, 10, 100, 200, 300, 310, 320, 321, 322, 323 and 324.
 *
 * Suppose that a program fails from some threshold on. The search takes the lowest of these that fails, and starts
 * again from there. So it closes in on the threshold digit by digit.
 */
function below(value: number, base: number): number[] {
  const numbers: number[] = [];
  for (let place = 1; place < value; place *= base) {
    const last = value - 1 - ((value - 1) % place);
    numbers.push(place);
    for (let number = last - (last % (place * base)); number <= last; number += place) numbers.push(number);
  }
  return ascending([...new Set(numbers)].filter(Boolean));
}

function* beginnings<T>(items: readonly T[]): Generator<T[]> {
  for (const length of below(items.length, 2)) yield items.slice(0, length);
}

/**
 * The list with one stretch cut out, longest stretches first. Their lengths are powers of two, so all but the shortest
 * keep an odd count odd, which some faults need.
 */
function* withGaps<T>(items: readonly T[]): Generator<T[]> {
  for (let run = 2 ** Math.floor(Math.log2(items.length - 1)); run >= 1; run /= 2) {
    for (let start = 0; start < items.length; start += run) yield items.toSpliced(start, run);
  }
}

/**
 * The case with each of these shorter lists of rooms, in up to two forms. One keeps the number of groups and the other
 * the number of spare rooms, because a fault may depend on either.
 */
function* withRooms(problem: Problem, lists: Iterable<number[]>): Generator<Problem> {
  const spare = problem.rooms.length - problem.groups;
  for (const rooms of lists) {
    yield { groups: Math.min(problem.groups, rooms.length), rooms };
    if (spare > 0 && rooms.length > spare) yield { groups: rooms.length - spare, rooms };
  }
}

/** A room changes in all cases at once, because a fault may need two cases to share it. */
const renumbered = (input: Candidate, change: (room: number) => number): Candidate =>
  input.map(({ groups, rooms }) => ({ groups, rooms: Array.from(rooms, change) }));

const onFloor = (floor: number, room: number): number => floor * ROOMS_PER_FLOOR + (room % ROOMS_PER_FLOOR);

function ranking(values: number[]): (value: number) => number {
  const ranks = new Map([...new Set(ascending(values))].map((value, rank) => [value, rank]));
  return (value) => Number(ranks.get(value));
}

/** The input with all its rooms renumbered lower, in ways that keep their order. */
function* allRoomsLowered(input: Candidate): Generator<Candidate> {
  const rooms = roomsOf(input);
  const rankOfRoom = ranking(rooms);
  const rankOfFloor = ranking(rooms.map(floorOf));
  yield renumbered(input, (room) => MIN_ROOM + rankOfRoom(room));
  yield renumbered(input, (room) => MIN_ROOM + rankOfRoom(room) * ROOMS_PER_FLOOR);
  yield renumbered(input, (room) => onFloor(1 + rankOfFloor(floorOf(room)), room));
  const ground = floorOf(rooms.reduce((a, b) => Math.min(a, b)));
  for (const floor of below(ground, 10)) yield renumbered(input, (room) => room - (ground - floor) * ROOMS_PER_FLOOR);
}

function* oneRoomLowered(input: Candidate): Generator<Candidate> {
  const rooms = new Set(ascending(roomsOf(input)));
  for (const room of rooms) {
    const targets = [...below(room, 10), ...below(floorOf(room), 10).map((floor) => onFloor(floor, room))];
    for (const target of ascending(targets)) {
      const clashes = input.some((problem) => [room, target].every((each) => [...problem.rooms].includes(each)));
      if (target >= MIN_ROOM && !clashes) yield renumbered(input, (other) => (other === room ? target : other));
    }
  }
}
