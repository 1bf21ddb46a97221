import { isUtf8 } from 'node:buffer';
import { basename, extname, join, parse, resolve } from 'node:path';
import { writeTo } from '../../io/write.js';
import { decode, toUtf8, utf16Order } from '../../text/decode.js';

/**
 * The name of our copy of a file. It is plain ASCII, so that every compiler can open it. It is also unusual, so that it
 * is never mistaken for a module that the program imports, or for a file that a bundler's `#line` names.
 */
const COPY = 'cf2111d-judged';
/** Kotlin names a class after the file. */
const COPY_AS_CLASS = 'Cf2111d_judged';

/** A contestant's file. */
export interface Source {
  readonly path: string;
  readonly name: string;
  readonly copyName: string;
  readonly text: string;
  /** Whether the file is in UTF-8, so that a tool can read it where it lies. */
  readonly isUtf8: boolean;
}

export function toSource(path: string, file: Buffer): Source {
  const name = basename(path);
  const copyName = COPY + extname(name).toLowerCase();
  const text = isUtf8(file) || utf16Order(file) ? decode(toUtf8(file)) : fromCodePage(file);
  return { path: resolve(path), name, copyName, text, isUtf8: isUtf8(file) };
}

/**
 * Decodes a file in a legacy code page. We cannot tell which one it is, but that does not matter, since a solution
 * prints only digits. So each byte past ASCII becomes a distinct letter, which comments, strings and names all allow.
 */
function fromCodePage(file: Buffer): string {
  // A backslash after such a byte is replaced too, unless it starts a usual escape. In Shift-JIS, the bytes 95 5C are
  // one character, and 5C alone would be a backslash.
  const suspects = /[\x80-\xff]|(?<=[\x80-\xff])\\(?![nrt"'])/g;
  const asLetter = (byte: string): string => String.fromCharCode(0x100 + byte.charCodeAt(0));
  return file.toString('latin1').replace(suspects, (byte) => (/\p{L}/u.test(byte) ? byte : asLetter(byte)));
}

export const isC = ({ copyName }: Source): boolean => copyName.endsWith('.c');

/** Splits code into lines as a compiler counts them: a CR alone ends a line too. */
export const linesOf = (code: string): string[] => code.split(/\r\n?|\n/);

/** Puts the contestant's own name back where a text names our copy, or something that is named after it. */
export function withOwnName(text: string, { name, copyName }: Source): string {
  const stem = parse(name).name;
  const className = stem.replace(/[^\p{L}\d]/gu, '_').replace(/^./, (first) => first.toUpperCase());
  return text
    .replaceAll(`./${copyName}`, copyName)
    .replaceAll(copyName, () => name)
    .replaceAll(COPY, () => stem)
    .replaceAll(COPY_AS_CLASS, className);
}

/** Writes a text into the folder of a build, and returns its name there. */
export function writeCopy(folder: string, name: string, text: string): string {
  writeTo(join(folder, name), text);
  return name;
}

const COMMENT = /\/\/.*|\/\*[\s\S]*?\*\//;
/** `"a \" b"` or `'\n'`. */
const LITERAL = /"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'/;
const COMMENT_OR_LITERAL = new RegExp(`${COMMENT.source}|${LITERAL.source}`, 'g');

/** Blanks the comments and literals of C-like code. Every other character stays on its line and in its column. */
export const bareCode = (text: string): string => text.replace(COMMENT_OR_LITERAL, (part) => part.replace(/./g, ' '));

/** Replaces each complete `{...}` in bare code with a semicolon. Only the blocks that are still open remain. */
export function withoutBlocks(code: string): string {
  const folded = code.replace(/\{[^{}]*\}/g, ';');
  return folded === code ? code : withoutBlocks(folded);
}
