// Only one file is submitted, so a solution is judged alone if it can be, and is warned if it cannot.
import { describe, expect, test } from 'vitest';
import { ACCEPTED_IN_SILENCE, ANSWER, judged, judgedFile, printingAnswer } from '../../support/judge.js';
import { utf16le } from '../../support/problems.js';
import { cli, folder, need } from '../../support/process.js';

const acceptedButNeeds = (name) => ({
  verdict: 'accepted',
  diagnosis: `The program needs ${name}, which Codeforces will not have: only one file is submitted.`,
});

describe.for([
  ['gcc', 'a.c'],
  ['g++', 'a.cpp'],
])('under %s', ([tool, name]) => {
  const HEADERS = {
    'my work/debug.h': '#define trace() __builtin_puts("debug")',
    'my work/quiet.h': '#include "inner.h"',
    'my work/inner.h': '#define trace()',
    'lib/quiet.h': '#define trace()',
  };
  function judgedWith(context, top) {
    need(context, tool);
    return judgedFile({ [`my work/${name}`]: printingAnswer('trace();', top), ...HEADERS });
  }

  test.for([
    ['#include "quiet.h"', 'quiet.h'],
    ['#include "../lib/quiet.h"', '../lib/quiet.h'],
    ['#define HEADER "quiet.h"\n#include HEADER', 'quiet.h'],
    ['#if __has_include("quiet.h")\n#include "quiet.h"\n#endif', 'quiet.h'],
  ])('%j needs %s', ([top, header], context) => {
    expect(judgedWith(context, top)).toMatchObject(acceptedButNeeds(header));
  });

  test.for([
    '#ifndef ONLINE_JUDGE\n#include "debug.h"\n#else\n#define trace()\n#endif',
    '#if __has_include("debug.h")\n#include "debug.h"\n#else\n#define trace()\n#endif',
    '#include "stdio.h"\n#define trace()',
  ])('%j works alone', (top, context) => expect(judgedWith(context, top)).toMatchObject(ACCEPTED_IN_SILENCE));

  test('a failure is not blamed on the header', (context) => {
    expect(judgedWith(context, '#include "debug.h"').verdict).toBe('presentation-error');
    expect(judgedWith(context, '#include "debug.h"\n#include <stdio.h>').diagnosis ?? '').not.toContain('needs');
  });

  test.for([
    ['#include "mine.h"\nint main() { return oops; }', /^compile-error\n {2}a\.c(pp)?:2:.*oops/],
    ['#include "missing.h"', /^compile-error\n {2}a\.c(pp)?:1:.*missing\.h/],
  ])('the error in %j is shown', ([source, report], context) => {
    need(context, tool);
    expect(cli(['judge', name], { cwd: folder({ [name]: source, 'mine.h': '' }) }).stdout).toMatch(report);
  });
});

test("a bits/stdc++.h of one's own is not needed", (context) => {
  need(context, 'g++');
  const files = { 'a.cpp': printingAnswer('', '#include "bits/stdc++.h"'), 'bits/stdc++.h': '#include <vector>' };
  expect(judgedFile(files)).toMatchObject(ACCEPTED_IN_SILENCE);
});

describe('under rustc', () => {
  const main = `fn main() { print!("${ANSWER}"); }`;

  test.for([
    ['mod mine;', acceptedButNeeds('mine.rs')],
    ['#[path = "my lib/io.rs"] mod io;', acceptedButNeeds('my lib/io.rs')],
    ['#[cfg(not(ONLINE_JUDGE))] mod mine;', ACCEPTED_IN_SILENCE],
    ['mod mine {} const HOME: Option<&str> = option_env!("HOME");', ACCEPTED_IN_SILENCE],
  ])('%s', ([top, expected], context) => {
    need(context, 'rustc');
    const files = { 'my work/z.rs': `${top}\n${main}`, 'my work/mine.rs': '', 'my work/my lib/io.rs': '' };
    expect(judgedFile(files)).toMatchObject(expected);
  });
});

describe.for(['python3', 'pypy3'])('under %s', (python) => {
  const MODULES = {
    'mine.py': `from inner import answer`,
    'inner.py': `answer = "${ANSWER}"`,
    'lib/__init__.py': '',
    'lib/tools.py': `answer = "${ANSWER}"`,
    'debug.py': 'print("debug")',
    'nt.py': 'raise SystemExit(1)',
    'msvcrt.py': 'raise SystemExit(1)',
  };
  function judgedWith(context, code, encode = String) {
    need(context, python);
    return judgedFile({ 'a.py': encode(`# ${python}\nanswer = None\n${code}\nprint(answer)`), ...MODULES });
  }
  const guarded = (statement) => `try:\n  ${statement}\nexcept ImportError:\n  pass`;
  const RIGHT = `answer = "${ANSWER}"`;

  test.for([
    ['from mine import answer', 'mine.py'],
    ['from lib.tools import answer', 'lib/__init__.py'],
    ['import pathlib, subprocess\nfrom mine import answer', 'mine.py'],
    ['import importlib\nanswer = importlib.import_module("mine").answer', 'mine.py'],
    ['import os, sys\nsys.path.append(os.path.dirname(__file__) + "/lib")\nfrom tools import answer', 'lib/tools.py'],
    [guarded('from mine import answer'), 'mine.py'],
  ])('%j needs %s', ([code, module], context) => {
    expect(judgedWith(context, code)).toMatchObject(acceptedButNeeds(module));
  });

  test('a file that is recoded needs its module too', (context) => {
    expect(judgedWith(context, 'from mine import answer', utf16le)).toMatchObject(acceptedButNeeds('mine.py'));
  });

  test.for([RIGHT, `import pathlib, subprocess\n${RIGHT}`, `${guarded('import debug')}\n${RIGHT}`])(
    '%j works alone',
    (code, context) => expect(judgedWith(context, code)).toMatchObject(ACCEPTED_IN_SILENCE),
  );

  test.for([
    ['with the module that it needs', 'import mine\nanswer = 1'],
    ['without a module that it can do without', `${guarded('import debug')}\nanswer = 1`],
  ])('a wrong program is judged %s', ([, code], context) => {
    expect(judgedWith(context, `input()\n${code}`)).toMatchObject({
      verdict: 'wrong-answer',
      counterexample: { output: '1\n' },
      diagnosis: null,
    });
  });
});

test('a module that only a later test imports is needed too', (context) => {
  need(context, 'python3');
  const source = `for _ in range(int(input())):
    n, m = map(int, input().split())
    rooms = sorted(map(int, input().split()))
    if m > 10:
        import mine
    for g in range(n):
        print(*[rooms[g // 2], rooms[~(g // 2)]][:: 1 if g % 2 else -1] * 3)`;
  const result = judged(['--time-limit', '60', 'a.py'], { cwd: folder({ 'a.py': source, 'mine.py': '' }) });
  expect(result).toMatchObject({ ...acceptedButNeeds('mine.py'), tests: { length: 28 } });
});
