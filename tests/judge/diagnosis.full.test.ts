import { describe, expect, test } from 'vitest';
import { judged, judgedFile, printingAnswer, rightCpp } from '../support/judge.js';
import { cli, folder, need, needLinux, pathWith, scripts } from '../support/process.js';

function needGcc(context) {
  needLinux(context);
  return need(context, 'g++');
}

test.for([
  [
    'an overflow',
    'my.c',
    '',
    'volatile int n = 2e9; n += n;',
    'accepted',
    /^my\.c:3: signed integer overflow: 2000000000 \+/,
  ],
  [
    'a write by the C library',
    'my.c',
    '#include <stdio.h>',
    'int a[1], *volatile p = a; scanf("%d", p + 1);',
    'accepted',
    /^my\.c:3: a write outside a local array/,
  ],
  [
    'a write by a template',
    'моё решение.cpp',
    '#include <vector>',
    'std::vector<int> v(3); std::fill(v.begin(), v.end() + 1, 7);',
    'accepted',
    /^моё решение\.cpp:3: a write outside a vector/,
  ],
  [
    "a vector's spare room",
    'my.cpp',
    '#include <vector>',
    'std::vector<long> v; v.reserve(9); volatile long x = v[2];',
    'accepted',
    /^my\.cpp:3: a read past the end of a vector/,
  ],
  ['a wild pointer', 'my.c', '', '*(volatile int *)4096 = 1;', 'runtime-error', /^my\.c:3: a write at a bad address/],
  ['an assertion', 'my.c', '#include <assert.h>', 'assert(0);', 'runtime-error', /^my\.c:3: an assertion fails/],
  [
    'a table too large for the stack',
    'my.c',
    'void f() { volatile char t[300 << 20]; t[0] = 1; }',
    'f();',
    'runtime-error',
    /^my\.c:1: the stack overflows/,
  ],
])('%s is placed in the file', ([, name, top, statement, verdict, finding], context) => {
  needGcc(context);
  const result = judgedFile({ [name]: printingAnswer(statement, top) });
  expect(result).toMatchObject({ verdict, diagnosis: expect.stringMatching(finding) });
  expect(result.diagnosis).toMatch(/^.{1,160}\nSeen on your input\.$/);
});

test('after a pass, a fault at the largest size is a warning that names the test', (context) => {
  needGcc(context);
  const cwd = folder({ 'my.cpp': rightCpp('seen[m] = 1;', 'char seen[100000];') });
  const { status, stdout } = cli(['judge', '--time-limit', '60', 'my.cpp'], { cwd });
  expect(status).toBe(0);
  expect(stdout).toMatch(
    /\naccepted on all 28 tests\nWarning.*\n {2}my\.cpp:18: index 100000 out of bounds.*\n.*gen 22-max-random.*\n$/,
  );
});

test('a leak and harmless habits are no finding', (context) => {
  needGcc(context);
  const habits =
    'new int[9]; std::vector<int> v(3); std::fill(&v[0], &v[3], 1); volatile int none = 0; int empty[none];';
  const top = '#include <vector>\nint sign(int x) { if (x > 0) return 1; if (x <= 0) return 0; }';
  expect(judgedFile({ 'a.cpp': printingAnswer(`${habits} sign(1);`, top) })).toMatchObject({
    verdict: 'accepted',
    diagnosis: null,
  });
});

describe('without sanitizers', () => {
  const plainOnly = (context) => ({
    PATH: pathWith(scripts({ 'g++': `case "$*" in *-fsanitize*) exit 1; esac; exec ${needGcc(context)} "$@"` })),
  });

  test('judging goes on', (context) => {
    const files = { 'a.cpp': printingAnswer('volatile int n = 2e9; n += n;') };
    expect(judgedFile(files, plainOnly(context))).toMatchObject({ verdict: 'accepted', diagnosis: null });
  });

  test('the compiler names a function that returns no value', (context) => {
    const top = 'int solve(int n)\n{ // }\nif (n) { n--; }\n}';
    const { diagnosis } = judgedFile({ 'a.cpp': printingAnswer('return 1;', top) }, plainOnly(context));
    expect(diagnosis).toMatch(/^a\.cpp:4: the function solve returns no value/);
  });
});

test('a crash stays a crash while it shrinks', (context) => {
  need(context, 'python3');
  const source = `for _ in range(int(input())):
    n, m = map(int, input().split())
    rooms = input().split()
    assert m % n == 0
    print(*[rooms[0]] * 6 * n)`;
  const { counterexample } = judged(['--time-limit', '60', 'a.py'], { cwd: folder({ 'a.py': source }) });
  expect(counterexample.input).toMatch(/^1\n2 3\n/);
  expect(counterexample.stderr).toMatch(/line 4.*AssertionError/s);
});
