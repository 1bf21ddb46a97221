import { MIN_ROOM, ROOM_DIGITS } from '../problem/limits.js';
import { decode } from './decode.js';
import { excerpt } from './quote.js';

const TAB = 0x09;
export const LF = 0x0a;
export const CR = 0x0d;
export const SPACE = 0x20;
export const MINUS = 0x2d;
export const ZERO = 0x30;

/** What `next` returns in place of a number. */
export const END = -1;
export const NOT_DIGITS = -2;

/** How many bytes of a token are decoded for a message, which shows fewer still. */
const TOKEN_BYTES = 128;

/**
 * What a character can mean if it is no digit. A GAP ends a number, and an UNSEEN one is skipped, even inside a number.
 */
export const GAP = -1;
export const UNSEEN = -2;
export const OTHER = -3;

/** The value of the digit at a position, or GAP, UNSEEN or OTHER. */
export type Alphabet = (bytes: Uint8Array, at: number) => number;

/** Reads numbers straight from bytes. Text and line numbers are worked out only when a message needs them. */
export class Scanner {
  /** Where the token that `next` read starts. At END, where the last token ends. */
  start = 0;
  /** Where reading goes on. */
  position = 0;

  constructor(
    readonly bytes: Uint8Array,
    private readonly alphabet: Alphabet,
  ) {}

  /** The next token's value, END or NOT_DIGITS. A value past 2^53 is rounded, and is out of every range anyway. */
  next(): number {
    const { bytes, alphabet } = this;
    let value = END;
    let at = this.position;
    this.start = at;
    for (; at < bytes.length; at += widthAt(bytes, at)) {
      const meaning = alphabet(bytes, at);
      if (meaning === GAP && value !== END) break;
      if (meaning === GAP || meaning === UNSEEN) continue;
      if (value === END) this.start = at;
      value = meaning === OTHER ? NOT_DIGITS : Math.max(value, 0) * 10 + meaning;
      if (meaning === OTHER) break;
    }
    if (value !== END) this.position = at;
    return value;
  }

  /**
   * The fast path, for use right after `next`. It stores rooms from `rooms[from]` on for as long as they are plainly
   * written, and returns the first index that it did not fill. It calls no functions, so the JIT compiles it early.
   */
  readPlainRooms(rooms: Int32Array, from: number): number {
    const { bytes } = this;
    // The loop stops one room short of the end of the bytes, so it need not test for that end on every byte.
    const lastGap = bytes.length - ROOM_DIGITS - 2;
    let gap = this.position;
    let count = from;
    while (count < rooms.length && gap <= lastGap) {
      let at = gap + 1;
      let byte = bytes[at];
      let room = 0;
      if (byte === ZERO) break;
      for (; (byte ^ ZERO) < 10 && at <= gap + ROOM_DIGITS; byte = bytes[++at]) room = (room * 10 + byte - ZERO) | 0;
      if (room < MIN_ROOM || (byte !== SPACE && byte !== LF && byte !== CR)) break;
      rooms[count++] = room;
      gap = at;
    }
    this.position = gap;
    return count;
  }

  /** A token as it was typed, fit for a message. */
  token(start: number = this.start): string {
    const last = Math.min(this.bytes.length, start + TOKEN_BYTES);
    let end = start;
    while (end < last && this.alphabet(this.bytes, end) !== GAP) end += widthAt(this.bytes, end);
    return excerpt(decode(this.bytes.subarray(start, end)));
  }

  /** The line of a position, from 1. */
  line(position: number = this.start): number {
    let line = 1;
    for (let at = 0; at < position; at++) {
      if (endsLine(this.bytes, at)) line++;
    }
    return line;
  }
}

/** ASCII digits, with spaces, tabs and line ends between them. */
export const plainText: Alphabet = (bytes, at) => {
  const byte = bytes[at];
  if ((byte ^ ZERO) < 10) return byte - ZERO;
  return byte === SPACE || byte === LF || byte === CR || byte === TAB ? GAP : OTHER;
};

/** The length in bytes of the UTF-8 character at a position. An invalid byte has length 1. */
export function widthAt(bytes: Uint8Array, at: number): number {
  if (bytes[at] < 0xc2 || bytes[at] > 0xf4) return 1;
  const width = Math.clz32(~bytes[at] << 24);
  for (let i = 1; i < width; i++) if (bytes[at + i] >> 6 !== 0b10) return 1;
  return width;
}

/** Whether a byte is the last of a line. LF, CRLF and CR each end a line. */
export const endsLine = (bytes: Uint8Array, at: number): boolean =>
  bytes[at] === LF || (bytes[at] === CR && bytes[at + 1] !== LF);

/** Where the line that holds a position ends. */
export function endOfLine(bytes: Uint8Array, position: number): number {
  let at = position;
  while (at < bytes.length && bytes[at] !== LF && bytes[at] !== CR) at++;
  return at;
}
