// What an input may hold besides numbers, because people copy it from pages and save it from spreadsheets.
import { decode } from './decode.js';
import { endOfLine, NOT_DIGITS, Scanner, type Separator, whitespace } from './scanner.js';

const COMMA: number = 0x2c;
const SEMICOLON: number = 0x3b;

/** Enough of a heading to tell UTF-8 from a code page. */
const HEADING_BYTES: number = 256;

const anySeparator: Separator = (bytes, at) => {
  const byte = bytes[at];
  if (byte >= 0x80) return noBreakSpace(bytes, at);
  return byte === COMMA || byte === SEMICOLON ? 1 : whitespace(bytes, at);
};

/** U+00A0 as a Windows code page or UTF-8 writes it, and its kin U+2007 and U+202F. */
const noBreakSpace: Separator = (bytes, at) => {
  if (bytes[at] === 0xa0) return 1;
  if (bytes[at] === 0xc2 && bytes[at + 1] === 0xa0) return 2;
  return bytes[at] === 0xe2 && bytes[at + 1] === 0x80 && (bytes[at + 2] === 0x87 || bytes[at + 2] === 0xaf) ? 3 : 0;
};

function startsWithLetter(bytes: Uint8Array, start: number, end: number): boolean {
  if (bytes[start] < 0x80) return /[a-z]/i.test(String.fromCharCode(bytes[start]));
  const line = decode(bytes.subarray(start, Math.min(end, start + HEADING_BYTES)));
  // A line that is no UTF-8 is in some code page, where nearly every byte past ASCII belongs to a letter.
  return /^\p{L}|\uFFFD/u.test(line);
}

/** A scanner for UTF-8 input that takes every separator and starts after any heading lines. */
export function tolerantScanner(bytes: Uint8Array): Scanner {
  const scanner = new Scanner(bytes, anySeparator);
  let afterHeadings = 0;
  while (scanner.next() === NOT_DIGITS) {
    const end = endOfLine(bytes, scanner.start);
    if (!startsWithLetter(bytes, scanner.start, end)) break;
    afterHeadings = end;
    scanner.position = end;
  }
  scanner.position = afterHeadings;
  return scanner;
}
