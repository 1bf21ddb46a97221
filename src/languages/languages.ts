// How a source file of each language becomes a command.
import { WINDOWS } from '../process/system.js';
import { java } from './jvm.js';
import { copy, type Language, native, ONLINE_JUDGE } from './language.js';
import { javascript, typescript } from './node.js';
import { python } from './python.js';

export const LANGUAGES: Language[] = [
  {
    extensions: ['.c'],
    tools: ['gcc', 'clang'],
    install: 'GCC or Clang',
    build: native(({ source }, binary) => ['-O2', ONLINE_JUDGE, '-o', binary, source, '-lm']),
  },
  {
    extensions: ['.cpp', '.cc', '.cxx'],
    tools: ['g++', 'clang++'],
    install: 'GCC or Clang',
    build: native(({ source }, binary) => ['-O2', '-std=gnu++2a', ONLINE_JUDGE, '-o', binary, source]),
  },
  {
    extensions: ['.rs'],
    tools: ['rustc'],
    install: 'Rust',
    build: native(({ source }, binary) => ['-O', '--edition=2021', '--crate-name=main', '-o', binary, source]),
  },
  {
    extensions: ['.go'],
    tools: ['go'],
    install: 'Go',
    build: native((build, binary) => ['build', '-o', binary, copy(build, 'main.go')]),
  },
  { extensions: ['.java'], tools: ['javac'], install: 'a JDK', build: java },
  {
    extensions: ['.py'],
    tools: WINDOWS ? ['py', 'python'] : ['python3', 'python'],
    install: 'Python 3',
    build: python,
  },
  { extensions: ['.js', '.cjs', '.mjs'], tools: [process.execPath], install: 'Node.js', build: javascript },
  { extensions: ['.ts', '.cts', '.mts'], tools: [process.execPath], install: 'Node.js', build: typescript },
];
