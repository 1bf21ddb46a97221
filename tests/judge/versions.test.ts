import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { compilerVersions } from '../../src/judge/diagnose/versions.js';
import { LANGUAGES } from '../../src/judge/languages/languages.js';

const ON_WINDOWS = process.platform === 'win32' ? '' : ' It runs on Windows, whose headers and types differ.';

test.each([
  ['GCC 12.2.0', 'a.cpp', `This is GCC 12.2.0. The newest on Codeforces is GCC 14.2.${ON_WINDOWS}`],
  ['GCC 9.4.0', 'a.cpp', `This is GCC 9.4.0. The newest on Codeforces is GCC 14.2.${ON_WINDOWS}`],
  ['GCC 14.2.0', 'a.cpp', undefined],
  ['GCC 16.1.0', 'a.cpp', undefined],
  ['GCC 12.2.0', 'a.c', undefined],
  [
    'Clang 22.1.8',
    'a.c',
    `This is Clang 22.1.8. The newest on Codeforces is GCC 5.1.${ON_WINDOWS}\nTo choose GCC, name it in CC, as in CC=gcc-14.`,
  ],
  ['Go 1.9', 'a.go', 'This is Go 1.9. The newest on Codeforces is Go 1.22.'],
  ['Go 1.22', 'a.go', undefined],
  ['Mono 6.12', 'a.cs', 'This is Mono 6.12. The newest on Codeforces is C# 13 on .NET 9.'],
  ['CPython 3.13.0', 'a.py', undefined],
  ['PyPy for Python 3.10.1', 'a.py', undefined],
  [undefined, 'a.cpp', undefined],
])('what is said after %s refuses %s', (tool, path, text) => expect(compilerVersions(tool, path)).toBe(text));

test("docs/judge.md has Codeforces' versions for each language", () => {
  const rows = readFileSync('docs/judge.md', 'utf8').split('\n');
  for (const { extensions, onCodeforces } of LANGUAGES) {
    const cells = rows.find((row) => row.startsWith(`| \`${extensions.join('` `')}\` `)).split('|');
    expect(cells[3].trim()).toBe(onCodeforces.join('; ') || 'none');
  }
});
