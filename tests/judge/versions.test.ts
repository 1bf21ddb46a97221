import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { compilerVersions } from '../../src/judge/diagnose/versions.js';
import { LANGUAGES } from '../../src/judge/languages/languages.js';
import { cli, folder, need, scripts } from '../support/process.js';

test.each([
  ['GCC 12.2.0', 'a.cpp', 'This is GCC 12.2.0. The newest on Codeforces is GCC 14.2.'],
  ['GCC 9.4.0', 'a.cpp', 'This is GCC 9.4.0. The newest on Codeforces is GCC 14.2.'],
  ['GCC 14.2.0', 'a.cpp', undefined],
  ['GCC 16.1.0', 'a.cpp', undefined],
  ['GCC 12.2.0', 'a.c', undefined],
  [
    'Clang 22.1.8',
    'a.c',
    'This is Clang 22.1.8. The newest on Codeforces is GCC 5.1.\nTo choose GCC, name it in CC, as in CC=gcc-14.',
  ],
  ['Go 1.9', 'a.go', 'This is Go 1.9. The newest on Codeforces is Go 1.22.'],
  ['Go 1.22', 'a.go', undefined],
  ['Mono 6.12', 'a.cs', 'This is Mono 6.12. The newest on Codeforces is C# 13 on .NET 9.'],
  ['CPython 3.13.0', 'a.py', undefined],
  ['PyPy for Python 3.10.1', 'a.py', undefined],
  [undefined, 'a.cpp', undefined],
])('what is said after %s refuses %s', (tool, path, text) => expect(compilerVersions(tool, path)).toBe(text));

test.for([
  ['a.cpp', 'g++', 'g++.exe (Rev2, Built by MSYS2 project) 13.1.0', 'GCC 13.1.0'],
  ['a.cpp', 'g++', 'Apple clang version 17.0.0 (clang-1700.0.13.5)', 'Clang 17.0.0'],
  ['a.java', 'javac', 'javac 1.8.0_392', 'Java 1.8.0'],
  ['a.cs', 'csc', 'Microsoft (R) Visual C# Compiler version 3.9.0-6.21124.20 (db94f4cc)', 'csc 3.9.0'],
  ['a.rs', 'rustc', 'rustc 1.63.0', 'Rust 1.63.0'],
  ['a.pas', 'fpc', '3.0.4', 'Free Pascal 3.0.4'],
])('for %s, a %s that says "%s" is named as a fact, not as a diagnosis', ([name, tool, banner, release], context) => {
  need(context, 'sh');
  const compiler = `case "$*" in --version|-version|-help|-vV|-iV) echo '${banner}' >&2;; *) echo 'error: no'; exit 1; esac`;
  const env = { PATH: scripts({ [tool]: compiler, mono: '' }) };
  expect(cli(['judge', name], { cwd: folder({ [name]: '' }), env }).stdout).toContain(
    `compile-error\n  error: no\nVersions, for comparison:\n  This is ${release}. `,
  );
});

test("docs/judge.md has Codeforces' versions for each language", () => {
  const rows = readFileSync('docs/judge.md', 'utf8').split('\n');
  for (const { extensions, onCodeforces } of LANGUAGES) {
    const cells = rows.find((row) => row.startsWith(`| \`${extensions.join('` `')}\` `)).split('|');
    expect(cells[3].trim()).toBe(onCodeforces.join('; ') || 'none');
  }
});
