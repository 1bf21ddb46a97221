// Reading what a compiler said. The patterns here choose what to show, and never decide a verdict.
import { sep } from 'node:path';
import { type Source, withOwnName } from './source.js';

/** The program does not compile. The message is the compiler's, and `tool` is the compiler's name and version. */
export class CompileError extends Error {
  constructor(
    message: string,
    readonly tool?: string,
  ) {
    super(message);
  }
}

/** `a.cpp:3:5: `, `a.pas(3,5) ` or `collect2: `. Quoted source lines are indented, so they do not match. */
const PLACE = /\S.*?(:\d+:|\d\):?|:) /;
/** `error: `, `fatal error: `, `error[E0425]: ` or `error CS1002: `. */
const SEVERITY = /((fatal )?error( ?\[?[a-z]+\d+\]?)?|fatal): /;
const LINKER_ERROR = /\S.*(undefined reference|multiple definition|relocation truncated)|Undefined symbols/;
const ERROR = new RegExp(`^((${PLACE.source})?${SEVERITY.source}|${LINKER_ERROR.source})`, 'i');

/**
 * Messages that only say that the dialect is wrong: an old compiler does not know it, or an ES module was read as
 * CommonJS.
 */
const WRONG_DIALECT = [
  /unrecognized command.line option .-std=|invalid value .* in '-std=/,
  /argument for `--edition`|edition 2024 is unstable/,
  /SyntaxError: .*(outside a module|token 'export'|top level bodies of modules)|Top-level await is/,
];

export const errorsIn = (message: string): string[] => message.split('\n').filter((line) => ERROR.test(line));

/** Given to `catch`, it returns a compile error as a value, and throws any other error again. */
export function keepCompileError(error: unknown): CompileError {
  if (error instanceof CompileError) return error;
  throw error;
}

/** Drops all that comes before a message's first error, such as pages of warnings. */
export function fromFirstError(message: string): string {
  const lines = message.split('\n');
  const first = lines.findIndex((line) => ERROR.test(line));
  if (first < 0) return message;
  // For an error inside a template, GCC names the contestant's line ahead of it.
  const lead = lines.slice(0, first).findLast((line) => /required from here|: warning: /.test(line));
  return [...(lead?.includes('required from here') ? [lead] : []), ...lines.slice(first)].join('\n');
}

/** The first error of GCC or Clang, as one line. One inside a library's template gets the line that used it. */
export function firstErrorLine(message: string, source: Source, folder: string): string {
  const lines = fromFirstError(message).split('\n');
  const start = lines.findIndex((line) => ERROR.test(line));
  const end = lines.findIndex((line, index) => index > start && ERROR.test(line));
  const error = lines[Math.max(start, 0)];
  // GCC names that line before the error, and Clang in a note after it.
  const notes = lines.slice(start, end < 0 ? undefined : end).filter((line) => line.includes('requested here'));
  const ownLine = [error, lines[0], ...notes].find((line) => line.startsWith(`${source.copyName}:`));
  // The folders of a header would fill the terminal's width.
  if (!ownLine) return withOwnName(error.replace(/^.*?[\\/](?=[^\\/]*:\d+:)/, ''), source);
  return aboutOwnFile(`${ownLine.split(' ')[0]} ${error.replace(PLACE, '')}`, source, folder);
}

/** A compiler's message, about the contestant's own file and not about our copy in `folder`. */
export const aboutOwnFile = (message: string, source: Source, folder: string): string =>
  withOwnName(message.replaceAll(folder + sep, ''), source);

/** When several dialects refuse a file, it was most likely written in the one that finds the fewest errors. */
export function likeliestRefusal(refusals: CompileError[]): CompileError {
  const fitting = refusals.filter(({ message }) => !WRONG_DIALECT.some((pattern) => pattern.test(message)));
  return fitting.sort((a, b) => errorsIn(a.message).length - errorsIn(b.message).length)[0] ?? refusals[0];
}

/** The result of the first dialect in which a file compiles. @throws CompileError if there is none. */
export async function inFirstDialect<D, T>(dialects: D[], compileAs: (dialect: D) => Promise<T>): Promise<T> {
  const refusals: CompileError[] = [];
  for (const dialect of dialects) {
    const result = await compileAs(dialect).catch(keepCompileError);
    if (!(result instanceof CompileError)) return result;
    refusals.push(result);
  }
  throw likeliestRefusal(refusals);
}
