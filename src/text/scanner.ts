import { MAX_ROOM, MIN_ROOM } from '../problem/limits.js';
import { decode } from './decode.js';
import { excerpt } from './quote.js';

const TAB: number = 0x09;
export const LF: number = 0x0a;
export const CR: number = 0x0d;
export const SPACE: number = 0x20;
export const ZERO: number = 0x30;

const ROOM_DIGITS: number = String(MAX_ROOM).length;

/** What `next` returns in place of a number. */
export const END: number = -1;
export const NOT_DIGITS: number = -2;

/** More than any message shows of a token. */
const TOKEN_BYTES: number = 128;

/** The length in bytes of the separator at a position, or 0 if there is none. */
export type Separator = (bytes: Uint8Array, at: number) => number;

/** Reads numbers straight from bytes. Text and line numbers are worked out only when a message needs them. */
export class Scanner {
  /** Where the token that `next` read starts. At END, where the last token ends. */
  start: number = 0;
  /** Where reading goes on. */
  position: number = 0;

  constructor(
    readonly bytes: Uint8Array,
    private readonly separator: Separator,
  ) {}

  /** The next token's value, END or NOT_DIGITS. A value past 2^53 is rounded, and is out of every range anyway. */
  next(): number {
    const { bytes, separator } = this;
    const end = bytes.length;
    let at = this.position;
    while (at < end) {
      const width = separator(bytes, at);
      if (width === 0) break;
      at += width;
    }
    this.start = at < end ? at : this.position;
    if (at >= end) return END;
    let value = 0;
    for (; at < end; at++) {
      const digit = bytes[at] - ZERO;
      if (digit < 0 || digit > 9) break;
      value = value * 10 + digit;
    }
    this.position = at;
    return at === end || separator(bytes, at) > 0 ? value : NOT_DIGITS;
  }

  /**
   * The fast path after a call of `next`: stores rooms from `rooms[from]` on while they are plainly written, and
   * returns the index that it reached. It makes no calls, so that the JIT has it compiled early.
   */
  readPlainRooms(rooms: Int32Array, from: number): number {
    const { bytes } = this;
    // Stopping one room short of the end saves a test on every byte.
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
    // Inside a UTF-8 character, a byte may look like a code page's separator.
    while (end < last && (this.separator(this.bytes, end) === 0 || isInsideCharacter(this.bytes, end))) end++;
    return excerpt(decode(this.bytes.subarray(start, end)));
  }

  /** The line of a position, from 1. LF, CRLF and CR each end a line. */
  line(position: number = this.start): number {
    const { bytes } = this;
    let line = 1;
    for (let at = 0; at < position; at++) {
      if (bytes[at] === LF || (bytes[at] === CR && bytes[at + 1] !== LF)) line++;
    }
    return line;
  }
}

const isInsideCharacter = (bytes: Uint8Array, at: number): boolean => bytes[at] >> 6 === 0b10 && bytes[at - 1] >= 0x80;

export const whitespace: Separator = (bytes, at) => {
  const byte = bytes[at];
  return byte === SPACE || byte === LF || byte === CR || byte === TAB ? 1 : 0;
};

/** Where the line that holds a position ends. */
export function endOfLine(bytes: Uint8Array, position: number): number {
  let at = position;
  while (at < bytes.length && bytes[at] !== LF && bytes[at] !== CR) at++;
  return at;
}
