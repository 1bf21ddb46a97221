import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError, maxMoves, parseInput } from '../../src/index.js';
import { readInput } from '../../src/text/read-input.js';
import { anyInput, SAMPLE_IN, SAMPLE_PROBLEMS, utf16le } from '../support/problems.js';

const gap = fc.string({
  unit: fc.constantFrom(...' \n\r\t\v\f,;\u00a0\u202f\u2003\u2028\u3000，；、､"\'[]“”'),
  minLength: 1,
  maxLength: 3,
});
const heading = fc.constantFrom(
  '',
  'Input\n',
  '\n  Sample Input 1\r\n',
  'Входные данные\rCopy\r',
  '样例 #1\n',
  '## Sample 1\n\n```input1\n',
  '**Input**\n~~~\n',
  '\u200e# 1\n',
);
const footer = fc.constantFrom('', '\x1a', '\r\n\x1a', '\n```\n', '\n```\n\n## Output 1\n');
const encoding = fc.constantFrom(
  (text) => text,
  (text) => Buffer.from(text),
  (text) => `\ufeff${text}`,
  utf16le,
  (text) => utf16le(text).swap16(),
);

test('a legal input reads back the same in every accepted form', () => {
  const gaps = fc.infiniteStream(fc.oneof(fc.constant(' '), gap));
  fc.assert(
    fc.property(
      anyInput,
      heading,
      gaps,
      fc.boolean(),
      footer,
      encoding,
      (problems, top, between, endsInGap, bottom, save) => {
        const numbers = [problems.length, ...problems.flatMap(({ groups, rooms }) => [groups, rooms.length, ...rooms])];
        const text = numbers.map((number) => `${between.next().value}${number}`).join('');
        expect(parseInput(save(top + text + (endsInGap ? between.next().value : '') + bottom))).toEqual(problems);
      },
    ),
  );
});

test('an invisible character changes nothing, wherever it is', () => {
  const invisible = fc.constantFrom(...'\u200b\u200d\u200e\u202c\u2060\ufeff\u00ad\ufe0f\u{e0001}');
  fc.assert(
    fc.property(fc.nat(SAMPLE_IN.length), invisible, (at, character) => {
      expect(parseInput(SAMPLE_IN.slice(0, at) + character + SAMPLE_IN.slice(at))).toEqual(SAMPLE_PROBLEMS);
    }),
  );
});

test.each([
  ['full-width digits', SAMPLE_IN.replace(/\d/g, (digit) => String.fromCharCode(0xff10 + Number(digit)))],
  ['quoted cells', SAMPLE_IN.replace(/\d+/g, '"$&"').replaceAll(' ', ',')],
  ['printed lists', SAMPLE_IN.replace(/.+/g, (line) => `[${line.replaceAll(' ', ', ')}]`)],
])('reads %s', (_, text) => expect(parseInput(text)).toEqual(SAMPLE_PROBLEMS));

test.each([250, 251, 252, 253, 254, 255, 256])('a first line is judged whole, past byte %i', (length) => {
  const tail = `${'x'.repeat(length)}${'語'.repeat(9)}\n${SAMPLE_IN}`;
  expect(parseInput(`【${tail}`)).toEqual(SAMPLE_PROBLEMS);
  expect(() => parseInput(`\u22121${tail}`)).toThrow('line 1: found "\u22121x');
});

test.each([
  ['a Windows-1251 heading', `\xc2\xe2\xee\xe4\n${SAMPLE_IN}`],
  ['a Shift-JIS heading', `\x93\xfc\x97\xcd 1\n${SAMPLE_IN}`],
  ['Windows-1252 no-break spaces', SAMPLE_IN.replaceAll(' ', '\xa0')],
  ['leading zeros', SAMPLE_IN.replaceAll('479', '0000000479')],
])('reads %s', (_, text) => {
  expect(parseInput(Buffer.from(text, 'latin1'))).toEqual(SAMPLE_PROBLEMS);
});

test('any bytes give legal problems or an InputError of one short line', () => {
  const damaged = fc
    .tuple(fc.nat(SAMPLE_IN.length), fc.nat(3), fc.uint8Array({ maxLength: 3 }))
    .map(([at, cut, bytes]) => Buffer.from([...Buffer.from(SAMPLE_IN)].toSpliced(at, cut, ...bytes)));
  const marked = fc.uint8Array().map((bytes) => Uint8Array.of(0xff, 0xfe, ...bytes));
  const property = fc.property(fc.oneof(fc.uint8Array(), damaged, marked), (bytes) => {
    let problems = [];
    try {
      problems = parseInput(bytes);
    } catch (error) {
      expect(error).toBeInstanceOf(InputError);
      expect(error.message).toMatch(/^\P{C}{1,350}$/u);
    }
    expect(() => problems.map(maxMoves)).not.toThrow();
  });
  fc.assert(property, { numRuns: 3000 });
});

// The rooms around the token put it on the scanner's fast path.
const withRoom = (token) => `2\n1 1\n100\n1 7\n101 102 ${token} 103 104 105 106\n`;

test.each([
  ['', 'the input is empty; its first line must be the number of test cases'],
  ['\ufeff \r\n', 'the input is empty'],
  ['Input 1\n \n', 'the input has no line that starts with a number; its first line must be'],
  ['2 4\n479 290 478 293\n', 'The first line has two numbers, but must be the number of test cases'],
  ['x3\n2 4\n479 290 478 293\n', 'Line 2, the first that starts with a number, has two numbers'],
  ['0\n', 'line 1: t = 0 is too small; the number of test cases runs from 1 to 10000000'],
  ['\u22121\n1 1\n100\n', 'line 1: found "\u22121"; expected the number of test cases, in digits only'],
  ['1\n0 1\n100\n', 'line 2 (case 1): n = 0 is too small'],
  ['1\r3 2\r100 200\r', 'line 2 (case 1): n = 3 is more than m = 2'],
  ['1\n1 10000001\n100\n', 'line 2 (case 1): m = 10000001 is too large'],
  ['2\n1 1\n100\n1 10000000\n', 'line 4 (case 2): m = 10000000 is too large; the limit is 10000000 rooms in all'],
  ['1\r\n1 3\r\n100 200\r\n\r\n\r\n', 'line 3 (case 1): the input ends early; expected room 3 of 3'],
  ['2\n1 1\n100\n', 'line 3 (case 2): the input ends early; expected the number of groups'],
  ['1\n1 1\n100\nOutput\n', 'line 4: found "Output" after the last case; expected the end of the input, as t = 1'],
  ['1\n1 2\n100\u200b200\n', 'the input ends early; expected room 2 of 2'],
  ['1\n1 1\n100\n```\n200\n', 'line 5: found "200" after the last case'],
  ['1\n1 2\n100\n# 150\n200\n', 'line 4 (case 1): found "#"'],
  ['1\n1 3\n100\n200\n100\n', 'line 5 (case 1): room 100 is listed twice'],
  ['1\n1 5\n200\n300\n100\n100\n400\n', 'line 6 (case 1): room 100 is listed twice'],
  ['1\n1\n', 'line 2 (case 1): the input ends early; expected the number of rooms'],
  [Buffer.from('1\xff\n1\n1 1\n100\n', 'latin1'), 'line 1: found "1\ufffd"'],
  [withRoom('99'), 'line 5 (case 2): room 99 is too small; rooms run from 100 to 999999999'],
  [withRoom('1000000000'), 'room 1000000000 is too large'],
  [withRoom('4294967396'), 'room 4294967396 is too large'],
  [withRoom('7'.repeat(999)), `room ${'7'.repeat(24)}... is too large`],
  [withRoom('\x1bc\0\u202e'), 'found "\\x1bc\\x00\\u{202e}"'],
  ...['-200', '+200', '200.0', '2e2', '20O', '200à', '200:', '200²'].map((token) => [
    withRoom(token),
    `line 5 (case 2): found "${token}"; expected room 3 of 7, in digits only`,
  ]),
  [undefined, 'expected a string or a Uint8Array'],
])('refuses input %#: $1', (text, message) => {
  expect(() => parseInput(text)).toThrow(InputError);
  expect(() => parseInput(text)).toThrow(message);
});

test.each([
  ['0\n', false],
  ['2\n4\n', false],
  ['0 4\n', true],
  ['4 0\n', true],
  ['2 4 5\n', false],
  ['2 4 0\n', false],
])('whether the refusal of %j blames a first line of two numbers', (text, isBlamed) => {
  expect(() => parseInput(text)).toThrow(isBlamed ? /The first line has two numbers/ : /^(?!.*two numbers)/);
});

test('an input may have 256 MiB, but no more', () => {
  const file = new Uint8Array(256 * 2 ** 20 + 1);
  file.set(Buffer.from('0\n'));
  expect(() => parseInput(file)).toThrow('the input is too large; the limit is 256 MiB');
  expect(() => parseInput(file.subarray(0, -1))).toThrow('t = 0 is too small');
});

test('an input with exactly the most cases and rooms is read whole', () => {
  const cases = [...readInput(Buffer.from(SAMPLE_IN), { cases: 3, rooms: 15 })];
  expect(cases).toEqual(SAMPLE_PROBLEMS.map(({ groups, rooms }) => ({ groups, rooms: Int32Array.from(rooms).sort() })));
});
