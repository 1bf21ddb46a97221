import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { ACCEPTED_IN_SILENCE, judgedFile, OLD_C, printingAnswer } from '../../support/judge.js';
import { cli, folder, need, scripts } from '../../support/process.js';

/** A g++ whose <bits/stdc++.h> is this text. It lies in a folder that is searched after the judge's own. */
function withHeader(context, text, files = {}) {
  need(context, 'g++');
  const home = folder(files);
  mkdirSync(join(home, 'bits'));
  writeFileSync(join(home, 'bits/stdc++.h'), text);
  return { CPLUS_INCLUDE_PATH: home };
}

describe('C', () => {
  test('is C11, with its old leniency', (context) => {
    need(context, 'gcc');
    const source = `_Static_assert(__STDC_VERSION__ == 201112, "");\n${OLD_C}`;
    expect(judgedFile({ 'a.c': source })).toMatchObject(ACCEPTED_IN_SILENCE);
  });

  test("may also be in the compiler's own standard", (context) => {
    need(context, 'gcc');
    const source = printingAnswer('_Static_assert(__STDC_VERSION__ > 201112, "");');
    expect(judgedFile({ 'a.c': source }).verdict).toBe('accepted');
  });
});

test('assert works after a <bits/stdc++.h> that lacks it, as in GCC 16', (context) => {
  const source = printingAnswer('assert(1);', '#include <bits/stdc++.h>');
  expect(judgedFile({ 'a.cpp': source }, withHeader(context, '')).verdict).toBe('accepted');
});

test.for([
  ['a.c', ''],
  ['a.cpp', ''],
  ['a.cpp', 'typedef long long __int64;'],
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

test.for([
  'sorte(1);',
  'std::vector<int>().sise();',
  'int n = 1 n++;',
  'int n; int n;',
  'std::max(1, 2LL);',
  'std::vector<int>() << 1;',
  'int n = "1";',
])('the typo in %s is compiled under one standard only', (statement, context) => {
  const CXX = join(scripts({ cxx: `echo "$@" >>"$LOG"; exec ${need(context, 'g++')} "$@"` }), 'cxx');
  const LOG = join(folder(), 'log');
  const files = { 'a.cpp': printingAnswer(statement, '#include <vector>') };
  expect(judgedFile(files, { CXX, LOG }).verdict).toBe('compile-error');
  expect(new Set(readFileSync(LOG, 'utf8').match(/^-std=\S+(?!.* -E )(?= )/gm)).size).toBe(1);
});

test.for([
  ['a function of C++20', '#include <numeric>', 'std::midpoint(1, 3);'],
  ['a namespace of C++20', '#include <bit>', 'using namespace std; endian e;'],
  ['a member of C++23', '#include <string>', 'std::string("a").contains("a");'],
  ['a function of C++23', '#include <bit>', 'std::byteswap(1);'],
  ['a conversion of C++20', '#include <vector>', 'struct P { int a, b; }; std::vector<P>().emplace_back(1, 2);'],
  ['an operator of C++20', '#include <chrono>\n#include <iostream>', 'std::cerr << std::chrono::seconds(1);'],
  ['a keyword of C++20', '', 'static constinit int n = 1;'],
  ['a name that C++20 took', '', 'int concept = 1, requires = 2;'],
])('%s is no typo', ([, top, statement], context) => {
  need(context, 'g++');
  expect(judgedFile({ 'a.cpp': printingAnswer(statement, top) }).verdict).toBe('accepted');
});
