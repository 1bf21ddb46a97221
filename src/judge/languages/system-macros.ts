// A C or C++ file that asks which system it is on gets the answer of Codeforces, which has GCC on Windows.
import { CompileError, keepCompileError } from './compile-error.js';
import { type Build, inNewFolder, type Solution } from './solution.js';

/** `#if`, `#ifdef`, `#elif` and their kin, with the lines that continue them. */
const CONDITION = /^[ \t]*#[ \t]*(el)?if(.*\\\r?\n)*.*/gm;
const WINDOWS_MACRO = /\b_{0,2}(WIN32|WIN64|WINNT|MINGW32|MINGW64)(__)?\b/g;
const OTHER_MACRO = /\b((__)?(gnu_linux|linux|unix)(__)?|__(APPLE|APPLE_CC|MACH|clang|aarch64|arm64)__)\b(?![./])/g;

/**
 * Swaps each of those macros for one that every compiler defines, or for one that none does. Only the file's own
 * conditions change, since the system's headers need the true macros.
 */
const withWindowsBranches = (text: string): string =>
  text.replace(CONDITION, (line) =>
    line.replace(WINDOWS_MACRO, '__STDC_HOSTED__').replace(OTHER_MACRO, 'CF2111D_UNDEFINED'),
  );

const lacksHeader = ({ message }: CompileError): boolean => message.includes('fatal error: ');

/** Builds the branches that Windows takes. If those do not compile here, builds the file as it is. */
export async function asOnWindows(build: Build, compile: (build: Build) => Promise<Solution>): Promise<Solution> {
  const text = withWindowsBranches(build.source.text);
  if (text === build.source.text) return compile(build);
  const onWindows = await compile({ ...build, source: { ...build.source, text } }).catch(keepCompileError);
  if (!(onWindows instanceof CompileError)) return onWindows;
  const here = await compile(inNewFolder(build)).catch(keepCompileError);
  if (!(here instanceof CompileError)) return here;
  // A header that only this system's branch includes, such as debug.h, must not hide the error that Codeforces finds.
  throw lacksHeader(here) && !lacksHeader(onWindows) ? onWindows : here;
}
