import fc from 'fast-check';
import { expect, test } from 'vitest';
import { flightsOf, lossOn, ranksOf } from '../../src/explain/flights.js';
import { layOut } from '../../src/explain/page/building.js';
import { maxMoves, parseInput } from '../../src/index.js';
import { sum } from '../../src/lists.js';
import { toCase } from '../../src/problem/problem.js';
import { toText } from '../../src/text/decode.js';
import { movesOf } from '../support/naive.js';
import { anyProblem, problemsUpTo, SAMPLE_IN, SAMPLE_PROBLEMS } from '../support/problems.js';

const anyLegalSchedule = anyProblem.chain((problem) => {
  const seating = fc.shuffledSubarray(problem.rooms, { minLength: problem.groups, maxLength: problem.groups });
  return fc
    .array(seating, { minLength: 6, maxLength: 6 })
    .map((classes) => ({ problem, schedule: classes[0].map((_, group) => classes.map((rooms) => rooms[group])) }));
});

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

test("the picture's bands hold every room and every flight once", () => {
  const property = fc.property(problemsUpTo(300), (problem) => {
    const flights = [...flightsOf(toCase(problem))];
    const { bands, bandOf } = layOut(problem.rooms.length, flights);
    expect(bands.flatMap((band) => band.flights)).toEqual(flights);
    expect(bands.flatMap(({ first, end }, index) => Array(end - first).fill(index))).toEqual([...bandOf]);
  });
  fc.assert(property);
});

test('a file in a code page reads the same after it has become the text of the page', () => {
  const file = Buffer.from(`\x93\xfc\x97\xcd\n${SAMPLE_IN.replaceAll(' ', '\xa0')}`, 'latin1');
  expect(parseInput(toText(file))).toEqual(SAMPLE_PROBLEMS);
});
