// Reading an input that someone has pasted or typed. Invisible characters are ignored, any usual separator ends a
// number, and headings and Markdown around the numbers are skipped.
import { decode } from './decode.js';
import { CaseReader } from './read-cases.js';
import { type Alphabet, endOfLine, GAP, NOT_DIGITS, OTHER, plainText, Scanner, UNSEEN, widthAt } from './scanner.js';

/** Ctrl-Z is how DOS ends a file. */
const INVISIBLE = /[\p{Cf}\p{Default_Ignorable_Code_Point}\cZ]/u;
const SEPARATOR = /^[\p{White_Space},;、"'[\]\p{Pi}\p{Pf}]$/u;

/** This byte alone is invalid in UTF-8, but it is the no-break space of most code pages. */
const LEGACY_SPACE = 0xa0;

function meaningOf(character: string): number {
  // Chinese and Japanese keyboards type wide digits, and wide or small forms of the usual signs. NFKC makes them plain.
  const usual = /[\ufe10-\uffef]/.test(character) ? character.normalize('NFKC') : character;
  if (INVISIBLE.test(usual)) return UNSEEN;
  if (SEPARATOR.test(usual)) return GAP;
  return /^\d$/.test(usual) ? Number(usual) : OTHER;
}

/** The meanings found so far. The key is a character's bytes, packed into one number. */
const meanings = new Map<number, number>([[LEGACY_SPACE, GAP]]);

const pastedText: Alphabet = (bytes, at) => {
  const plain = plainText(bytes, at);
  if (plain !== OTHER) return plain;
  const end = at + widthAt(bytes, at);
  let key = 0;
  for (let i = at; i < end; i++) key = (key << 8) | bytes[i];
  const meaning = meanings.get(key) ?? meaningOf(decode(bytes.subarray(at, end)));
  meanings.set(key, meaning);
  return meaning;
};

/** A Markdown heading or fence, or a line with nothing to read. */
const isMarkup = (line: string): boolean => /^(#|```|~~~)/.test(line) || !/[\p{L}\p{N}]/u.test(line);

/** A letter comes before any digit, as in `**Input 1**`. */
const LETTER_FIRST = /^\P{N}*?\p{L}/u;

/**
 * A heading is markup, or starts with a word. In a legacy code page that word cannot be decoded, so a line that starts
 * past ASCII and has invalid bytes counts too.
 */
const isHeading = (line: string): boolean =>
  isMarkup(line) || LETTER_FIRST.test(line) || (line > '\x7f' && line.includes('\ufffd'));

function skipLines(scanner: Scanner, isFrame: (line: string) => boolean): void {
  let after = scanner.position;
  while (scanner.next() === NOT_DIGITS) {
    const end = endOfLine(scanner.bytes, scanner.start);
    if (!isFrame(decode(scanner.bytes.subarray(scanner.start, end)))) break;
    after = end;
    scanner.position = end;
  }
  scanner.position = after;
}

/** A scanner for UTF-8 input that starts after any heading lines. */
export function tolerantScanner(bytes: Uint8Array): Scanner {
  const scanner = new Scanner(bytes, pastedText);
  skipLines(scanner, isHeading);
  return scanner;
}

export class TolerantReader extends CaseReader {
  /** Words after the last case may be a sign of a wrong count, so only markup is passed over. */
  protected override afterLastCase(): void {
    skipLines(this.scanner, isMarkup);
  }
}
