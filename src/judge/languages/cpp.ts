// C++, in whichever standard takes the file.
import { CompileError, errorsIn, keepCompileError, likeliestRefusal } from './compile-error.js';
import { buildTwice, findCompiler, isClang, runCompiler } from './gcc.js';
import type { Build, Solution } from './solution.js';
import { bareCode } from './source.js';
import { isTypo } from './typo.js';

// Under the names that older compilers know too.
const CPP14 = '-std=gnu++14';
const CPP17 = '-std=gnu++1z';
const CPP20 = '-std=gnu++2a';
const CPP23 = '-std=gnu++2b';

/** Such as `ranges::sort` or `s.contains(`. It only decides which standard is tried first. */
const NEWER_WORD = /\b(ranges|views|numbers)::|<=>|\b(concept|requires|consteval|span)\b/;
const NEWER_CALL = /(\.(contains|starts_with|ends_with)|\b(ssize|popcount|bit_width|countr_zero|erase_if))\(/;

/** An error inside <filesystem>, which MinGW 8.1 cannot compile, and <bits/stdc++.h> includes from C++17 on. */
const IN_FILESYSTEM = /[\\/](fs_path\.h|filesystem):\d+/;

export async function buildCpp(build: Build): Promise<Solution> {
  const compiler = await findCompiler(['g++', 'clang++'], 'CXX', build);
  const lenient = isClang(compiler) ? ['-Wno-register', '-Wno-c++11-narrowing'] : [];
  const buildAs = (standard: string): Promise<Solution> => buildTwice(compiler, [standard, ...lenient], build);
  const runAside = (...options: string[]): Promise<string | CompileError> => {
    const folder = build.workspace.newFolder('aside');
    return runCompiler(compiler, [...options, ...lenient], { ...build, folder }, []).catch(keepCompileError);
  };

  // C++17 compiles soonest, so it is tried first unless the code looks newer.
  const code = bareCode(build.source.text);
  const likeliest = NEWER_WORD.test(code) || NEWER_CALL.test(code) ? CPP20 : CPP17;
  const first = await buildAs(likeliest).catch(keepCompileError);
  if (!(first instanceof CompileError)) return first;

  const [error = ''] = errorsIn(first.message);
  if (IN_FILESYSTEM.test(error)) return buildAs(CPP14);
  if (await isTypo(error, code, () => Promise.all([CPP17, CPP23].map((each) => runAside(each, '-E', '-P')))))
    throw first;

  const others = [CPP20, CPP23, CPP17].filter((standard) => standard !== likeliest);
  const checks = await Promise.all(others.map((standard) => runAside(standard, '-fsyntax-only')));
  const fitting = others.find((_, index) => !(checks[index] instanceof CompileError));
  if (fitting) return buildAs(fitting);
  throw likeliestRefusal([first, ...checks.filter((check) => check instanceof CompileError)]);
}
