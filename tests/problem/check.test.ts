import fc from 'fast-check';
import { expect, test } from 'vitest';
import { check, InputError, solve } from '../../src/index.js';
import { describeFault, findFaults, rankOf } from '../../src/problem/check.js';
import { toCase } from '../../src/problem/problem.js';
import { checkOutput } from '../../src/text/check-output.js';
import { exhaustiveOptimum, faultsOf, isLegal, movesOf, outputText } from '../support/naive.js';
import { anyAttempt, anyProblem } from '../support/problems.js';

test('the checker agrees with its naive twin, on values and on text', () => {
  const seen = new Set();
  const property = fc.property(anyAttempt, ({ problem, schedule }) => {
    const isRight = isLegal(problem, schedule) && movesOf(schedule) === movesOf(solve(problem));
    const { verdict, message } = check(problem, schedule);
    expect(verdict).toBe(isRight ? 'accepted' : 'wrong-answer');
    const onText = checkOutput([toCase(problem)], Buffer.from(outputText(schedule)));
    expect(onText.verdict).toBe(verdict);
    if (!isRight) expect(onText.message.replace(/^case 1[,:] /, '')).toBe(message);
    seen.add(message.match(/which is|but the|both in|not exist/)[0]);
  });
  fc.assert(property, { numRuns: 2000 });
  expect(seen.size).toBe(4);
});

test.each([
  { groups: 1, rooms: [100] },
  { groups: 2, rooms: [100, 200] },
  { groups: 2, rooms: [100, 101, 300, 301] },
  { groups: 3, rooms: [100, 200, 300] },
  { groups: 3, rooms: [100, 200, 300, 400, 999_999_999] },
])('every change of one seat gets the verdict of the naive twin, for %j', (problem) => {
  const optimum = exhaustiveOptimum(problem);
  const optimal = solve(problem);
  for (let seat = 0; seat < 6 * problem.groups; seat++) {
    for (const room of [...problem.rooms, 0, 99, 150, 999, 1_000_000_000]) {
      const group = Math.floor(seat / 6);
      const schedule = optimal.with(group, optimal[group].with(seat % 6, room));
      const [fault] = faultsOf(problem, schedule);
      const moves = movesOf(schedule);
      const expected =
        fault || moves < optimum
          ? { verdict: 'wrong-answer', message: fault ?? `${moves} moves, but the optimum is ${optimum}` }
          : { verdict: 'accepted', message: `${moves} moves, which is the optimum` };
      expect(check(problem, schedule)).toEqual(expected);
    }
  }
});

test('in any seating, the faults up to a limit are those of the naive twin', () => {
  const anySeating = anyProblem.chain((problem) => {
    const row = fc.array(fc.constantFrom(...problem.rooms, 555), { minLength: 6, maxLength: 6 });
    return fc.tuple(fc.constant(problem), fc.array(row, { maxLength: problem.groups }));
  });
  const property = fc.property(anySeating, fc.nat(20), ([problem, schedule], limit) => {
    const seats = Int32Array.from(schedule.flat());
    const seating = { seats, spell: (seat) => String(seats[seat]) };
    const faults = findFaults(toCase(problem), seats, limit).map((fault) => describeFault(fault, seating));
    expect(faults).toEqual(faultsOf(problem, schedule).slice(0, limit));
  });
  fc.assert(property);
});

test("a room's rank is its index among the sorted rooms", () => {
  const property = fc.property(anyProblem, (problem) => {
    const { rooms } = toCase(problem);
    const nearby = [...rooms].flatMap((room) => [room - 1, room, room + 1]);
    expect(nearby.map((room) => rankOf(rooms, room))).toEqual(nearby.map((room) => rooms.indexOf(room)));
  });
  fc.assert(property);
});

const problem = { groups: 2, rooms: [100, 200, 300] };
const [up, down] = solve(problem);

test.each([
  [[down, Int32Array.from(up)], 'accepted', '20 moves, which is the optimum'],
  [[up, Array(6).fill(200)], 'wrong-answer', '10 moves, but the optimum is 20'],
  [[up, down.with(3, 300)], 'wrong-answer', 'class 4: groups 1 and 2 are both in room 300'],
  [[up, down.with(1, 100.5)], 'wrong-answer', 'class 2: group 2 is in room 100.5, which does not exist in this case'],
  [
    [up, down.with(1, '100')],
    'wrong-answer',
    'class 2: group 2 is in room <string>, which does not exist in this case',
  ],
  [[up.slice(1), down], 'wrong-answer', 'group 1: expected a row of 6 rooms'],
  [[up, down.slice(1)], 'wrong-answer', 'group 2: expected a row of 6 rooms'],
  [[up, null], 'wrong-answer', 'group 2: expected a row of 6 rooms'],
  [[up], 'wrong-answer', 'expected an array with a row for each group, 2 in all'],
  [undefined, 'wrong-answer', 'expected an array with a row for each group, 2 in all'],
])('schedule %# is $1: $2', (schedule, verdict, message) => {
  expect(check(problem, schedule)).toEqual({ verdict, message });
});

test('an illegal problem is no verdict', () => {
  expect(() => check({ groups: 2, rooms: [100] }, [])).toThrow(InputError);
});
