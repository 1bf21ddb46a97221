// A C or C++ file that asks which system it is on gets the answer of Codeforces, which has GCC on Windows.
import { CompileError, keepCompileError, likeliestRefusal } from './compile-error.js';
import { withWindowsLibrary } from './mingw.js';
import { type Build, inNewFolder, type Solution } from './solution.js';

/** `#if`, `#ifdef`, `#elif` and their kin, with the lines that continue them. */
const CONDITION = /^[ \t]*#[ \t]*(el)?if(.*\\\r?\n)*.*/gm;
/** All that MinGW defines with Codeforces' options. A bare `WIN32` is not among them. */
const WINDOWS_MACRO = /\b(_WIN(32|64)|__WIN(32|64|NT)(__)?|__MINGW(32|64)__)\b/g;
const OTHER_MACRO = /\b((__)?(gnu_linux|linux|unix)(__)?|__(APPLE|APPLE_CC|MACH|clang|aarch64|arm64)__)\b(?![./])/g;

/**
 * Swaps each of those macros for one that every compiler defines, or for one that none does. Only the file's own
 * conditions change, since the system's headers need the true macros.
 */
export const withWindowsBranches = (text: string): string =>
  text.replace(CONDITION, (line) =>
    line.replace(WINDOWS_MACRO, '__STDC_HOSTED__').replace(OTHER_MACRO, 'CF2111D_UNDEFINED'),
  );

/** Another way to ask for the system: whether it has one of the headers in include/windows. */
const HAS_WINDOWS_HEADER = /__has_include\s*\(\s*["<](windows|conio|intrin)\.h/;

const findsHeaders = ({ message }: CompileError): boolean => !message.includes('fatal error: ');

/**
 * Builds the branches that Windows takes, with its library. If those do not compile here, builds this system's
 * branches with this system's library.
 */
export async function asOnWindows(build: Build, compile: (build: Build) => Promise<Solution>): Promise<Solution> {
  const { text, options } = withWindowsLibrary(build.source);
  const source = { ...build.source, text: withWindowsBranches(text) };
  const hasBranches = source.text !== text || HAS_WINDOWS_HEADER.test(text);
  if (!hasBranches) return compile({ ...build, source, options });
  const onWindows = await compile({ ...build, source, options }).catch(keepCompileError);
  if (!(onWindows instanceof CompileError)) return onWindows;
  const here = await compile(inNewFolder(build)).catch(keepCompileError);
  if (!(here instanceof CompileError)) return { ...here, lacksWindowsBranch: true };
  // A header that only one system's branch includes, such as debug.h or direct.h, must not hide the true error.
  throw likeliestRefusal([here, onWindows].filter(findsHeaders)) ?? here;
}
