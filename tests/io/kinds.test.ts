import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as kinds from '../../src/io/kinds.js';
import { loadInput, START_BYTES } from '../../src/io/read.js';
import { filesOf, SUITE } from '../../src/suite/suite.js';
import { checkOutput } from '../../src/text/check-output.js';
import { readInput } from '../../src/text/read-input.js';
import { SAMPLE_IN, SAMPLE_OUT, utf16le } from '../support/problems.js';
import { folder, read } from '../support/process.js';

const kindsOf = (content) =>
  Object.entries(kinds).flatMap(([name, kind]) => (kind.recognises(Buffer.from(content)) ? [name] : []));

/** A text with a few of its tokens replaced, and perhaps its end cut off. */
const damaged = (text) => {
  const tokens = text.split(/(?<=\s)/);
  const token = fc.constantFrom(
    '',
    '0 ',
    '1 ',
    '99 ',
    '290 ',
    '479 ',
    '-1 ',
    'x ',
    '05 ',
    '"\x1b ',
    '9999999999 ',
    '1 1 ',
  );
  const edits = fc.array(fc.tuple(fc.nat(tokens.length - 1), token), { maxLength: 2 });
  return fc.tuple(edits, fc.nat(3 * tokens.length)).map(([list, length]) =>
    list
      .reduce((all, [at, other]) => all.with(at, other), tokens)
      .slice(0, length)
      .join(''),
  );
};

test('every verdict is known as a report', () => {
  const cases = readInput(Buffer.from(SAMPLE_IN));
  const property = fc.property(damaged(SAMPLE_OUT), (output) => {
    expect(kindsOf(checkOutput(cases, Buffer.from(output)).message)).toEqual(['REPORT']);
  });
  fc.assert(property, { examples: [[`${SAMPLE_OUT}1`], [read('examples/worse.out')], [' '.repeat(2 ** 26 + 1)]] });
});

test('every refusal of an input is known as a report', () => {
  const path = join(folder(), 'my rooms.in');
  const property = fc.property(damaged(SAMPLE_IN), (input) => {
    writeFileSync(path, input);
    let report = 'optimal in 1 case';
    try {
      loadInput(path);
    } catch (error) {
      report = error.message;
    }
    expect(kindsOf(report)).toEqual(['REPORT']);
  });
  fc.assert(property, { examples: [[''], ['words']] });
});

test('every small test and its answer are known, also as PowerShell saves them', () => {
  for (const { problems } of SUITE.slice(0, 8)) {
    const { input, answer } = filesOf(problems());
    for (const save of [String, (text) => utf16le(text.replaceAll('\n', '\r\n'))]) {
      expect([kindsOf(save(input)), kindsOf(save(answer))]).toEqual([['INPUT'], ['SCHEDULE']]);
    }
  }
});

test('a long file is known wherever its start is cut', () => {
  for (let shift = 0; shift < SAMPLE_OUT.length; shift++) {
    const startOf = (text) => (' '.repeat(shift) + text).slice(0, START_BYTES);
    expect(kindsOf(startOf(SAMPLE_OUT.repeat(100)))).toEqual(['SCHEDULE']);
    expect(kindsOf(startOf(`900\n${SAMPLE_IN.slice(2).repeat(300)}`))).toEqual(['INPUT']);
  }
  expect(kindsOf(`1\n1 9000\n${'12345 '.repeat(9000)}`.slice(0, START_BYTES))).toEqual(['INPUT']);
});

test('white space and a byte-order mark are blank, unless more may follow', () => {
  for (const text of [' \t\r\n', '\uFEFF', utf16le(''), utf16le('\r\n')]) expect(kindsOf(text)).toEqual(['BLANK']);
  expect(kindsOf(' '.repeat(START_BYTES))).toEqual([]);
});

test.each([
  '-1\n',
  '290\n479\n290\n479\n290\n479\n',
  '1 1 3 100 200 300',
  `Case #1:\n${SAMPLE_OUT}`,
  'case 1: 290 479 290 479 290 479',
  'd.cpp, line 12: off by one',
  'optimal in 3 cases\nand my notes on it',
  `${SAMPLE_OUT}\nmy notes`,
  `${SAMPLE_OUT}10 0 50`,
  `${SAMPLE_IN}# fails on case 3\n`,
  `${SAMPLE_IN}50`,
  SAMPLE_IN + SAMPLE_OUT,
])('%j is of no kind of ours', (text) => expect(kindsOf(text)).toEqual([]));
