import { basename, extname, join, parse, resolve } from 'node:path';
import { writeTo } from '../../io/write.js';
import { type Disguise, hideLocalPaths, withPathsAsWritten } from './local-paths.js';
import { withMacrosAsWritten } from './renamed-macros.js';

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
  /** The text of our copy. Its lines and columns are those of the file. */
  readonly text: string;
  readonly disguises: Disguise[];
}

/**
 * A character of Shift-JIS may end in the byte of a backslash. At the end of a comment, C would join the next line to
 * it. Inside a string, Java and others would refuse it as an unknown escape.
 */
const STRAY_BACKSLASH = /(?<=\P{ASCII})\\(?=[\P{ASCII} :=,!%]|$(?<=\/\/.*))/gmu;

/** For a file in a legacy code page. In Unicode, every backslash is one that its author wrote. */
export const withoutStrayBackslashes = (text: string): string => text.replace(STRAY_BACKSLASH, '\uFFFD');

export function toSource(path: string, written: string): Source {
  const name = basename(path);
  const copyName = COPY + extname(name).toLowerCase();
  return { path: resolve(path), name, copyName, ...hideLocalPaths(written) };
}

export const isC = ({ copyName }: Source): boolean => copyName.endsWith('.c');

/** Splits code into lines as a compiler counts them: a CR alone ends a line too. */
export const linesOf = (code: string): string[] => code.split(/\r\n?|\n/);

/** Puts the contestant's own names back where a text names our copy, or something that we changed in it. */
export function withOwnName(text: string, { name, copyName, disguises }: Source): string {
  const stem = parse(name).name;
  const className = stem.replace(/[^\p{L}\d]/gu, '_').replace(/^./, (first) => first.toUpperCase());
  return withMacrosAsWritten(withPathsAsWritten(text, disguises))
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

const PYTHON_COMMENT_OR_LITERAL = new RegExp(`#.*|("""|''')[^]*?\\1|${LITERAL.source}`, 'g');

/** Drops the comments and literals of Python. */
export const barePython = (text: string): string => text.replace(PYTHON_COMMENT_OR_LITERAL, '');

/** Replaces each complete `{...}` in bare code with a semicolon. Only the blocks that are still open remain. */
export function withoutBlocks(code: string): string {
  const folded = code.replace(/\{[^{}]*\}/g, ';');
  return folded === code ? code : withoutBlocks(folded);
}
