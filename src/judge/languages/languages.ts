// The languages that can be judged. The help lists them too, so each one's code is loaded only when it builds a file.
import { extname } from 'node:path';
import type { Build, Solution } from './solution.js';

interface Language {
  readonly name: string;
  readonly extensions: string[];
  /** The newest of each tool that Codeforces has for it, as a name and then a version. */
  readonly onCodeforces: string[];
  build(build: Build): Promise<Solution>;
}

export const LANGUAGES: Language[] = [
  {
    name: 'C',
    extensions: ['.c'],
    onCodeforces: ['GCC 5.1'],
    build: async (build) => (await import('./c.js')).buildC(build),
  },
  {
    name: 'C++',
    extensions: ['.cpp', '.cc', '.cxx'],
    onCodeforces: ['GCC 14.2'],
    build: async (build) => (await import('./cpp.js')).buildCpp(build),
  },
  {
    name: 'C#',
    extensions: ['.cs'],
    onCodeforces: ['C# 13 on .NET 9'],
    build: async (build) => (await import('./csharp.js')).buildCSharp(build),
  },
  {
    name: 'Go',
    extensions: ['.go'],
    onCodeforces: ['Go 1.22'],
    build: async (build) => (await import('./go.js')).buildGo(build),
  },
  {
    name: 'Java',
    extensions: ['.java'],
    onCodeforces: ['Java 21'],
    build: async (build) => (await import('./jvm.js')).buildJava(build),
  },
  {
    name: 'JavaScript',
    extensions: ['.js', '.cjs', '.mjs'],
    onCodeforces: ['Node 15.8'],
    build: async (build) => (await import('./node.js')).buildJavaScript(build),
  },
  {
    name: 'Kotlin',
    extensions: ['.kt'],
    onCodeforces: ['Kotlin 2.2'],
    build: async (build) => (await import('./jvm.js')).buildKotlin(build),
  },
  {
    name: 'Pascal',
    extensions: ['.pas', '.pp', '.dpr'],
    onCodeforces: ['Free Pascal 3.2.2'],
    build: async (build) => (await import('./pascal.js')).buildPascal(build),
  },
  {
    name: 'Python',
    extensions: ['.py'],
    onCodeforces: ['CPython 3.13', 'PyPy for Python 3.10'],
    build: async (build) => (await import('./python.js')).buildPython(build),
  },
  {
    name: 'Rust',
    extensions: ['.rs'],
    onCodeforces: ['Rust 1.89'],
    build: async (build) => (await import('./rust.js')).buildRust(build),
  },
  {
    name: 'TypeScript',
    extensions: ['.ts', '.cts', '.mts'],
    onCodeforces: [],
    build: async (build) => (await import('./node.js')).buildTypeScript(build),
  },
];

export const languageOf = (path: string): Language | undefined =>
  LANGUAGES.find(({ extensions }) => extensions.includes(extname(path).toLowerCase()));
