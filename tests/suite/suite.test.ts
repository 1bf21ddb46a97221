import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { filesOf, SUITE } from '../../src/suite/suite.js';
import { checkOutput } from '../../src/text/check-output.js';
import { readInput } from '../../src/text/read-input.js';
import { validateInput } from '../../src/text/validate.js';
import { formatInput } from '../../src/text/write-input.js';
import { SAMPLE_IN } from '../support/problems.js';

const tests = SUITE.map((entry) => ({ ...entry, ...filesOf(entry.problems()) }));

test('the suite starts with the sample and fits a judge', () => {
  expect(tests[0].input).toBe(SAMPLE_IN);
  expect(tests.length).toBeLessThanOrEqual(30);
  expect(tests.reduce((bytes, { input, answer }) => bytes + input.length + answer.length, 0)).toBeLessThan(
    64 * 2 ** 20,
  );
});

test.for(tests)('$name is valid with any seed, and its answer is optimal', ({ input, answer, problems }) => {
  for (const text of [input, formatInput(problems(0)), formatInput(problems(2 ** 32 - 1))]) {
    expect(() => validateInput(Buffer.from(text))).not.toThrow();
  }
  expect(checkOutput(readInput(Buffer.from(input)), Buffer.from(answer)).verdict).toBe('accepted');
});

test('the inputs never change by accident', () => {
  const hash = (text) => createHash('sha256').update(text).digest('hex').slice(0, 16);
  expect(tests.map(({ name, input }) => `${hash(input)} ${name}`)).toMatchInlineSnapshot(`
    [
      "37ffa4b9c00519d2 01-sample",
      "27d6aec8d26c59c9 02-smallest",
      "59e2fe8afbf128c0 03-one-room",
      "4586b5d8885f0ad4 04-tiny-ties",
      "51725c2f8edde34d 05-floor-edges",
      "67f1770814f1e444 06-digit-widths",
      "4484c63ada25d8b5 07-range-ends",
      "4048d28edc312951 08-same-rooms",
      "3159c992ebb51afb 09-one-group",
      "f332c25174f2830c 10-no-spare-room",
      "9b48f8ab15829f70 11-one-floor",
      "b732fb74d5dcbdd9 12-lopsided",
      "f5c488ebdb368e67 13-every-shape",
      "9880e86f43b45a49 14-powers-of-two",
      "1ed6c7f3799a8d5c 15-max-one-group",
      "e163d018662a2d77 16-max-then-tiny",
      "24fea6c0309ec9ed 17-max-cases",
      "944776a74fc0f8ae 18-max-dense-low",
      "d6868cc34ea0551d 19-max-dense-high",
      "3fe90cced2cf6687 20-max-far-apart",
      "e675a4ccdf94a70b 21-max-odd",
      "e6dfe56d3e00df39 22-max-random",
      "ff135f715f66ea5f 23-max-sorted",
      "05556b3471b92510 24-max-reversed",
      "a68d23319d49eff2 25-max-organ-pipe",
      "33cee573f2f1303c 26-max-middle-pivot",
      "d3d1520504c2014b 27-max-median-pivot",
      "062dd593332376e6 28-max-same-hash",
    ]
  `);
});
