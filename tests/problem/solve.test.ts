import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { InputError, maxMoves, solve } from '../../src/index.js';
import { MAX_SEED } from '../../src/problem/limits.js';
import { groupCount, roomCount } from '../../src/problem/problem.js';
import { RADIX_FROM, sortRooms } from '../../src/problem/sort.js';
import { exhaustiveOptimum, isLegal, movesOf } from '../support/naive.js';
import { anyProblem, largeProblem, problemsUpTo, SAMPLE_PROBLEMS } from '../support/problems.js';

function expectOptimum(problem, optimum) {
  const schedule = solve(problem);
  expect(isLegal(problem, schedule)).toBe(true);
  expect(movesOf(schedule)).toBe(optimum);
  expect(maxMoves(problem)).toBe(optimum);
}

test('the solver and the bound equal an exhaustive search', () => {
  fc.assert(
    fc.property(problemsUpTo(5), (problem) => expectOptimum(problem, exhaustiveOptimum(problem))),
    { numRuns: 200 },
  );
});

test('the solver reaches the bound', () => {
  fc.assert(fc.property(anyProblem, (problem) => expectOptimum(problem, maxMoves(problem))));
});

test.each([
  ['sample 1', SAMPLE_PROBLEMS[0], 20],
  ['sample 2, with m = 1', SAMPLE_PROBLEMS[1], 0],
  ['sample 3', SAMPLE_PROBLEMS[2], 50],
  ['odd n = m', { groups: 3, rooms: [500, 100, 300] }, 40],
  ['odd n < m', { groups: 3, rooms: [500, 100, 400, 200] }, 50],
  ['one floor', { groups: 2, rooms: [700, 799, 750] }, 0],
  ['both ends of the range', { groups: 1, rooms: [100, 999_999_999] }, 49_999_990],
  ['every digit width', { groups: 2, rooms: [1e3, 1e8, 1e2, 1e7, 1e4, 1e6, 1e5] }, 9_999_990],
])('%s', (_, problem, optimum) => expectOptimum(problem, optimum));

test('totals past 2^32 are exact', () => {
  const rooms = Array.from({ length: 100_000 }, (_, i) => (i % 2 ? 999_999_999 - (i >> 1) : 100 + (i >> 1)));
  // Every group walks between the 500 lowest floors and the 500 highest.
  expectOptimum({ groups: 100_000, rooms }, 5 * 100_000 * (9_999_999 - 500));
});

test.each([Array, Int32Array, Uint32Array, Float64Array])('rooms may be a %o, and are left as they are', (Kind) => {
  const rooms = Kind.from([300, 100, 200]);
  expect(solve({ groups: 1, rooms })).toEqual([[100, 300, 100, 300, 100, 300]]);
  expect(maxMoves({ groups: 1, rooms })).toBe(10);
  expect([...rooms]).toEqual([300, 100, 200]);
});

test.each([RADIX_FROM - 1, RADIX_FROM])('sorts %i rooms', (count) => {
  const rooms = [100, 999_999_999, ...largeProblem(count - 2).rooms];
  const sorted = Int32Array.from(rooms);
  sortRooms(sorted);
  expect(sorted.join()).toBe(rooms.sort((a, b) => a - b).join());
});

test('the groups and the rooms of several cases are counted', () => {
  expect([groupCount(SAMPLE_PROBLEMS), roomCount(SAMPLE_PROBLEMS)]).toEqual([9, 15]);
});

test('exactly 10^7 rooms are not too many', () => {
  // Zeros take no time to make, and the limit is checked before the first of them.
  expect(() => maxMoves({ groups: 1, rooms: new Uint8Array(10_000_000) })).toThrow('room 0 is too small');
});

test('the largest seed is the last that fits in the 32 bits of the generator', () => {
  expect([MAX_SEED >>> 0, (MAX_SEED + 1) >>> 0]).toEqual([MAX_SEED, 0]);
});

test('an InputError has that name', () => expect(String(new InputError('why'))).toBe('InputError: why'));

describe.each([solve, maxMoves])('%o refuses', (call) => {
  test.each([
    [null, 'expected { groups, rooms }'],
    [{ groups: 1 }, 'expected { groups, rooms }'],
    [{ groups: 1, rooms: '100' }, 'expected { groups, rooms }'],
    [{ groups: 0, rooms: [100] }, 'groups is 0'],
    [{ groups: 1.5, rooms: [100, 200] }, 'groups is 1.5'],
    [{ groups: '1', rooms: [100] }, 'groups is <string>'],
    [{ groups: 2, rooms: [100] }, 'n = 2 is more than m = 1'],
    [{ groups: 1, rooms: [99] }, 'room 99 is too small'],
    [{ groups: 1, rooms: [2 ** 32 + 100] }, 'room 4294967396 is too large'],
    [{ groups: 1, rooms: [100, 100.5] }, 'rooms[1] is 100.5'],
    [{ groups: 1, rooms: [Number.NaN] }, 'rooms[0] is NaN'],
    [{ groups: 1, rooms: new Array(1) }, 'rooms[0] is <undefined>'],
    [{ groups: 1, rooms: [200, 100, 200] }, 'room 200 is listed twice'],
    [{ groups: 1, rooms: new Uint8Array(10_000_001) }, 'the limit is 10000000'],
  ])('problem %#', (problem, message) => {
    expect(() => call(problem)).toThrow(InputError);
    expect(() => call(problem)).toThrow(message);
  });
});
