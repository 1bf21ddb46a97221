import fc from 'fast-check';
import { expect, test } from 'vitest';
import { solve } from '../../src/index.js';
import { toCase } from '../../src/problem/problem.js';
import { formatOutput, warmUpWriter, writeOutput } from '../../src/text/write-output.js';
import { outputText } from '../support/naive.js';
import { anyInput, largeProblem } from '../support/problems.js';

function expectPlainText(problems) {
  let text = '';
  writeOutput(problems.map(toCase), (chunk) => {
    text += Buffer.from(chunk).toString();
  });
  expect(text).toBe(outputText(problems.flatMap(solve)));
  expect(formatOutput(problems.map(toCase))).toBe(text);
}

test('the fast writer equals joining the rows', () => fc.assert(fc.property(anyInput, expectPlainText)));

test('at both ends of every digit width', () => {
  const edges = [3, 4, 5, 6, 7, 8, 9].flatMap((digits) => [10 ** (digits - 1), 10 ** digits - 1]);
  expectPlainText(edges.flatMap((a) => edges.map((b) => ({ groups: 1, rooms: [...new Set([a, b])] }))));
});

test.each([2047, 2048, 2049, 5000])('across chunks, with %i rows', (count) => expectPlainText([largeProblem(count)]));

test('the warm-up leaves nothing in the output', () => {
  warmUpWriter();
  expectPlainText([{ groups: 1, rooms: [100] }]);
});
