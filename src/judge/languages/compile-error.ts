// PrintedSchedule what a compiler said.

/** The program does not compile; the message is the compiler's. */
export class CompileError extends Error {}

/** `a.cpp:3:5: `, `a.pas(3,5) ` or `collect2: `. Quoted source lines are indented, so they do not match. */
const PLACE = /\S.*?(:\d+:|\d\):?|:) /;
/** `error: `, `fatal error: `, `error[E0425]: ` or `error CS1002: `. */
const SEVERITY = /((fatal )?error( ?\[?[a-z]+\d+\]?)?|fatal): /;
export const LINKER_ERROR = /\S.*(undefined reference|multiple definition|relocation truncated)|Undefined symbols/;
const ERROR = new RegExp(`^((${PLACE.source})?${SEVERITY.source}|${LINKER_ERROR.source})`, 'i');

/** How an old compiler refuses a dialect, and how Node or esbuild refuses an ES module as CommonJS. */
const WRONG_DIALECT = [
  /unrecognized command.line option .-std=|invalid value .* in '-std=/,
  /argument for `--edition`|edition 2024 is unstable/,
  /SyntaxError: .*(outside a module|token 'export'|top level bodies of modules)|Top-level await is/,
];

export const errorsIn = (message: string): string[] => message.split('\n').filter((line) => ERROR.test(line));

/** For `catch`, to make a refusal a value. */
export function keepCompileError(error: unknown): CompileError {
  if (error instanceof CompileError) return error;
  throw error;
}

/** A message from its first error on, however many warnings come before that. */
export function fromFirstError(message: string): string {
  const lines = message.split('\n');
  const first = lines.findIndex((line) => ERROR.test(line));
  if (first < 0) return message;
  // For an error inside a template, GCC names the contestant's line ahead of it.
  const lead = lines.slice(0, first).findLast((line) => /required from here|: warning: /.test(line));
  return [...(lead?.includes('required from here') ? [lead] : []), ...lines.slice(first)].join('\n');
}

/** Of the refusals of one file in several dialects, that with the fewest errors is the likeliest to be meant. */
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
