import { dirname } from 'node:path';
import { expect, test } from 'vitest';
import { ANSWER, judgedFile } from '../support/judge.js';
import { cli, folder, need, needNewKotlin, needVersion, pathWith, scripts, versionOf } from '../support/process.js';

test.for([
  ['g++', ['--version'], 'a.cpp', '14.2', 'GCC', 'is GCC 14.2. It runs on Windows, whose headers and types differ'],
  ['go', ['version'], 'a.go', '1.22', 'Go', 'is Go 1.22'],
  ['javac', ['-version'], 'a.java', '21', 'Java', 'is Java 21'],
  ['mcs', ['--version'], 'a.cs', '99', 'Mono', 'is C# 13 on .NET 9'],
  ['python3', ['--version'], 'a.py', '3.13', 'CPython', 'are CPython 3.13 and PyPy for Python 3.10'],
])(
  "an old %s is named after a compile error, beside Codeforces'",
  ([tool, args, file, before, name, theirs], context) => {
    const version = versionOf(needVersion(context, tool, { before, args }), args);
    expect(judgedFile({ [file]: 'this is ( no program' })).toMatchObject({
      verdict: 'compile-error',
      diagnosis: `This is ${name} ${version}. The newest on Codeforces ${theirs}.`,
    });
  },
);

test.for([
  ['gcc', ['--version'], 'a.c', '5.1'],
  ['fpc', ['-iV'], 'a.pas', '3.2.2'],
])("a %s as new as Codeforces' is not named", ([tool, args, file, from], context) => {
  needVersion(context, tool, { from, args });
  expect(judgedFile({ [file]: 'this is ( no program' })).toMatchObject({ verdict: 'compile-error', diagnosis: null });
});

const KOTLIN = `fun main() { print(StringBuilder().appendLine("${ANSWER}")) }`;

test('an old Kotlin is named', (context) => {
  const kotlinc = need(context, 'Kotlin 1.3 in OLD_KOTLINC', process.env.OLD_KOTLINC ?? '');
  needVersion(context, kotlinc, { from: '1.3', before: '1.4', args: ['-version', 'none.kt'] });
  expect(judgedFile({ 'a.kt': KOTLIN }, { PATH: pathWith(dirname(kotlinc)) })).toMatchObject({
    verdict: 'compile-error',
    diagnosis: expect.stringMatching(/^This is Kotlin 1\.3[\d.]*\. The newest on Codeforces is Kotlin 2\.2\.$/),
  });
});

test('a new Kotlin is not', (context) => {
  needNewKotlin(context);
  expect(judgedFile({ 'a.kt': `${KOTLIN} oops` })).toMatchObject({ verdict: 'compile-error', diagnosis: null });
});

const PYTHONS = `The newest on Codeforces are CPython 3.13 and PyPy for Python 3.10.
As there, no installed package can be imported.`;

test.for([
  'import sys\nimport pypyjit',
  'from itertools import no_such_name',
  'import sys\nif sys.platform != "win32": import resource\nimport pypyjit',
])('after a crash on %j, CPython is named, with how to choose PyPy', (source, context) => {
  const version = versionOf(need(context, 'python3'));
  expect(judgedFile({ 'a.py': source })).toMatchObject({
    verdict: 'runtime-error',
    diagnosis: `This is CPython ${version}. ${PYTHONS}\nTo choose PyPy, make this the file's first line: # pypy`,
  });
});

test('that line does choose PyPy, which is then named in its turn', (context) => {
  const version = versionOf(need(context, 'pypy3'));
  expect(judgedFile({ 'a.py': `# pypy\nimport pypyjit\nprint("${ANSWER}")` }).verdict).toBe('accepted');
  expect(judgedFile({ 'a.py': '# pypy\nimport no_such_module' }).diagnosis).toBe(
    `This is PyPy for Python ${version}. ${PYTHONS}`,
  );
});

test.for(['import resource', '# platform: Codeforces\nimport resource', '"""On any platform."""\nimport resource'])(
  '%j is told that Codeforces has no resource',
  (source, context) => {
    need(context, 'python3');
    expect(judgedFile({ 'a.py': source }).diagnosis).toMatch(/\nCodeforces has no built-in "resource", .* either\.$/);
  },
);

test('a stray import is told that Windows lacks its module', (context) => {
  need(context, 'python3');
  expect(judgedFile({ 'a.py': 'from curses.ascii import isalpha' }).diagnosis).toContain(
    'Codeforces has no built-in "curses", since it runs on Windows.',
  );
});

test('no interpreter is named after another crash', (context) => {
  need(context, 'python3');
  expect(judgedFile({ 'a.py': '[][0]' })).toMatchObject({ verdict: 'runtime-error', diagnosis: null });
});

// Scripts stand in for the tools that cannot be installed beside the others.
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
