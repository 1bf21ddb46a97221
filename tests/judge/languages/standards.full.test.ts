// A C++ file is accepted exactly when the compiler itself takes it under C++17, 20 or 23.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { judgedFile, printingAnswer } from '../../support/judge.js';
import { folder, needCpp23, run, scripts } from '../../support/process.js';

const STANDARDS = ['-std=c++17', '-std=c++20', '-std=c++2b'];

test.for([
  ['a function of C++20', '#include <numeric>', 'std::midpoint(1, 3);'],
  ['a namespace of C++20', '#include <bit>', 'using namespace std; endian e;'],
  ['a member of C++23', '#include <string>', 'std::string("a").contains("a");'],
  ['a function of C++23', '#include <bit>', 'std::byteswap(1);'],
  ['a conversion of C++20', '#include <vector>', 'struct P { int a, b; }; std::vector<P>().emplace_back(1, 2);'],
  ['an operator of C++20', '#include <chrono>\n#include <iostream>', 'std::cerr << std::chrono::seconds(1);'],
  ['a keyword of C++20', '', 'static constinit int n = 1;'],
  ['a name that C++20 took', '', 'int concept = 1, requires = 2;'],
  ['a constrained parameter', '#include <concepts>\nusing namespace std;\nstruct C { C(integral auto) {} };', 'C(1);'],
  ['an enum in use', 'enum class E { a };', 'using enum E; (void)a;'],
  ['a subscript with two indices', 'struct G { int operator[](int, int) { return 0; } };', 'G()[1, 2];'],
  [
    'an aggregate of C++17 that looks newer',
    '#include <vector>\nstruct R { int a, b; R() = default; };',
    'int span = 1; std::vector<R>().push_back({span, 2});',
  ],
  ['a function that links only in C++23', 'void f();\n#if __cplusplus > 202002\nvoid f() {}\n#endif', 'f();'],
  ['a header that only C++17 asks for', '#if __cplusplus < 202002\n#include "missing.h"\n#endif', ''],
  ['an error in <filesystem> under C++17', '#if __cplusplus == 201703\n#line 1 "bits/fs_path.h"\n#endif', 'char8_t c;'],
])('%s is accepted, though only some standards take it', ([, top, statement], context) => {
  const gcc = needCpp23(context);
  const files = { 'a.cpp': printingAnswer(statement, top) };
  const cwd = folder(files);
  const takers = STANDARDS.filter((standard) => run(gcc, [standard, 'a.cpp'], { cwd }).status === 0);
  context.skip(takers.length === STANDARDS.length && process.env.CI !== 'true', 'every standard takes it here');
  expect([1, 2]).toContain(takers.length);
  expect(judgedFile(files)).toMatchObject({ verdict: 'accepted', diagnosis: null });
});

test.for([
  ['', 'sorte(1);'],
  ['#include <vector>', 'std::vector<int>().sise();'],
  ['', 'int n = 1 n++;'],
  ['', 'int n; int n;'],
  ['#include <algorithm>', 'std::max(1, 2LL);'],
  ['#include <vector>', 'std::vector<int>() << 1;'],
  ['', 'int n = "1";'],
  ['void missing();', 'missing();'],
  ['#include <cmath>\n#include <cstring>', 'int index = 0, y1 = 0; indx = y1;'],
  ['#ifdef LOCAL\n#include "debug.h"\n#endif', 'sorte(1);'],
  // This one compiles as C++14, which is only for a compiler whose own <filesystem> is broken.
  ['#if __cplusplus >= 201703\n#line 1 "bits/fs_path.h"\n#error\n#endif', ''],
])('%j with %j is a compile error after one build under each standard', ([top, statement], context) => {
  const CXX = join(scripts({ cxx: `echo "$@" >>"$LOG"; exec ${needCpp23(context)} "$@"` }), 'cxx');
  const LOG = join(folder(), 'log');
  const files = { 'a.cpp': printingAnswer(statement, top), 'debug.h': '' };
  expect(judgedFile(files, { CXX, LOG }).verdict).toBe('compile-error');
  const builds = readFileSync(LOG, 'utf8').match(/^-std=\S+(?=.* -O2 )/gm);
  expect(builds.sort()).toEqual(['-std=c++1z', '-std=c++2a', '-std=c++2b']);
});

test('a file that needs a later standard is sanitized under it', (context) => {
  needCpp23(context);
  const source = printingAnswer('char8_t c; volatile int n = 2e9; n = n + n;');
  expect(judgedFile({ 'a.cpp': source }).diagnosis).toMatch(/^a\.cpp:3: signed integer overflow/);
});
