import fc from 'fast-check';
import { expect, test } from 'vitest';
import { checkOutput } from '../../src/text/check-output.js';
import { readInput } from '../../src/text/read-input.js';
import { outputLimit } from '../../src/text/read-output.js';
import { SAMPLE_IN, SAMPLE_OUT, utf16le } from '../support/problems.js';

const checked = (output) => checkOutput(readInput(Buffer.from(SAMPLE_IN)), Buffer.from(output));
const withToken = (token) => SAMPLE_OUT.replace('297 385', `297 ${token}`);

test.each([
  ['as it is', SAMPLE_OUT],
  ['with other whitespace', `\n\t${SAMPLE_OUT.trim().replaceAll(' ', '\t \r\n')}`],
  ['with a byte-order mark', `\ufeff${SAMPLE_OUT}`],
  ['as PowerShell saves it', utf16le(SAMPLE_OUT.replaceAll('\n', '\r\n'))],
])("accepts the statement's answer %s", (_, output) => {
  expect(checked(output)).toEqual({ verdict: 'accepted', message: 'optimal in 3 cases' });
});

test.each(['0385', '00', '+385', '-0', '-05', '-', '--5', '-5x', '385.0', '385,', '3e2', '３８５', '[385]', '"385"'])(
  '%s is no plain integer',
  (token) => {
    expect(checked(withToken(token))).toEqual({
      verdict: 'presentation-error',
      message: `case 3: found "${token}" on line 7; expected a plain integer`,
    });
  },
);

test.each(['386', '0', '7', '-385', '4294967681', '9223372036854775807'])('%s is no room', (token) => {
  expect(checked(withToken(token))).toEqual({
    verdict: 'wrong-answer',
    message: `case 3, class 2: group 4 is in room ${token}, which does not exist in this case`,
  });
});

test.each([
  ['', 'presentation-error', 'case 1: the output ends after 0 of the 12 numbers of this case'],
  [SAMPLE_OUT.slice(0, -4), 'presentation-error', 'case 3: the output ends after 35 of the 36 numbers'],
  [`${SAMPLE_OUT}290`, 'presentation-error', 'found "290" on line 10, after the last case'],
  [`\ufeff\ufeff${SAMPLE_OUT}`, 'presentation-error', 'found "\\u{feff}290"'],
  [withToken('385\u00a0'), 'presentation-error', 'found "385\\xa0"'],
  [withToken('385\u200b'), 'presentation-error', 'found "385\\u{200b}"'],
  [`${SAMPLE_OUT}\x1a`, 'presentation-error', 'found "\\x1a"'],
  [withToken('x'.repeat(9999)), 'presentation-error', `found "${'x'.repeat(24)}..."`],
  [withToken('- 5'), 'presentation-error', 'found "-"'],
  ['290 777 oops', 'wrong-answer', 'case 1, class 2: group 1 is in room 777'],
])('output %# is a $1: $2', (output, verdict, message) => {
  expect(checked(output)).toEqual({ verdict, message: expect.stringContaining(message) });
});

test('any bytes get a verdict of one short line', () => {
  const property = fc.property(fc.nat(SAMPLE_OUT.length - 9), fc.uint8Array({ maxLength: 5 }), (length, junk) => {
    const { verdict, message } = checked(Buffer.concat([Buffer.from(SAMPLE_OUT.slice(0, length)), junk]));
    expect(verdict).not.toBe('accepted');
    expect(message).toMatch(/^case \P{C}{1,300}$/u);
  });
  fc.assert(property);
});

test('a fault of the whole case has a colon after the case', () => {
  const standing = SAMPLE_OUT.replace(/.*\n.*/, '290 '.repeat(6) + '479 '.repeat(6));
  expect(checked(standing).message).toBe('case 1: 0 moves, but the optimum is 20');
});

test.each([
  [[1], 64],
  [[100_000], 64],
  [[1_000_000], 138],
  [[4_000_000, 6_000_000], 1374],
])('for cases with %j groups the output limit is %i MiB, and the longest right answer fits', (counts, mebibytes) => {
  const limit = outputLimit(counts.map((groups) => ({ groups })));
  const longestRow = Buffer.byteLength('999999999\r\n'.repeat(6), 'utf16le');
  expect(limit).toBe(mebibytes * 2 ** 20);
  expect(limit).toBeGreaterThan(longestRow * counts.reduce((a, b) => a + b));
});

test('an output may be as long as the limit, but no longer', () => {
  const cases = readInput(Buffer.from(SAMPLE_IN));
  const zeros = new Uint8Array(64 * 2 ** 20 + 1);
  expect(checkOutput(cases, zeros)).toEqual({ verdict: 'presentation-error', message: 'the output is over 64 MiB' });
  expect(checkOutput(cases, zeros.subarray(1)).message).toContain('case 1: found');
});
