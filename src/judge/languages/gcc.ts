// What C and C++ share: running GCC or Clang, for a plain build, a sanitized one, and one that can print its stack.
import { extname, join } from 'node:path';
import { packageFile } from '../../io/assets.js';
import { MIB } from '../../problem/limits.js';
import type { Limits } from '../run/program.js';
import { runProgram } from '../run/run.js';
import { BINARY, compilersCanOpen, GCC_VERSION, linkOptions } from '../run/system.js';
import type { Task } from '../run/workspace.js';
import { CompileError, keepCompileError } from './compile-error.js';
import { programEnvironment } from './environment.js';
import { headerOptions } from './headers.js';
import {
  type Build,
  builtOnDemand,
  inNewFolder,
  ONLINE_JUDGE,
  type Sanitized,
  type Solution,
  type StackDump,
} from './solution.js';
import { bareCode, isC, writeCopy } from './source.js';
import { compile, findTool, named, type Tool } from './tools.js';

const SANITIZERS = [
  '-g1',
  '-fsanitize=address,undefined',
  '-fno-sanitize-recover=all',
  // These two checks report an array of length 0, and a copy of 0 bytes from a null pointer. Neither does harm.
  '-fno-sanitize=vla-bound,nonnull-attribute',
  // The first catches a use of a vector's spare capacity. The second turns off the library's assertions, which would
  // refuse the common and harmless &a[n].
  '-D_GLIBCXX_SANITIZE_VECTOR',
  '-D_GLIBCXX_NO_ASSERTIONS',
];

const STACK_TRACE = 'stack_trace_format="#%n %F %S"';
const SANITIZER_SETTINGS = {
  ASAN_OPTIONS: `detect_leaks=0:handle_abort=1:malloc_context_size=0:verify_asan_link_order=0:${STACK_TRACE}`,
  UBSAN_OPTIONS: `print_stacktrace=1:${STACK_TRACE}`,
};

/**
 * A sanitizer's runtime can print a stack. These options link one, but add no checks to the code. A checked program is
 * so much slower that it would be stopped in an earlier part than the plain one.
 */
const CLANG_STACK_DUMP = ['-fsanitize=unreachable'];
const GCC_STACK_DUMP = [
  '-fsanitize=leak',
  // Without this, an empty loop takes the line of the statement before it.
  '-gstatement-frontiers',
  // Without these, two pieces of equal code become one, with the lines of either.
  ...['-fno-ipa-icf', '-fno-crossjumping', '-fno-tree-tail-merge'],
];
const DUMP_SETTINGS = `detect_leaks=0:handle_abort=1:malloc_context_size=0:${STACK_TRACE}`;

/** The limits for a run that only shows whether the sanitizers can start. */
const START_LIMITS: Limits = { timeMs: 700, memoryBytes: 2048 * MIB, stderrLength: 0 };

/** Windows' `%I64d` or `%12I64u` up to its last letter, or a piece of one in a macro, such as "I64d" or "%I64". */
const I64_FORMAT = /(%[-+#*.\d]*|")I64(?=[diuoxX"])/g;
/** A file's own definition: `typedef long long __int64;` or `using __int64 = long long;`. */
const OWN_INT64 = /\btypedef\b[^;]*\b__int64\s*;|\busing\s+__int64\b/;
const INCLUDE = /^[ \t]*#[ \t]*include[ \t]*(<.*?>|".*?")/gm;
/** `#line 2 "lib/a.hpp"` from a bundler, or `# 2 "lib/a.hpp" 1` from a preprocessor. A comment may follow. */
const LINE_DIRECTIVE = /^[ \t]*#[ \t]*(line[ \t]+)?\d+([ \t]*".*?"[ \d]*)?(?=[ \t]*($|\/[/*]))/gm;

const identify = (said: string): string | undefined =>
  named('Clang', /clang version ([\d.]+)/)(said) ?? named('GCC', GCC_VERSION)(said);

export const findCompiler = (names: string[], variable: string, build: Build): Promise<Tool> =>
  findTool({ names, variable, probe: ['--version'], identify, install: 'GCC or Clang' }, build);

export const isClang = ({ probeOutput }: Tool): boolean => probeOutput.includes('clang');

/** Rewrites two things that work only on Windows, and so on Codeforces: `%I64d`, and `<bits\stdc++.h>`. */
const portable = (text: string): string =>
  text.replace(I64_FORMAT, '$1ll').replace(INCLUDE, (line) => line.replace(/\\+/g, '/'));

/**
 * Compiles a copy of the source, and returns all that the compiler said. It gets only relative names, since MinGW
 * cannot open every path.
 */
export function runCompiler(
  compiler: Tool,
  options: string[],
  build: Build,
  libraries: string[] = [],
): Promise<string> {
  const { source, folder } = build;
  const file = writeCopy(folder, source.copyName, portable(source.text));
  const common = [`-D${ONLINE_JUDGE}`, '-Wreturn-type', ...headerOptions(compiler, build)];
  const code = bareCode(source.text);
  if (code.includes('__int64') && !OWN_INT64.test(code)) common.push('-D__int64=long long');
  // If the compiler cannot open the temporary folder by its path, this makes it keep its files in the current one.
  if (!compilersCanOpen(folder)) common.push('-save-temps');
  return compile(compiler, [...options, ...common, file, ...libraries], build);
}

const link = (compiler: Tool, options: string[], build: Build): Promise<string> =>
  runCompiler(compiler, [...options, '-o', BINARY], build, linkOptions(compiler.probeOutput, !isC(build.source)));

/** With its line directives blanked, every line that a sanitizer names is a line of the judged file. */
const withoutLineDirectives = (build: Build): Build => ({
  ...build,
  source: { ...build.source, text: build.source.text.replace(LINE_DIRECTIVE, '') },
});

async function sanitize(compiler: Tool, options: string[], build: Build): Promise<Sanitized> {
  const { source, folder, workspace } = build;
  const startOnly = writeCopy(folder, `cf2111d-start${extname(source.copyName)}`, packageFile('include/start-only.c'));
  const blanked = withoutLineDirectives(build);
  const linked = await link(compiler, [...options, ...SANITIZERS, startOnly], blanked).catch(keepCompileError);
  if (linked instanceof CompileError) return undefined;
  const env = { ...programEnvironment(folder), ...SANITIZER_SETTINGS };
  const program = { command: [join(folder, BINARY)], cwd: folder, env };
  const start = await runProgram({ ...program, env: { ...env, CF2111D_START_ONLY: '1' } }, '', START_LIMITS, workspace);
  return start.crash || start.exceeded ? 'cannot start' : program;
}

/** Starts the sanitized build, which goes on in the background. */
export const buildSanitized = (compiler: Tool, options: string[], build: Build): Task<Sanitized> =>
  build.workspace.beside((workspace) => sanitize(compiler, options, inNewFolder({ ...build, workspace })));

async function buildForDump(compiler: Tool, options: string[], build: Build): Promise<StackDump> {
  const all = [...options, '-O2', '-g1', ...(isClang(compiler) ? CLANG_STACK_DUMP : GCC_STACK_DUMP)];
  await link(compiler, all, withoutLineDirectives(build));
  return {
    command: [join(build.folder, BINARY)],
    env: { LSAN_OPTIONS: DUMP_SETTINGS, UBSAN_OPTIONS: DUMP_SETTINGS },
    request: { signal: 'SIGABRT' },
    // GCC adds a function that constructs the globals, and gives it the file's last line. The stack is cut before it.
    stack: /Sanitizer: ABRT.*\n((?!.*_GLOBAL__sub_I).*\n)+/g,
  };
}

export async function buildPlain(compiler: Tool, options: string[], build: Build): Promise<Solution> {
  const said = await link(compiler, [...options, '-O2'], build);
  // After a line directive, a warning's line is not that of the judged file, so advice would blame the wrong function.
  const warnings = build.source.text.match(LINE_DIRECTIVE) ? '' : said;
  const stackDump = builtOnDemand(build, (again) => buildForDump(compiler, options, again));
  return { command: [join(build.folder, BINARY)], warnings, hidesCr: true, stackDump };
}

/** Makes both builds at once, and waits only for the plain one. */
export async function buildTwice(compiler: Tool, options: string[], build: Build): Promise<Solution> {
  const sanitized = buildSanitized(compiler, options, build);
  try {
    return { ...(await buildPlain(compiler, options, build)), sanitized };
  } catch (error) {
    sanitized.cancel();
    throw error;
  }
}
