import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { ACCEPTED_IN_SILENCE, judgedFile, OLD_C, printingAnswer } from '../../support/judge.js';
import { cli, folder, need, needVersion, run, scripts } from '../../support/process.js';

/** A g++ whose <bits/stdc++.h> is this text. It lies in a folder that is searched after the judge's own. */
function withHeader(context, text, files = {}) {
  need(context, 'g++');
  return { CPLUS_INCLUDE_PATH: folder({ ...files, 'bits/stdc++.h': text }) };
}

describe('C', () => {
  test('is C11, with its old leniency', (context) => {
    need(context, 'gcc');
    const source = `_Static_assert(__STDC_VERSION__ == 201112, "");\n${OLD_C}`;
    expect(judgedFile({ 'a.c': source })).toMatchObject(ACCEPTED_IN_SILENCE);
  });

  test("may also be in the compiler's own standard", (context) => {
    needVersion(context, 'gcc', { from: '8' });
    const source = printingAnswer('_Static_assert(__STDC_VERSION__ > 201112, "");');
    expect(judgedFile({ 'a.c': source }).verdict).toBe('accepted');
  });
});

test('assert works after a <bits/stdc++.h> that lacks it, as in GCC 16', (context) => {
  const source = printingAnswer('assert(1);', '#include <bits/stdc++.h>');
  const gcc16 = `[ "$1" != --version ] || { echo 'g++ (GCC) 16.1.0'; exit; }; exec g++ "$@"`;
  const CXX = join(scripts({ gcc16 }), 'gcc16');
  expect(judgedFile({ 'a.cpp': source }, { ...withHeader(context, ''), CXX }).verdict).toBe('accepted');
});

test.for([
  ['a.c', ''],
  ['a.cpp', ''],
  ['a.cpp', 'typedef long long __int64;'],
  ['a.cpp', 'using __int64 = long long;'],
  ['a.cpp', 'using ll = __int64;'],
  ['a.cpp', 'typedef int number; using ull = unsigned __int64;'],
  ['a.c', 'typedef __int64 ll;'],
])("Windows' I64 formats and __int64 work in %s %s", ([name, top], context) => {
  need(context, 'g++');
  const source = `#include <stdio.h>\n${top}
    int main() {
      __int64 room = -1;
      scanf("%*I64d %*I64d %*I64d %I64d", &room);
      for (int k = 0; k < 6; k++) printf("%4I64u", room);
    }`;
  expect(judgedFile({ [name]: source })).toMatchObject(ACCEPTED_IN_SILENCE);
});

describe('where <filesystem> is broken, as in MinGW 8.1', () => {
  const broken = (context) =>
    withHeader(context, '#if __cplusplus >= 201703L\n#include <fs_path.h>\n#endif', {
      'fs_path.h': 'struct path {}; bool differ(path a, path b) { return a != b; }',
    });

  test.for([
    ['#include <bits/stdc++.h>', 201402],
    ['', 201703],
  ])('a file that starts with "%s" gets the standard %i', ([top, standard], context) => {
    const source = printingAnswer(`static_assert(__cplusplus == ${standard}, "");`, top);
    expect(judgedFile({ 'a.cpp': source }, broken(context)).verdict).toBe('accepted');
  });

  test("a compile error is the contestant's own", (context) => {
    const cwd = folder({ 'a.cpp': printingAnswer('oops();', '#include <bits/stdc++.h>') });
    const { stdout } = cli(['judge', 'a.cpp'], { cwd, env: { ...process.env, ...broken(context) } });
    expect(stdout).toMatch(/^compile-error\n {2}a\.cpp:3:.*oops/);
  });
});

test('a C++ file named .c gets an error on its own line, not in a header of ours', (context) => {
  need(context, 'gcc');
  const { stdout } = cli(['judge', 'a.c'], { cwd: folder({ 'a.c': printingAnswer('', '#include <bits/stdc++.h>') }) });
  expect(stdout).toMatch(/^compile-error\n {2}a\.c:1:.*bits\/stdc\+\+\.h/);
});

test.for(['a.c', 'a.cpp'])('in %s, a global y1 hides no typo', (name, context) => {
  need(context, 'g++');
  const cwd = folder({ [name]: printingAnswer('y1 = oops;', '#include <math.h>\nint y1;') });
  const { stdout } = cli(['judge', name], { cwd });
  expect(stdout.match(/.*error: .*/g)).toEqual([expect.stringMatching(/^ {2}a\.c(pp)?:4:.*oops/)]);
});

test('a file with a global y1 is sanitized too', (context) => {
  need(context, 'g++');
  const source = printingAnswer('y1 = y1 + y1;', '#include <cmath>\nvolatile int y1 = 2e9;');
  expect(judgedFile({ 'a.cpp': source }).diagnosis).toMatch(/^a\.cpp:4: signed integer overflow/);
});

test('a backslash in an include works, as on Windows', (context) => {
  need(context, 'g++');
  const source = printingAnswer('', '#include <bits\\stdc++.h>\n#include "sys\\\\types.h"');
  expect(judgedFile({ 'a.cpp': source }).verdict).toBe('accepted');
});

test('a precompiled <bits/stdc++.h> is used', (context) => {
  needVersion(context, 'g++', { before: '16' });
  need(context, 'GCC, not Clang', !run('g++', ['--version']).stdout.includes('clang'));
  const home = folder({
    'bits/stdc++.h':
      '#include <algorithm>\n#include <climits>\n#include <cstdio>\n#include <cstdlib>\n#define PRECOMPILED\n',
  });
  expect(run('g++', ['-std=c++17', '-O2', 'bits/stdc++.h'], { cwd: home }).status).toBe(0);
  writeFileSync(join(home, 'bits/stdc++.h'), '');
  const source = printingAnswer(
    'PRECOMPILED __min(INT_MAX, RAND_MAX + rand()); _getchar_nolock();',
    '#include <Bits/stdc++.h>',
  );
  expect(judgedFile({ 'a.cpp': source }, { CPLUS_INCLUDE_PATH: home }).verdict).toBe('accepted');
});
