import { isUtf8 } from 'node:buffer';
import { basename, extname, join, resolve } from 'node:path';
import { writeTo } from '../../io/write.js';
import { decode, toUtf8, utf16Order } from '../../text/decode.js';

/** A contestant's file. */
export interface Source {
  readonly path: string;
  readonly name: string;
  /** The name for a copy: its own, if every compiler and system takes that. */
  readonly plainName: string;
  readonly text: string;
  /** Whether the file is in UTF-8, so that a tool can read it where it lies. */
  readonly isUtf8: boolean;
}

export function toSource(path: string, file: Buffer): Source {
  const name = basename(path);
  const stem = basename(name, extname(name));
  const plainName = (/^\w[\w.-]*$/.test(stem) ? stem : 'main') + extname(name).toLowerCase();
  const text = isUtf8(file) || utf16Order(file) ? decode(toUtf8(file)) : fromCodePage(file);
  return { path: resolve(path), name, plainName, text, isUtf8: isUtf8(file) };
}

/**
 * Nothing tells which code page it is, and a solution prints only digits. So it is enough that each byte past ASCII
 * becomes a letter of its own, which comments, strings and names all allow.
 */
function fromCodePage(file: Buffer): string {
  // A byte past ASCII, or a backslash after one that starts no escape: in Shift-JIS, 95 5C is one character.
  const suspects = /[\x80-\xff]|(?<=[\x80-\xff])\\(?![nrt"'])/g;
  const asLetter = (byte: string): string => String.fromCharCode(0x100 + byte.charCodeAt(0));
  return file.toString('latin1').replace(suspects, (byte) => (/\p{L}/u.test(byte) ? byte : asLetter(byte)));
}

export const isC = ({ plainName }: Source): boolean => plainName.endsWith('.c');

/** Writes a text into the folder of a build, and returns its name there. */
export function writeCopy(folder: string, name: string, text: string): string {
  writeTo(join(folder, name), text);
  return name;
}

const COMMENT = /\/\/.*|\/\*[\s\S]*?\*\//;
/** `"a \" b"` or `'\n'`. */
const LITERAL = /"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'/;
const COMMENT_OR_LITERAL = new RegExp(`${COMMENT.source}|${LITERAL.source}`, 'g');

/** C-like code with its comments and literals blanked, and its lines where they were. */
export const bareCode = (text: string): string => text.replace(COMMENT_OR_LITERAL, (part) => part.replace(/./g, ' '));

/** Bare code with a semicolon in place of each block that is closed. */
export function withoutBlocks(code: string): string {
  const folded = code.replace(/\{[^{}]*\}/g, ';');
  return folded === code ? code : withoutBlocks(folded);
}
