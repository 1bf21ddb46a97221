// C and C++, with GCC or Clang.
import { join } from 'node:path';
import type { Program } from '../run/run.js';
import { BINARY, compilersCanOpen, linkOptions } from '../run/system.js';
import { CompileError, inFirstDialect } from './compile-error.js';
import { cleanEnvironment } from './environment.js';
import { headerOptions } from './headers.js';
import { type Build, ONLINE_JUDGE, type Solution } from './solution.js';
import { bareCode, writeCopy } from './source.js';
import { compile, findTool, type Tool, type ToolSearch } from './tools.js';

const GCC_OR_CLANG: Omit<ToolSearch, 'names'> = { probe: ['--version'], install: 'GCC or Clang' };

/** Under the names that older compilers know too. */
const CPP17 = '-std=gnu++1z';
const CPP20 = '-std=gnu++2a';
const CPP23 = '-std=gnu++2b';

/** C++17 compiles soonest, so it is tried first unless the code looks newer. */
const standardsFor = (code: string): string[] =>
  /\b(ranges|views)::|<=>|\b(concept|requires|consteval|span)\b|(\.contains|\b(ssize|popcount|erase_if))\(/.test(code)
    ? [CPP20, CPP23, CPP17]
    : [CPP17, CPP20, CPP23];

const SANITIZERS = [
  '-g1',
  '-fsanitize=address,undefined',
  '-fno-sanitize-recover=all',
  // An array of length 0 and a copy of 0 bytes from nowhere do no harm with these compilers.
  '-fno-sanitize=vla-bound,nonnull-attribute',
  // Catches a use of a vector's spare room. Unlike the library's assertions, it lets the usual &a[n] pass.
  '-D_GLIBCXX_SANITIZE_VECTOR',
];

const SANITIZER_SETTINGS: NodeJS.ProcessEnv = {
  ASAN_OPTIONS: 'detect_leaks=0:handle_abort=1:malloc_context_size=0:stack_trace_format="#%n %F %S"',
  UBSAN_OPTIONS: 'print_stacktrace=1:stack_trace_format="#%n %F %S"',
};

/** Returns the compiler's warnings. It is given only relative names, since MinGW cannot open every path. */
function link(compiler: Tool, options: string[], build: Build): Promise<string> {
  const { source, folder } = build;
  const file = writeCopy(folder, source.plainName, source.text);
  // This keeps the compiler's own files out of a temporary folder that it cannot open.
  const temporaries = compilersCanOpen(folder) ? [] : ['-save-temps'];
  const common = [`-D${ONLINE_JUDGE}`, '-Wreturn-type', ...headerOptions(build), ...temporaries];
  return compile(compiler, [...options, ...common, '-o', BINARY, file, ...linkOptions(compiler.probeOutput)], build);
}

async function sanitize(compiler: Tool, options: string[], build: Build): Promise<Program | undefined> {
  try {
    await link(compiler, [...options, ...SANITIZERS], build);
  } catch (error) {
    if (error instanceof CompileError) return undefined;
    throw error;
  }
  const { folder } = build;
  return { command: [join(folder, BINARY)], cwd: folder, env: { ...cleanEnvironment(), ...SANITIZER_SETTINGS } };
}

async function buildTwice(compiler: Tool, options: string[], build: Build): Promise<Solution> {
  const { source } = build;
  const sanitized = build.workspace.beside((workspace) =>
    sanitize(compiler, options, { source, folder: workspace.newFolder('sanitized'), workspace }),
  );
  try {
    const warnings = await link(compiler, [...options, '-O2'], build);
    return { command: [join(build.folder, BINARY)], sanitized, warnings };
  } catch (error) {
    sanitized.cancel();
    throw error;
  }
}

export async function buildC(build: Build): Promise<Solution> {
  const compiler = await findTool({ ...GCC_OR_CLANG, names: ['gcc', 'clang'], variable: 'CC' }, build);
  return buildTwice(compiler, [], build);
}

export async function buildCpp(build: Build): Promise<Solution> {
  const compiler = await findTool({ ...GCC_OR_CLANG, names: ['g++', 'clang++'], variable: 'CXX' }, build);
  const standards = standardsFor(bareCode(build.source.text));
  return inFirstDialect(standards, (standard) => buildTwice(compiler, [standard], build));
}
