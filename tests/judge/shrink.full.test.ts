import fc from 'fast-check';
import { expect, test } from 'vitest';
import { validateInput } from '../../src/text/validate.js';
import { inputText } from '../support/naive.js';
import { anyInput } from '../support/problems.js';
import { shrunk } from '../support/shrink.js';

test('every input tried is valid, and the result fails', async () => {
  const property = fc.asyncProperty(anyInput, fc.func(fc.boolean()), async (problems, coin) => {
    const failing = new Set([inputText(problems)]);
    const fails = (input) => {
      const text = inputText(input);
      validateInput(Buffer.from(text));
      const doesFail = coin(text);
      if (doesFail) failing.add(text);
      return doesFail;
    };
    expect(failing).toContain(await shrunk(problems, fails));
  });
  await fc.assert(property, { numRuns: 100 });
});
