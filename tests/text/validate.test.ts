import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseInput } from '../../src/index.js';
import { validateInput } from '../../src/text/validate.js';
import { inputText } from '../support/naive.js';
import { anyInput, largeProblem, utf16le } from '../support/problems.js';

const succeeds = (action) => {
  try {
    return action() ?? true;
  } catch {
    return false;
  }
};

test('a text is valid exactly when it is the plain form of a legal input', () => {
  const insert = fc.constantFrom('', ' ', '\n', '\r', '\t', '0', '1', ',', '-', '[', '\u200b', '\u3000', '\x1a');
  const property = fc.property(anyInput, fc.nat(), fc.nat(1), insert, (problems, seed, cut, inserted) => {
    const plain = inputText(problems);
    const text = [...plain].toSpliced(seed % (plain.length + 1), cut, inserted).join('');
    expect(succeeds(() => validateInput(Buffer.from(text)))).toBe(succeeds(() => inputText(parseInput(text)) === text));
  });
  fc.assert(property, { numRuns: 3000 });
});

test.each([
  ['', 'line 1: the input ends early; expected 1 number'],
  ['1\r\n1 1\r\n100\r\n', 'line 1: the line ends with CRLF; expected LF alone'],
  ['1\r1 1\r100\r', 'line 1: the line ends with CR; expected LF alone'],
  ['\ufeff1\n1 1\n100\n', 'line 1: the file starts with a byte-order mark'],
  [utf16le('1\n1 1\n100\n'), 'line 1: the line has a NUL byte, as UTF-16 does'],
  ['1\n\n1 1\n100\n', 'line 2 (case 1): the line is empty'],
  ['1\n 1 1\n100\n', 'line 2 (case 1): the line starts with a space'],
  ['1\n1 1\n100 \n', 'line 3 (case 1): the line ends with a space'],
  ['1\n1  1\n100\n', 'line 2 (case 1): the line has a tab or a run of spaces'],
  ['1\n1 1\n0100\n', 'line 3 (case 1): a number has a leading zero'],
  ['1\n1 1\n+100\n', 'line 3 (case 1): found "+100"'],
  ['1\n1 2\n100\n200\n', 'line 3 (case 1): expected 2 numbers on the line; found 1'],
  ['1\n1 1 100\n', 'line 2 (case 1): expected 2 numbers on the line; found more'],
  ['1\n1 1\n100', 'line 3 (case 1): the last line has no LF at its end'],
  ['1\n1 1\n100\n\n', 'line 4: nothing may follow the last line'],
  ['1001\n', 'line 1: t = 1001 is too large; the number of test cases runs from 1 to 1000'],
  ['1\n1 100001\n', 'line 2 (case 1): m = 100001 is too large'],
  [
    inputText([largeProblem(), largeProblem(1)]),
    'line 4 (case 2): m = 1 is too large; the limit is 100000 rooms in all',
  ],
  ['1\n1 2\n100 100\n', 'line 3 (case 1): room 100 is listed twice'],
])('refuses input %#: $1', (text, message) => {
  expect(() => validateInput(Buffer.from(text))).toThrow(message);
});

test('a file past the size limit is refused for that', () => {
  expect(() => validateInput(new Uint8Array(256 * 2 ** 20 + 1))).toThrow('the input is too large');
});
