import fc from 'fast-check';
import { expect, test } from 'vitest';
import { describeFaults, movesLost, reviewCases } from '../../src/explain/review.js';
import { solve } from '../../src/index.js';
import { toCase } from '../../src/problem/problem.js';
import { faultsOf, movesOf, outputText } from '../support/naive.js';
import { anyAttempt, SAMPLE_OUT, SAMPLE_PROBLEMS } from '../support/problems.js';

const reviewed = (problems, output) => [...reviewCases(problems.map(toCase), output && Buffer.from(output))];

test('each case is reviewed as the naive twin would', () => {
  const property = fc.property(fc.array(anyAttempt, { minLength: 1, maxLength: 3 }), (attempts) => {
    const reviews = reviewed(
      attempts.map(({ problem }) => problem),
      outputText(attempts.flatMap(({ schedule }) => schedule)),
    );
    for (const [index, { problem, schedule }] of attempts.entries()) {
      const faults = faultsOf(problem, schedule);
      const optimum = movesOf(solve(problem));
      const moves = faults.length > 0 ? undefined : movesOf(schedule);
      expect(reviews[index]).toMatchObject({ number: index + 1, optimum, moves });
      expect(describeFaults(reviews[index], faults.length)).toEqual(faults);
      expect(movesLost(reviews[index])).toBe(faults.length > 0 ? Number.MAX_SAFE_INTEGER : optimum - moves);
    }
  });
  fc.assert(property);
});

test('without an output, nothing is wrong and nothing is lost', () => {
  const [review] = reviewed(SAMPLE_PROBLEMS);
  expect(review).toMatchObject({ optimum: 20, schedule: undefined, faults: [], moves: undefined });
  expect([movesLost(review), describeFaults(review, 9)]).toEqual([0, []]);
});

test('nothing is read after a format error', () => {
  const [first, second, third] = reviewed(SAMPLE_PROBLEMS, SAMPLE_OUT.replace('31415', 'oops'));
  expect([first.moves, second.moves, movesLost(second)]).toEqual([20, undefined, Number.MAX_SAFE_INTEGER]);
  expect(describeFaults(second, 9)).toEqual(['found "oops" on line 3; expected a plain integer']);
  expect(third).toMatchObject({ optimum: 50, schedule: undefined, faults: [] });
});

test('faults past the limit are counted, and a format error comes last', () => {
  const [review] = reviewed(SAMPLE_PROBLEMS, '1 2 3');
  expect(describeFaults(review, 1)).toEqual([
    'class 1: group 1 is in room 1, which does not exist in this case',
    'and 2 more faults',
    'the output ends after 3 of the 12 numbers of this case',
  ]);
});
