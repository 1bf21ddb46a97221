// The tests, small ones first. Each aims at a kind of mistake, and all of them together are the suite.

import { times } from '../lists.js';
import { CONTEST_SIZE, MAX_ROOM, MIN_ROOM, ROOMS_PER_FLOOR } from '../problem/limits.js';
import { floorOf, type Problem, toCase } from '../problem/problem.js';
import { againstMedianOfThree, againstMiddlePivot, type Order, organPipe } from './orders.js';
import { distinct, type Random } from './random.js';

type Generate = (random: Random) => Problem[];

/** Draws one room. */
type Draw = (random: Random) => number;
/** Chooses how the rooms of one case are drawn. */
type PerCase = (random: Random) => Draw;

const T = CONTEST_SIZE.cases;
const M = CONTEST_SIZE.rooms;

function within(min: number, max: number): Draw {
  return (random) => random.between(min, max);
}

function oneOf(...draws: Draw[]): Draw {
  return (random) => random.pick(draws)(random);
}

const ofWidth = (digits: number): Draw => within(10 ** (digits - 1), 10 ** digits - 1);
const lowest = (count: number): Draw => within(MIN_ROOM, MIN_ROOM + count - 1);
const highest = (count: number): Draw => within(MAX_ROOM - count + 1, MAX_ROOM);
const nineDigits: Draw = ofWidth(9);
const anyWidth: Draw = oneOf(...[3, 4, 5, 6, 7, 8, 9].map(ofWidth));
const widthEdge: Draw = (random) => 10 ** random.between(3, 8) + random.between(-2, 1);

/** Rooms on three neighbouring floors, at the places where a miscounted floor changes. */
function floorEdges(random: Random): Draw {
  const first = Math.min(floorOf(anyWidth(random)), floorOf(MAX_ROOM) - 2);
  return () => (first + random.between(0, 2)) * ROOMS_PER_FLOOR + random.pick([0, 1, 49, 50, 98, 99]);
}

function oneFloor(random: Random): Draw {
  const first = floorOf(anyWidth(random)) * ROOMS_PER_FLOOR;
  return within(first, first + ROOMS_PER_FLOOR - 1);
}

const problem = (random: Random, groups: number, rooms: number, draw: Draw): Problem => ({
  groups,
  rooms: distinct(rooms, () => draw(random)),
});

/** `count` cases that grow from 1 room to `maxRooms`, so that the first to fail is a small one. */
function growing(count: number, maxRooms: number, drawFor: PerCase, groupsFor?: (rooms: number) => number): Generate {
  return (random) =>
    times(count, (index) => {
      const rooms = 1 + Math.floor((index * maxRooms) / count);
      return problem(random, groupsFor?.(rooms) ?? random.between(1, rooms), rooms, drawFor(random));
    });
}

function single(groups: number, rooms: number, draw: Draw): Generate {
  return (random) => [problem(random, groups, rooms, draw)];
}

function ordered(groups: number, order: Order): Generate {
  return (random) => [{ groups, rooms: order(toCase(problem(random, groups, M, nineDigits)).rooms) }];
}

function packed(groups: number, first: number): Generate {
  return (random) => [{ groups, rooms: random.shuffle(new Int32Array(M).map((_, i) => first + i)) }];
}

/** The number of buckets in GCC's std::unordered_map at 10^5 keys. It hashes a number to itself. */
const GCC_BUCKETS = 172_933;

/** Rooms that fall into as few buckets as possible. The range of rooms is too small for all to share one. */
const colliding: Generate = (random) => {
  const perBucket = Math.floor(MAX_ROOM / GCC_BUCKETS);
  const first = lowest(1000)(random);
  const rooms = new Int32Array(M).map((_, i) => first + Math.floor(i / perBucket) + (i % perBucket) * GCC_BUCKETS);
  return [{ groups: M, rooms: random.shuffle(rooms) }];
};

export const SAMPLE: Problem[] = [
  { groups: 2, rooms: [479, 290, 478, 293] },
  { groups: 1, rooms: [31415] },
  { groups: 6, rooms: [479, 385, 290, 293, 384, 383, 297, 478, 291, 382] },
];

// biome-ignore format: a table reads best with a line per row
export const GENERATORS: [name: string, about: string, generate: Generate][] = [
  ['sample', "the statement's sample", () => SAMPLE],
  ['smallest', 'one case, one group, one room', single(1, 1, lowest(100))],
  ['one-room', 'm = 1, in every digit width', growing(T, 1, () => anyWidth)],
  ['tiny-ties', 'up to 7 rooms on 4 floors', growing(T, 7, () => lowest(400))],
  ['floor-edges', 'rooms at the ends and the middle of neighbouring floors', growing(T, 9, floorEdges)],
  ['digit-widths', 'rooms of 3 to 9 digits, some next to a power of ten', growing(T, 10, () => oneOf(anyWidth, widthEdge))],
  ['range-ends', 'the lowest and the highest rooms, apart and together', growing(T, 6, (random) =>
    random.pick([lowest(6), highest(6), oneOf(lowest(3), highest(3)), oneOf(highest(1), highest(300))]))],
  ['same-rooms', 'the same few rooms in case after case, in shrinking cases', (random) =>
    growing(T, 12, () => () => 150 * random.between(1, 14))(random).reverse()],
  ['one-group', 'n = 1', growing(200, 40, () => anyWidth, () => 1)],
  ['no-spare-room', 'n = m, odd and even', growing(200, 40, () => lowest(2000), (rooms) => rooms)],
  ['one-floor', 'all rooms on one floor, up to all 100 of them', growing(100, ROOMS_PER_FLOOR, oneFloor)],
  ['lopsided', 'a crowd on a few floors, and some rooms far above or below', growing(300, 60, (random) => {
    const crowd = random.pick([lowest(300), highest(300)]);
    return oneOf(crowd, crowd, crowd, crowd, anyWidth);
  })],
  ['every-shape', 'every n and m up to 44', (random) =>
    times(44, (m) => times(m + 1, (n) => problem(random, n + 1, m + 1, lowest(10_000)))).flat()],
  ['powers-of-two', 'm next to a power of two, from 63 to 8193', (random) =>
    times(24, (i) => 2 ** (6 + Math.floor(i / 3)) + (i % 3) - 1).map((m) => problem(random, m - random.between(0, 2), m, ofWidth(6)))],
  ['max-one-group', 'n = 1 and the most rooms', single(1, M, anyWidth)],
  ['max-then-tiny', 'one large case with few groups, then 999 tiny ones', (random) =>
    [problem(random, 777, M - 2 * (T - 1), nineDigits), ...times(T - 1, () => problem(random, random.between(1, 2), 2, anyWidth))]],
  ['max-cases', '1000 cases of 100 rooms from the whole range', (random) =>
    times(T, () => problem(random, random.between(80, M / T), M / T, within(MIN_ROOM, MAX_ROOM)))],
  ['max-dense-low', 'the lowest rooms without a gap, n = m - 1', packed(M - 1, MIN_ROOM)],
  ['max-dense-high', 'the highest rooms without a gap, n = m / 2', packed(M / 2, MAX_ROOM - M + 1)],
  ['max-far-apart', 'half the rooms at each end of the range: a total near 5e12', single(M, M, oneOf(lowest(M), highest(M)))],
  ['max-odd', 'the largest odd n = m', single(M - 1, M - 1, anyWidth)],
  ['max-random', 'n = m, nine-digit rooms in random order', single(M, M, nineDigits)],
  ['max-sorted', 'n = m, in ascending order', ordered(M, (sorted) => sorted)],
  ['max-reversed', 'n = m, in descending order', ordered(M, (sorted) => sorted.reverse())],
  ['max-organ-pipe', 'rooms that rise, then fall', ordered(M / 5, organPipe)],
  ['max-middle-pivot', 'the worst order for a pivot in the middle', ordered(M / 5, againstMiddlePivot)],
  ['max-median-pivot', 'a bad order for the median of three', ordered(M / 5, againstMedianOfThree)],
  ['max-same-hash', "rooms that collide in GCC's std::unordered_map", colliding],
];
