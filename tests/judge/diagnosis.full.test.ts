import { describe, expect, test } from 'vitest';
import {
  ACCEPTED_IN_SILENCE,
  ANSWER,
  judged,
  judgedFile,
  NO_LINE,
  ON_STDIN,
  printingAnswer,
  rightCpp,
  SMALLEST,
} from '../support/judge.js';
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

describe('in a bundled file', () => {
  test.for([
    ['a.cpp', '#line 40 "a.cpp"'],
    ['a.cpp', '#line 2 "lib/ends.hpp" // a comment'],
    ['a.cpp', '# 40 "lib/ends.hpp" 1'],
    ['a.c', ' # line 40\r'],
  ])('a finding names the line of %s itself, after %j', ([name, directive], context) => {
    needGcc(context);
    const { diagnosis } = judgedFile({ [name]: printingAnswer('volatile int n = 2e9; n += n;', directive) });
    expect(diagnosis).toContain(`${name}:3: signed integer overflow`);
  });

  test.for([
    ['a.c', '#line 40 "lib/ends.h"', 'lib/ends.h'],
    ['a.cpp', '#line 40 "main.cpp"', 'main.cpp'],
    ['a.c', '# 40 "./main.c"', './main.c'],
    ['bundle (1).cpp', '#line 40 "main.cpp"', 'main.cpp'],
    ['bundle (1).cpp', '#line 40 "domain.cpp"', 'domain.cpp'],
  ])("the compiler's own messages on %s follow %j", ([name, directive, place], context) => {
    needGcc(context);
    const { stdout } = cli(['judge', name], { cwd: folder({ [name]: printingAnswer('oops;', directive) }) });
    expect(stdout).toContain(`compile-error\n  ${place}:41:1: error`);
  });

  test.for(['bundle (1).cpp', 'main.cpp'])('an error in %s quotes no innocent line', (name, context) => {
    needGcc(context);
    const cwd = folder({ [name]: '\nint innocent;\n#line 2 "main.cpp"\nint main() { return oops; }' });
    const { stdout } = cli(['judge', name], { cwd });
    expect(stdout).toContain('\n  main.cpp:2:');
    expect(stdout).not.toContain('innocent');
  });

  test.for([
    ['a directive with a raw Windows path', String.raw`#line 1 "C:\Users\me\d.cpp"`, 'compile-error'],
    ['a raw string with a line like a directive', 'static_assert(sizeof R"(\n#1\n)" == 5);', 'accepted'],
  ])('the verdict on %s is that on the file as written', ([, top, verdict], context) => {
    needGcc(context);
    expect(judgedFile({ 'a.cpp': printingAnswer('', top) }).verdict).toBe(verdict);
  });

  test('a missing return is not blamed on the function that has its line in the judged file', (context) => {
    needGcc(context);
    const source =
      'int right() { return 0; }\n#line 1 "a.c"\nint wrong() { }\nint main() { int getchar(); getchar(); }';
    expect(judgedFile({ 'a.c': source })).toMatchObject({ verdict: 'presentation-error', diagnosis: null });
  });
});

test('a comment that looks like a line directive keeps its end', (context) => {
  needGcc(context);
  const comments = '/*\n# 1 */ /*\n#line 2 sorts the rooms */';
  const { diagnosis } = judgedFile({ 'a.c': printingAnswer('volatile int n = 2e9; n += n;', comments) });
  expect(diagnosis).toContain('a.c:5: signed integer overflow');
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

test('a stack that overflows only under the sanitizers is not blamed for another crash', (context) => {
  needGcc(context);
  // At -O2 this recursion becomes a loop.
  const top = 'int depth(int n) { return n ? 1 + depth(n - 1) : 0; }';
  const files = { 'a.c': printingAnswer('volatile int n = 3e7; __builtin_scanf("%*d"); return depth(n) > 0;', top) };
  expect(judgedFile(files)).toMatchObject({ verdict: 'runtime-error', diagnosis: null });
});

describe('line ends', () => {
  const passingIf = (condition) => ({
    'a.js': `const hasCr = require('fs').readFileSync(0, 'utf8').includes('\\r'); if (${condition}) console.log('${ANSWER}')`,
  });

  test.each([
    ['!hasCr', 'accepted', /^The program fails \(presentation-error\) .*CRLF, which Codeforces sends.*$/],
    ['hasCr', 'presentation-error', /^The program passes .*CRLF, which Codeforces sends.*$/],
  ])('are told if the program passes only when %s', (condition, verdict, advice) => {
    expect(judgedFile(passingIf(condition))).toMatchObject({ verdict, diagnosis: expect.stringMatching(advice) });
  });

  test('are not blamed if the program fails both ways, with two verdicts', () => {
    const files = passingIf('(process.exitCode = Number(hasCr))');
    expect(judgedFile(files)).toMatchObject({ verdict: 'presentation-error', diagnosis: null });
  });

  test('are not blamed for chance', () => {
    const everyOtherTime = `require('fs').appendFileSync('runs', 'x'), require('fs').statSync('runs').size % 2`;
    expect(judgedFile(passingIf(everyOtherTime))).toMatchObject({ verdict: 'accepted', diagnosis: null });
  });
});

test('CRLF is blamed for a time-out that comes again', () => {
  const source = `if (require('fs').readFileSync(0).includes('\\r')) for (;;); console.log('${ANSWER}')`;
  const args = ['--input', '-', '--time-limit', '1', 'a.js'];
  expect(judged(args, { cwd: folder({ 'a.js': source }), input: SMALLEST })).toMatchObject({
    verdict: 'accepted',
    diagnosis: expect.stringMatching(/^The program fails \(time-limit\) .*CRLF/),
  });
});

test('line ends are not blamed if a failure changes its kind only once', () => {
  const source = `const hasCr = require('fs').readFileSync(0, 'utf8').includes('\\r');
      if (hasCr) require('fs').appendFileSync('runs', 'x');
      process.exitCode = hasCr && require('fs').statSync('runs').size === 1 ? 1 : 0;`;
  expect(judgedFile({ 'a.js': source })).toMatchObject({ verdict: 'presentation-error', diagnosis: null });
});

describe('one slow run is no evidence', () => {
  /** A program that hangs in its run number `slowRun`, before it reads, and otherwise prints `answer`. */
  function judgedWithSlowRun(slowRun, answer, comment = '') {
    const source = `const fs = require('fs'); // ${comment}
      fs.appendFileSync(__filename + '.runs', 'x');
      while (fs.statSync(__filename + '.runs').size === ${slowRun});
      fs.readFileSync(0);
      console.log('${answer}');`;
    return judged(['--input', '-', '--time-limit', '1', 'a.js'], { cwd: folder({ 'a.js': source }), input: SMALLEST });
  }

  test('against LF, nor that the program never reads, or opens a file', (context) => {
    needLinux(context);
    // The run that asks for the line ends in time, and that is all the report says.
    expect(judgedWithSlowRun(1, ANSWER, '"data.in"')).toMatchObject({ verdict: 'time-limit', diagnosis: NO_LINE });
  });

  test('against CRLF', () => expect(judgedWithSlowRun(2, ANSWER)).toMatchObject(ACCEPTED_IN_SILENCE));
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

test.for([
  ['CRLF', '\r\n'],
  ['CR', '\r'],
])('a function that returns no value is named in a source whose lines end with %s', ([, lineEnd], context) => {
  need(context, 'gcc');
  const source = ['int solve(void) {', '}', 'int main(void) { getchar(); return solve() * 0 + 1; }'];
  const { diagnosis } = judgedFile({ 'a.c': ['#include <stdio.h>', ...source].join(lineEnd) });
  expect(diagnosis).toMatch(/^a\.c:3: the function solve returns no value/);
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

test("the library's assertions make no finding where they are on by default, as from GCC 15", (context) => {
  const home = folder({
    'new.h': '#if !__OPTIMIZE__ && !defined(_GLIBCXX_NO_ASSERTIONS)\n#define _GLIBCXX_ASSERTIONS\n#endif',
  });
  const CXX = `${needGcc(context)} -include ${home}/new.h`;
  const source = printingAnswer('std::vector<int> v(3); std::fill(&v[0], &v[3], 1);', '#include <vector>');
  expect(judgedFile({ 'a.cpp': source }, { CXX })).toMatchObject({ verdict: 'accepted', diagnosis: null });
});

describe('sanitizers that', () => {
  const OVERFLOW = { 'a.c': printingAnswer('volatile int n = 2e9; n += n;') };

  test.for([
    ['spin', 'for (volatile int i = 0; !i;);'],
    ['wait', 'extern int pause(void); pause();'],
    ['abort', '__builtin_abort();'],
  ])('%s before main are given up, in one line', ([, statement], context) => {
    needGcc(context);
    const hook = `#ifdef __SANITIZE_ADDRESS__\n__attribute__((constructor)) static void f() { ${statement} }\n#endif`;
    const cwd = folder({ ...OVERFLOW, 'hook.h': hook });
    const env = { ...process.env, CC: `gcc -include ${cwd}/hook.h` };
    const { status, stdout, stderr } = cli(['judge', '--json', ...ON_STDIN, 'a.c'], { cwd, env, input: SMALLEST });
    expect([status, JSON.parse(stdout).diagnosis]).toEqual([0, null]);
    expect(stderr).toMatch(/^cf2111d: the check for undefined behaviour did not run.*\n$/);
  });

  test('come after a preloaded library still work', (context) => {
    needGcc(context);
    expect(judgedFile(OVERFLOW, { LD_PRELOAD: 'libm.so.6' }).diagnosis).toContain('signed integer overflow');
  });
});

describe('a freopen', () => {
  const diagnosisOf = (context, statement) => {
    needGcc(context);
    const files = { 'a.c': printingAnswer(statement, '#include <stdio.h>') };
    const args = ['--input', '-', '--time-limit', '1', 'a.c'];
    return judged(args, { cwd: folder(files), input: SMALLEST }).diagnosis;
  };
  const CRASH = '*(volatile int *)8 = 1;';

  test.for([
    ['a crash', CRASH, /^The program never read .* It opens data\.in\. Use standard input.*\na\.c:3: a write/],
    ['a time-out', 'for (volatile int i = 0; !i;);', /^The program never read .* It opens data\.in\. Use standard/],
  ])('that leads to %s is named first', ([, fault, advice], context) => {
    expect(diagnosisOf(context, `if (!freopen("data.in", "r", stdin)) ${fault}`)).toMatch(advice);
  });

  test('of a name that cannot be guessed is told by what it caused', (context) => {
    expect(diagnosisOf(context, `if (!freopen("/no/such", "r", stdin)) ${CRASH}`)).toMatch(
      /^The program never read its standard input\. If it reads a file, use standard input instead\.\na\.c:3: a write/,
    );
  });

  test('that is compiled out is not blamed', (context) => {
    const guarded = `${CRASH}\n#ifndef ONLINE_JUDGE\nfreopen("data.in", "r", stdin);\n#endif`;
    expect(diagnosisOf(context, guarded)).toMatch(/^a\.c:3: a write.*\nSeen on your input\.$/);
  });
});

test.for([
  [
    'javac',
    'a.java',
    'class A { public static void main(String[] a) { new Thread(() -> { int x = 1 / a.length; }).start(); } }',
    'java.lang.ArithmeticException: / by zero',
  ],
  [
    'python3',
    'a.py',
    'import threading\nthreading.Thread(target=lambda: [][0]).start()',
    'IndexError: list index out of range',
  ],
])('with %s, an exception in a thread is the cause', ([tool, name, source, exception], context) => {
  need(context, tool);
  expect(judgedFile({ [name]: source }).diagnosis).toBe(
    `An exception ended one of the program's threads: ${exception}`,
  );
});

test.for([
  ['gcc', 'a.c', `#include <stdio.h>\nint main() { getchar(); if (getchar() == 10) puts("${ANSWER}"); }`],
  ['python3', 'a.py', `import sys\nif "\\r" not in sys.stdin.read(): print("${ANSWER}")`],
])('%s is not tried with CRLF, which it hides on Windows', ([tool, name, source], context) => {
  need(context, tool);
  expect(judgedFile({ [name]: source })).toMatchObject({ verdict: 'accepted', diagnosis: null });
});

test('static arrays that are too large to link are named', (context) => {
  needGcc(context);
  const cwd = folder({ 'a.c': 'int a[1 << 30], b[1 << 30]; int main(int n, char **v) { return a[n] + b[n]; }' });
  expect(cli(['judge', 'a.c'], { cwd }).stdout).toMatch(
    /^compile-error\n.*\nDiagnosis:\n {2}The static arrays are too large/s,
  );
});
