// PrintedSchedule what a compiler said.

/** The program does not compile; the message is the compiler's. */
export class CompileError extends Error {}

/** `a.cpp:3:5: `, `a.pas(3,5) ` or `collect2: `. Quoted source lines are indented, so they do not match. */
const PLACE = /\S.*?(:\d+:|\d\):?|:) /;
/** `error: `, `fatal error: `, `error[E0425]: ` or `error CS1002: `. */
const SEVERITY = /((fatal )?error( ?\[?[a-z]+\d+\]?)?|fatal): /;
const LINKER_ERROR = /\S.*(undefined reference|multiple definition)|Undefined symbols/;
const ERROR = new RegExp(`^((${PLACE.source})?${SEVERITY.source}|${LINKER_ERROR.source})`, 'i');

/** A message from its first error on, however many warnings come before that. */
export function fromFirstError(message: string): string {
  const lines = message.split('\n');
  const first = lines.findIndex((line) => ERROR.test(line));
  if (first < 0) return message;
  // For an error inside a template, GCC names the contestant's line ahead of it.
  const lead = lines.slice(0, first).findLast((line) => /required from here|: warning: /.test(line));
  return [...(lead?.includes('required from here') ? [lead] : []), ...lines.slice(first)].join('\n');
}

/**
 * The result of the first dialect in which a file compiles.
 * @throws CompileError of the dialect that finds the fewest errors in it, which is the likeliest to be meant.
 */
export async function inFirstDialect<T>(dialects: string[], compileAs: (dialect: string) => Promise<T>): Promise<T> {
  const refusals: CompileError[] = [];
  for (const dialect of dialects) {
    try {
      return await compileAs(dialect);
    } catch (error) {
      if (!(error instanceof CompileError)) throw error;
      refusals.push(error);
    }
  }
  const errorsIn = ({ message }: CompileError): number => {
    const errors = message.split('\n').filter((line) => ERROR.test(line));
    // An old compiler refuses the option itself.
    return dialects.some((dialect) => errors[0]?.includes(dialect)) ? Number.MAX_SAFE_INTEGER : errors.length;
  };
  throw refusals.sort((a, b) => errorsIn(a) - errorsIn(b))[0];
}
