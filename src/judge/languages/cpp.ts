// C++. A file is a compile error only when C++17, 20 and 23 have all refused it.
import { CompileError, errorsIn, firstErrorLine, keepCompileError, likeliestRefusal } from './compile-error.js';
import { buildPlain, buildSanitized, buildTwice, findCompiler, isClang, runCompiler } from './gcc.js';
import { type Build, inNewFolder, type Solution } from './solution.js';
import { bareCode } from './source.js';
import { asOnWindows } from './system-macros.js';
import type { Tool } from './tools.js';

/** Each standard's option, under the name that older compilers know too. */
const STANDARDS = { 14: '-std=c++14', 17: '-std=c++1z', 20: '-std=c++2a', 23: '-std=c++2b' };
type Standard = keyof typeof STANDARDS;

/** Signs of C++20, such as `ranges::sort` or `s.contains(`. They only decide which standard is tried first. */
const NEWER_WORD = /\b(ranges|views|numbers)::|<=>|\b(concept|requires|consteval|span)\b/;
const NEWER_CALL = /(\.(contains|starts_with|ends_with)|\b(ssize|popcount|bit_width|countr_zero|erase_if))\(/;

const IN_FILESYSTEM = /[\\/](fs_path\.h|filesystem):\d+/;

export async function buildCpp(build: Build): Promise<Solution> {
  const compiler = await findCompiler(['g++', 'clang++'], 'CXX', build);
  // C++17 is the quickest to compile, so it comes first unless the code looks newer.
  const code = bareCode(build.source.text);
  const standards: Standard[] = NEWER_WORD.test(code) || NEWER_CALL.test(code) ? [20, 23, 17] : [17, 20, 23];
  return asOnWindows(build, (attempt) => inAnyStandard(compiler, standards, attempt));
}

/** MinGW has -fms-extensions on by default, which allows a function with no return type. Clang's option does not. */
function optionsFor(standard: Standard, compiler: Tool): string[] {
  const lenient = isClang(compiler) ? ['-Wno-register', '-Wno-c++11-narrowing'] : ['-fms-extensions'];
  return [STANDARDS[standard], ...lenient];
}

/** Tries the first standard by itself, since it usually fits, and then all the others at once. */
async function inAnyStandard(compiler: Tool, [likeliest, ...others]: Standard[], build: Build): Promise<Solution> {
  const first = await buildTwice(compiler, optionsFor(likeliest, compiler), build).catch(keepCompileError);
  if (!(first instanceof CompileError)) return first;

  if (await hasBrokenFilesystem(compiler, first, build)) {
    others.unshift(14);
  } else {
    const error = firstErrorLine(first.message, build.source, build.folder);
    build.onStep(`as C++${likeliest}: ${error}; trying C++${others.join(' and ')}...`);
  }
  const dialects = others.map((standard) => optionsFor(standard, compiler));
  const results = await Promise.all(
    dialects.map((options) => buildPlain(compiler, options, inNewFolder(build)).catch(keepCompileError)),
  );
  const refusals = [first];
  for (const [index, result] of results.entries()) {
    if (result instanceof CompileError) refusals.push(result);
    else return { ...result, sanitized: buildSanitized(compiler, dialects[index], build) };
  }
  throw likeliestRefusal(refusals);
}

/**
 * MinGW 8.1 cannot compile its own <filesystem>, which <bits/stdc++.h> includes from C++17 on. An error in there may
 * also come from a macro of the contestant's, so the compiler is given the header alone.
 */
async function hasBrokenFilesystem(compiler: Tool, { message }: CompileError, build: Build): Promise<boolean> {
  if (!IN_FILESYSTEM.test(errorsIn(message)[0] ?? '')) return false;
  const headerOnly = { ...inNewFolder(build), source: { ...build.source, text: '#include <bits/stdc++.h>\n' } };
  const said = await runCompiler(compiler, [STANDARDS[17], '-fsyntax-only'], headerOnly).catch(keepCompileError);
  return said instanceof CompileError;
}
