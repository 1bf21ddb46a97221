import fc from 'fast-check';
import { expect, test } from 'vitest';
import { check, InputError, solve } from '../../src/index.js';
import { toCase } from '../../src/problem/problem.js';
import { checkOutput } from '../../src/text/check-output.js';
import { isLegal, movesOf, outputText } from '../support/naive.js';
import { anyAttempt } from '../support/problems.js';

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

const problem = { groups: 2, rooms: [100, 200, 300] };
const [up, down] = solve(problem);

test.each([
  [[down, Int32Array.from(up)], 'accepted', '20 moves, which is the optimum'],
  [[up, Array(6).fill(200)], 'wrong-answer', '10 moves, but the optimum is 20'],
  [[up, down.with(3, 300)], 'wrong-answer', 'class 4: groups 1 and 2 are both in room 300'],
  [[up, down.with(1, 100.5)], 'wrong-answer', 'class 2: group 2 is in room 100.5, which does not exist'],
  [[up, down.with(1, '100')], 'wrong-answer', 'class 2: group 2 is in room <string>, which does not exist'],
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
