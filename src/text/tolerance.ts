// An input is read as a person reads it: what cannot be seen is not there, what sets numbers apart is a gap, and the
// lines that only frame the numbers are passed over.
import { decode } from './decode.js';
import { CaseReader } from './read-cases.js';
import { type Alphabet, endOfLine, GAP, NOT_DIGITS, OTHER, plainText, Scanner, UNSEEN, widthAt } from './scanner.js';

/** Ctrl-Z is how DOS ends a file. */
const INVISIBLE = /[\p{Cf}\p{Default_Ignorable_Code_Point}\cZ]/u;
const SEPARATOR = /^[\p{White_Space},;、"'[\]\p{Pi}\p{Pf}]$/u;

/** On its own it is no UTF-8, but the no-break space of most code pages. */
const LEGACY_SPACE = 0xa0;

function meaningOf(character: string): number {
  // Chinese and Japanese keyboards type wide, narrow and small twins of the usual signs, and wide digits.
  const usual = /[\ufe10-\uffef]/.test(character) ? character.normalize('NFKC') : character;
  if (INVISIBLE.test(usual)) return UNSEEN;
  if (SEPARATOR.test(usual)) return GAP;
  return /^\d$/.test(usual) ? Number(usual) : OTHER;
}

/** By the bytes of a character. */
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

/** Text in an unknown code page is no UTF-8, and there nearly every byte past ASCII belongs to a letter. */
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
