import { PassThrough } from 'node:stream';
import { expect, test } from 'vitest';
import { collectEnds } from '../../../src/judge/run/stderr.js';

test.each([
  [9, 'abcdefghij'],
  [2, 'ab\n...\nij'],
  [0, '\n...\n'],
])('keeping %i characters at each end leaves %j', async (kept, text) => {
  const stream = new PassThrough();
  const finish = collectEnds(stream, kept);
  stream.end('abcdefghij');
  expect(await finish()).toBe(text);
});
