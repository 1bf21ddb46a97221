// Telling a C++ error that every standard would report, which saves compiling the file under each.
import { type CompileError, LINKER_ERROR } from './compile-error.js';

/** In GCC's words and in Clang's. */
const SLIPS = [
  /expected (.[;,)}\]]|initializer before|primary-expression before .[;,)])/,
  /stray |missing terminating|extraneous closing|without a previous|No such file|file not found/,
  /redeclaration of|redefinition of|conflicting declaration|too (few|many) arguments to function/,
  /invalid (types|operands of types|conversion from)|cannot convert ['‘]\w|lvalue required/,
  // Everyday functions that no standard has given another form.
  /no matching function for call to .(.*::)?(max|min|sort|reverse|\w+_bound|make_pair|push|push_back|resize|assign)\(/,
  // C++20 derives one comparison from another, and prints durations and pointers.
  /no match for .operator(<<|>>|[-+*/%]=?)['’](?!.*(chrono|unique_ptr))/,
  LINKER_ERROR,
];

/** `'sorte' was not declared` and `no member named 'sise'`, with their kin. */
const NAME_FIRST = /(\w+)['’] (?:was not declared|has not been declared|is not a member|does not name a)/;
const NAME_LAST = /(?:named|undeclared identifier|type name) ['‘](\w+)/;

/** Words and signs that the standards read differently, so that a right file may seem to have a typo. */
const NEW_SYNTAX = /<=>|\b(concept|requires|consteval|constinit|char8_t|u8|co_\w+|__cplusplus|__cpp_\w+)\b/;

/** Gives the file with all its headers, under the oldest standard and under the newest. */
type Preprocess = () => Promise<(string | CompileError)[]>;

export async function isTypo(error: string, code: string, preprocess: Preprocess): Promise<boolean> {
  if (NEW_SYNTAX.test(code)) return false;
  const name = (NAME_FIRST.exec(error) ?? NAME_LAST.exec(error))?.[1];
  if (!name) return SLIPS.some((slip) => slip.test(error));
  const [oldest, newest] = await preprocess();
  if (typeof oldest !== 'string' || typeof newest !== 'string') return false;
  // A standard that adds a name to the library mentions it more often.
  const word = new RegExp(`\\b${name}\\b`);
  return oldest.split(word).length === newest.split(word).length;
}
