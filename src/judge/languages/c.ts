import { inFirstDialect } from './compile-error.js';
import { buildTwice, findCompiler, isClang } from './gcc.js';
import type { Build, Solution } from './solution.js';

/** Errors to Clang, and only warnings to Codeforces' GCC 5. A new GCC needs -fpermissive for them. */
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
  // A file that is no C11 may be in the compiler's own standard.
  return inFirstDialect([['-std=gnu11', ...lenient], lenient], (options) => buildTwice(compiler, options, build));
}
