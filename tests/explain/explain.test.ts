import fc from 'fast-check';
import { expect, test } from 'vitest';
import { flightsOf, forEachWalk, lossOn, ranksOf } from '../../src/explain/flights.js';
import { layOut } from '../../src/explain/page/building.js';
import { maxMoves, parseInput } from '../../src/index.js';
import { sum } from '../../src/lists.js';
import { toCase } from '../../src/problem/problem.js';
import { toText } from '../../src/text/decode.js';
import { movesOf, stairsOf } from '../support/naive.js';
import { anyAttempt, anyLegalSchedule, problemsUpTo, SAMPLE_IN, SAMPLE_PROBLEMS } from '../support/problems.js';

test('the stairs add up to the optimum, and the losses to what the schedule lacks', () => {
  const property = fc.property(anyLegalSchedule, ({ problem, schedule }) => {
    const legal = toCase(problem);
    const flights = [...flightsOf(legal, ranksOf(legal, Int32Array.from(schedule.flat())))];
    expect(sum(flights, (flight) => flight.possible)).toBe(maxMoves(problem));
    expect(sum(flights, lossOn)).toBe(maxMoves(problem) - movesOf(schedule));
    expect(flights.filter((flight) => lossOn(flight) < 0)).toEqual([]);
  });
  fc.assert(property);
});

test('the flights equal their naive twin, also where a schedule has clashes and unknown rooms', () => {
  const limits = new Set();
  const property = fc.property(fc.oneof(anyLegalSchedule, anyAttempt), ({ problem, schedule }) => {
    const legal = toCase(problem);
    const seats = Int32Array.from(schedule.flat(), (room) => (problem.rooms.includes(room) ? room : 0));
    const flights = [...flightsOf(legal, ranksOf(legal, seats))];
    expect(flights).toEqual(stairsOf(problem, schedule));
    for (const { limitedBy } of flights) limits.add(limitedBy);
  });
  fc.assert(property);
  expect(limits).toEqual(new Set(['groups', 'rooms below', 'rooms above']));
});

test('each walk between two rooms that exist is visited, and none from one group to the next', () => {
  const walks = [];
  forEachWalk(Int32Array.of(0, 1, -1, 2, 0, 3, 4, 4), (...walk) => walks.push(walk));
  expect(walks).toEqual([
    [0, 1, 1],
    [2, 0, 4],
    [0, 3, 5],
    [4, 4, 7],
  ]);
});

test("the picture's bands hold every room and every flight once", () => {
  const property = fc.property(problemsUpTo(300), (problem) => {
    const flights = [...flightsOf(toCase(problem))];
    const { bands, bandOf } = layOut(problem.rooms.length, flights);
    expect(bands.flatMap((band) => band.flights)).toEqual(flights);
    expect(bands.flatMap(({ first, end }, index) => Array(end - first).fill(index))).toEqual([...bandOf]);
  });
  fc.assert(property);
});

test('a file with a heading in a code page reads the same after it has become the text of the page', () => {
  const file = Buffer.from(`\x93\xfc\x97\xcd\n${SAMPLE_IN}`, 'latin1');
  expect(parseInput(toText(file))).toEqual(SAMPLE_PROBLEMS);
});
