import fc from 'fast-check';
import { expect, test } from 'vitest';
import { checkOutput } from '../../src/text/check-output.js';
import { findMiscount } from '../../src/text/miscount.js';
import { readInput } from '../../src/text/read-input.js';
import { SAMPLE_IN, SAMPLE_OUT, utf16le } from '../support/problems.js';

const ROWS = SAMPLE_OUT.trim().split('\n');
const SHORT_ROW = ROWS.with(3, '479 290 479 290 479');
const TWO_GROUPS = '1 2 2 100 200';

const messageOn = (output, input = SAMPLE_IN) =>
  checkOutput(readInput(Buffer.from(input)), Buffer.from(output)).message;

/** What a message adds to its first fault. */
const remarkOn = (output, input) => messageOn(output, input).match(/; ((the output has|line) .*)/)?.[1];

test('the first fault stays, and the count follows it', () => {
  expect(checkOutput(readInput(Buffer.from(SAMPLE_IN)), Buffer.from(ROWS.toSpliced(2, 1).join('\n')))).toEqual({
    verdict: 'wrong-answer',
    message:
      'case 2, class 1: group 1 is in room 479, which does not exist in this case; the output has 48 numbers, not 54',
  });
});

test.each([
  ['a short row', SHORT_ROW, '53 numbers, not 54, and line 4 has 5'],
  ['a long row', ROWS.with(1, `${ROWS[1]} -7`), '55 numbers, not 54, and line 2 has 7'],
  [
    'the moves before each case',
    ['20', ...ROWS.toSpliced(2, 1, '0', ROWS[2], '50')],
    '57 numbers, not 54, and line 1 has 1',
  ],
  ['five classes in every row', ROWS.map((row) => row.replace(/ \d+$/, '')), '45 numbers, not 54, and line 1 has 5'],
  ['a row twice', [ROWS[0], ...ROWS], '60 numbers, not 54'],
  ['a short row among words', ['YES', 'Case #1:', ...SHORT_ROW, 'done'], '53 numbers, not 54, and line 6 has 5'],
  ['a word for a number', ROWS.with(3, `${SHORT_ROW[3]} None`), '53 numbers, not 54, and line 4 has 5'],
  ['a number per line', SHORT_ROW.join(' ').split(' '), '53 numbers, not 54'],
  ['all on one line', [SHORT_ROW.join(' ')], '53 numbers, not 54'],
  ['a case per line', [ROWS.slice(0, 2).join(' '), ROWS[2], SHORT_ROW.slice(3).join(' ')], '53 numbers, not 54'],
  ['only the first optimum', ['20'], '1 number, not 54'],
])('with %s, the output has $2', (_, lines, count) => {
  expect(remarkOn(lines.join('\n'))).toBe(`the output has ${count}`);
});

test.each([
  ['a number for each group', TWO_GROUPS, '7\n7\n', '2 numbers, not 12'],
  ['one line for one group', '1 1 1 100', '0 100 100 100 100 100 100\n', '7 numbers, not 6'],
  ['the moves above one group', '1 1 1 100', '0\n100 100 100 100 100 100\n', '7 numbers, not 6, and line 1 has 1'],
  ['a long row of two', TWO_GROUPS, '7 7 7 7 7 7\n7 7 7 7 7 7 7\n', '13 numbers, not 12, and line 2 has 7'],
  [
    'half its numbers on full lines',
    TWO_GROUPS,
    '7 7 7 7 7 7\n7 7 7 7 7 7\n7 7 7 7 7 7 7 7 7 7 7 7',
    '24 numbers, not 12',
  ],
])('a tiny output with %s', (_, input, output, count) => {
  expect(remarkOn(output, input)).toBe(`the output has ${count}`);
});

test.each([
  ['blank lines', `\n \t\n${SHORT_ROW.join('\n\n')}\n\n`, 9],
  ['CRLF', SHORT_ROW.join(' \r\n'), 4],
  ['a space and no line end at the end', `${SHORT_ROW.join('\n')} `, 4],
  ['CR', SHORT_ROW.join('\r'), 4],
  ['a byte-order mark', `\ufeff${SHORT_ROW.join('\n')}`, 4],
  ['UTF-16', utf16le(SHORT_ROW.join('\r\n')), 4],
])("with %s, the line is the file's own", (_, output, line) => {
  expect(remarkOn(output)).toBe(`the output has 53 numbers, not 54, and line ${line} has 5`);
});

test.each([
  ['a short row and a long one', SHORT_ROW.with(4, `${ROWS[4]} 290`)],
  ['labels', ['Case 1:', ...ROWS]],
  ['a word at the end', [...ROWS, 'done']],
  ['commas', SHORT_ROW.map((row) => row.replaceAll(' ', ','))],
  ["Python's lists", SHORT_ROW.map((row) => `[${row.replaceAll(' ', ', ')}]`)],
  ['a fraction', [...SHORT_ROW, '0.5']],
])('nothing is added for %s, where the count is right or unsure', (_, lines) => {
  expect(messageOn(lines.join('\n'))).toMatch(/^[^;]*(; expected [^;]*)?$/);
});

test.each([
  [ROWS.slice(0, -1), 'case 3: the output ends after 30 of the 36 numbers of this case'],
  [ROWS.with(8, '291'), 'case 3: the output ends after 31 of the 36 numbers of this case; line 9 has 1 number'],
  [[...ROWS, ROWS[0]], 'found "290" on line 10, after the last case; expected the end of the output'],
  [
    [...ROWS, '20 50'],
    'found "20" on line 10, after the last case; expected the end of the output; line 10 has 2 numbers',
  ],
])('a message that tells of the length gains only the line: %#', (lines, message) => {
  expect(messageOn(lines.join('\n'))).toBe(message);
});

test('the numbers are counted as by splitting the text', () => {
  const token = fc.constantFrom('0', '007', '479', '-5', 'YES', 'x1', '3:');
  const gap = fc.constantFrom(' ', '\t', '\n', '\r', '\r\n', ' \n\n');
  const property = fc.property(fc.array(fc.tuple(gap, token), { maxLength: 20 }), (parts) => {
    const found = parts.filter(([, each]) => /^-?\d+$/.test(each)).length;
    expect(findMiscount(Buffer.from(parts.flat().join('')), 1)?.found).toBe(found === 6 ? undefined : found);
  });
  fc.assert(property);
});
