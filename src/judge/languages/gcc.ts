// What C and C++ share: running GCC or Clang, for a plain build, a sanitized one, and one that can print its stack.
import { join } from 'node:path';
import { MIB } from '../../problem/limits.js';
import type { Limits } from '../run/program.js';
import { runProgram } from '../run/run.js';
import { BINARY, compilersCanOpen, GCC_VERSION, linkOptions } from '../run/system.js';
import type { Task } from '../run/workspace.js';
import { CompileError, keepCompileError } from './compile-error.js';
import { programEnvironment } from './environment.js';
import { alsoCompile, headerOptions } from './headers.js';
import { disputedNames, optionsToSettle } from './library-names.js';
import { codeforcesOptions, portable } from './mingw.js';
import { type Build, builtOnDemand, inNewFolder, type Sanitized, type Solution, type StackDump } from './solution.js';
import { isC, writeCopy } from './source.js';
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
  // Without these three, two pieces of equal code become one, with the lines of either.
  '-fno-ipa-icf',
  '-fno-crossjumping',
  '-fno-tree-tail-merge',
];
const DUMP_SETTINGS = `detect_leaks=0:handle_abort=1:malloc_context_size=0:${STACK_TRACE}`;

/** The limits for a run that only shows whether the sanitizers can start. */
const START_LIMITS: Limits = { timeMs: 700, memoryBytes: 2048 * MIB, stderrLength: 0 };

/** `#line 2 "lib/a.hpp"` from a bundler, or `# 2 "lib/a.hpp" 1` from a preprocessor. A comment may follow. */
const LINE_DIRECTIVE = /^[ \t]*#[ \t]*(line[ \t]+)?\d+([ \t]*".*?"[ \d]*)?(?=[ \t]*($|\/[/*]))/gm;

const identify = (said: string): string | undefined =>
  named('Clang', /clang version ([\d.]+)/)(said) ?? named('GCC', GCC_VERSION)(said);

export const findCompiler = (names: string[], variable: string, build: Build): Promise<Tool> =>
  findTool({ names, variable, probe: ['--version'], identify, install: 'GCC or Clang' }, build);

export const isClang = ({ probeOutput }: Tool): boolean => probeOutput.includes('clang');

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
  const common = ['-Wreturn-type', ...headerOptions(compiler, build), ...codeforcesOptions(source)];
  // If the compiler cannot open the temporary folder by its path, this makes it keep its files in the current one.
  if (!compilersCanOpen(folder)) common.push('-save-temps');
  return compile(compiler, [...options, ...common, ...(build.options ?? []), file, ...libraries], build);
}

/** If the compiler complains of names that mean something else to MinGW, it is run again with those `settled`. */
async function link(compiler: Tool, options: string[], build: Build, settled: string[] = []): Promise<string> {
  const all = [...options, ...optionsToSettle(settled, build), '-o', BINARY];
  const libraries = linkOptions(compiler.probeOutput, !isC(build.source));
  const outcome = await runCompiler(compiler, all, build, libraries).catch(keepCompileError);
  const said = outcome instanceof CompileError ? outcome.message : outcome;
  const disputed = disputedNames(said, build.source).filter((name) => !settled.includes(name));
  if (disputed.length > 0) return link(compiler, options, build, [...settled, ...disputed]);
  if (outcome instanceof CompileError) throw outcome;
  return said;
}

export const withoutLineDirectives = (text: string): string => text.replace(LINE_DIRECTIVE, '');

/** With its line directives blanked, every line that a sanitizer names is a line of the judged file. */
const withTrueLines = (build: Build): Build => ({
  ...build,
  source: { ...build.source, text: withoutLineDirectives(build.source.text) },
});

async function sanitize(compiler: Tool, options: string[], build: Build): Promise<Sanitized> {
  const { source, folder, workspace } = build;
  const all = [...options, ...SANITIZERS, ...alsoCompile('start-only.c', source)];
  const linked = await link(compiler, all, withTrueLines(build)).catch(keepCompileError);
  if (linked instanceof CompileError) return undefined;
  const env = { ...programEnvironment(folder, source.text), ...SANITIZER_SETTINGS };
  const program = { command: [join(folder, BINARY)], cwd: folder, env };
  const start = await runProgram({ ...program, env: { ...env, CF2111D_START_ONLY: '1' } }, '', START_LIMITS, workspace);
  return start.crash || start.exceeded ? 'cannot start' : program;
}

/** Starts the sanitized build, which goes on in the background. */
export const buildSanitized = (compiler: Tool, options: string[], build: Build): Task<Sanitized> =>
  build.workspace.beside((workspace) => sanitize(compiler, options, inNewFolder({ ...build, workspace })));

async function buildForDump(compiler: Tool, options: string[], build: Build): Promise<StackDump> {
  const all = [...options, '-O2', '-g1', ...(isClang(compiler) ? CLANG_STACK_DUMP : GCC_STACK_DUMP)];
  await link(compiler, all, withTrueLines(build));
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
