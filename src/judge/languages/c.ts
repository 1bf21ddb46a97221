import { inFirstDialect } from './compile-error.js';
import { buildTwice, findCompiler, isClang } from './gcc.js';
import type { Build, Solution } from './solution.js';
import { asOnWindows } from './system-macros.js';

/** These are errors to Clang, but only warnings to the old GCC on Codeforces. A new GCC needs -fpermissive for them. */
const OLD_HABITS = [
  'implicit-int',
  'implicit-function-declaration',
  'int-conversion',
  'incompatible-pointer-types',
  'return-type',
];

export async function buildC(build: Build): Promise<Solution> {
  const compiler = await findCompiler(['gcc', 'clang'], 'CC', build);
  const lenient = isClang(compiler) ? OLD_HABITS.map((name) => `-Wno-error=${name}`) : ['-fpermissive'];
  // A file that does not compile as C11 gets a second try in the compiler's default standard.
  const dialects = [['-std=gnu11', ...lenient], lenient];
  return asOnWindows(build, (attempt) => inFirstDialect(dialects, (options) => buildTwice(compiler, options, attempt)));
}
