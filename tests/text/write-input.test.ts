import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatInput } from '../../src/text/write-input.js';
import { inputText } from '../support/naive.js';
import { anyInput, largeProblem } from '../support/problems.js';

test('the fast writer equals joining the numbers', () => {
  const property = fc.property(anyInput, (problems) => {
    expect(formatInput(problems)).toBe(inputText(problems));
  });
  fc.assert(property);
});

test.each([
  ['many rooms of nine digits', [largeProblem(1000)]],
  ['many cases', Array(1000).fill(largeProblem(1))],
])('it has space for %s', (_, problems) => expect(formatInput(problems)).toBe(inputText(problems)));
