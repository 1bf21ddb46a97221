import { isUtf8 } from 'node:buffer';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { END, endOfLine, NOT_DIGITS, plainText, Scanner, widthAt } from '../../src/text/scanner.js';

const scannerOf = (text) => new Scanner(Buffer.from(text), plainText);

const token = fc.oneof(
  { weight: 5, arbitrary: fc.integer({ min: 100, max: 999_999_999 }).map(String) },
  fc.constantFrom('0', '99', '100', '0100', '999999999', '1000000000', '4294967396', '100x', ':', '100:', '/100'),
);
const gap = fc.constantFrom(' ', ' ', '\n', '\r', '\r\n', '\t', '  ');
const anyText = fc
  .tuple(fc.array(fc.tuple(gap, token)), fc.oneof(gap, fc.constant('')))
  .map(([parts, end]) => `1${parts.flat().join('')}${end}`);

test('the scanner finds the tokens that splitting finds, each on its line', () => {
  const property = fc.property(anyText, (text) => {
    const scanner = scannerOf(text);
    for (const { 0: word, index } of text.matchAll(/\S+/g)) {
      const value = /^\d+$/.test(word) ? Number(word) : NOT_DIGITS;
      const line = text.slice(0, index).split(/\r\n|\r|\n/).length;
      expect([scanner.next(), scanner.token(), scanner.line()]).toEqual([value, word, line]);
      expect(endOfLine(scanner.bytes, index)).toBe(index + text.slice(index).search(/[\r\n]|$/));
      if (value === NOT_DIGITS) return;
    }
    expect([scanner.next(), scanner.next(), scanner.start]).toEqual([END, END, text.trimEnd().length]);
  });
  fc.assert(property);
});

test('the fast path stores only plain rooms, and the slow path goes on where it stopped', () => {
  const property = fc.property(anyText, fc.nat(9), (text, space) => {
    const words = text.trim().split(/\s+/).slice(1);
    const [fast, slow] = [scannerOf(text), scannerOf(text)];
    const rooms = new Int32Array(space);
    fast.next();
    const count = fast.readPlainRooms(rooms, 0);
    const stored = [...rooms.subarray(0, count)].map(String);
    expect(count).toBeLessThanOrEqual(space);
    expect(stored).toEqual(words.slice(0, count));
    expect(stored.filter((word) => !/^\d{3,9}$/.test(word))).toEqual([]);
    for (let i = 0; i <= count; i++) slow.next();
    expect(fast.next()).toBe(slow.next());
  });
  fc.assert(property, { numRuns: 1000 });
});

test('the fast path does take plain rooms', () => {
  const scanner = scannerOf(`1 100\n999999999\r2000 ${' '.repeat(10)}`);
  scanner.next();
  expect(scanner.readPlainRooms(new Int32Array(9), 0)).toBe(3);
});

test('a character is as wide as UTF-8 makes it, and a byte that starts none stands alone', () => {
  // The second byte is any that is right after this first one, or else ASCII.
  for (let first = 0; first < 256; first++) {
    for (let tail = 0; tail <= 3; tail++) {
      const bytes = Uint8Array.of(
        first,
        ...[first >= 0xed && first !== 0xf0 ? 0x80 : 0xa0, 0x80, 0x80].slice(0, tail),
        0x31,
      );
      expect(widthAt(bytes, 0)).toBe([2, 3, 4].find((width) => first > 0x7f && isUtf8(bytes.subarray(0, width))) ?? 1);
    }
  }
});
