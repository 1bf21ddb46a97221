import fc from 'fast-check';
import { expect, test } from 'vitest';
import { shrink } from '../../src/cases/shrink.js';
import { validateInput } from '../../src/text/validate.js';
import { inputText } from '../support/naive.js';
import { anyInput, largeProblem, SAMPLE_PROBLEMS } from '../support/problems.js';

const shrunk = async (start, fails) =>
  inputText(
    await shrink(
      start,
      async (input) => fails(input),
      () => true,
    ),
  );
const inSomeCase = (fault) => (input) => input.some(fault);
const start = [...SAMPLE_PROBLEMS, largeProblem(501), { groups: 98, rooms: largeProblem(99).rooms }];

test.each([
  ['always', () => true, /^1\n1 1\n100\n$/],
  ['an odd n above 1', inSomeCase(({ groups }) => groups > 1 && groups % 2 === 1), /^1\n3 3\n100 102 101\n$/],
  ['one spare room', inSomeCase(({ groups, rooms }) => rooms.length === groups + 1), /^1\n1 2\n100 101\n$/],
  ['a large room', inSomeCase(({ rooms }) => rooms.some((room) => room >= 123_456)), /^1\n1 1\n123456\n$/],
  ['many rooms', inSomeCase(({ rooms }) => rooms.length > 20), /^1\n1 21\n/],
  [
    'a room that two cases share',
    (input) => new Set(input.flatMap(({ rooms }) => rooms)).size < input.flatMap(({ rooms }) => rooms).length,
    /^2\n1 1\n100\n1 1\n100\n$/,
  ],
])('a fault that needs %s', async (_, fails, expected) => {
  expect(await shrunk(start, fails)).toMatch(expected);
});

test('every input tried is valid, and the result fails', async () => {
  const property = fc.asyncProperty(anyInput, fc.func(fc.boolean()), async (problems, coin) => {
    const failing = new Set([inputText(problems)]);
    const result = await shrunk(problems, (input) => {
      const text = inputText(input);
      validateInput(Buffer.from(text));
      if (coin(text)) failing.add(text);
      return coin(text);
    });
    expect(failing).toContain(result);
  });
  await fc.assert(property, { numRuns: 100 });
});

test('when time is up it returns the best so far', async () => {
  const tried = [];
  const result = await shrink(
    start,
    async (input) => tried.push(input) > 0,
    () => tried.length < 1,
  );
  expect(tried).toEqual([result]);
});
