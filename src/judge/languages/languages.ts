// The languages that can be judged. The help and `solve` use this list too, so it imports none of their builds.
import { extname } from 'node:path';

/** `onCodeforces` has the newest of each tool that Codeforces offers, as a name and then a version. */
export const LANGUAGES = [
  { name: 'C', extensions: ['.c'], onCodeforces: ['GCC 5.1'] },
  { name: 'C++', extensions: ['.cpp', '.cc', '.cxx'], onCodeforces: ['GCC 14.2'] },
  { name: 'C#', extensions: ['.cs'], onCodeforces: ['C# 13 on .NET 9'] },
  { name: 'Go', extensions: ['.go'], onCodeforces: ['Go 1.22'] },
  { name: 'Java', extensions: ['.java'], onCodeforces: ['Java 21'] },
  { name: 'JavaScript', extensions: ['.js', '.cjs', '.mjs'], onCodeforces: ['Node 15.8'] },
  { name: 'Kotlin', extensions: ['.kt'], onCodeforces: ['Kotlin 2.2'] },
  { name: 'Pascal', extensions: ['.pas', '.pp', '.dpr'], onCodeforces: ['Free Pascal 3.2.2'] },
  { name: 'Python', extensions: ['.py'], onCodeforces: ['CPython 3.13', 'PyPy for Python 3.10'] },
  { name: 'Rust', extensions: ['.rs'], onCodeforces: ['Rust 1.89'] },
  { name: 'TypeScript', extensions: ['.ts', '.cts', '.mts'], onCodeforces: [] },
] as const;

export type Language = (typeof LANGUAGES)[number];

export const languageOf = (path: string): Language | undefined =>
  LANGUAGES.find(({ extensions }) => extensions.some((extension) => extension === extname(path).toLowerCase()));
