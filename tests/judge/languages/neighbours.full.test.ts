// Only one file is submitted, so a solution is judged alone if it can be, and is warned if it cannot.
import { describe, expect, test } from 'vitest';
import { ACCEPTED_IN_SILENCE, ANSWER, acceptedButNeeds, judgedFile, printingAnswer } from '../../support/judge.js';
import { cli, folder, need } from '../../support/process.js';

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
    expect(judgedWith(context, top)).toMatchObject(acceptedButNeeds(`file ${header}`));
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
    ['mod mine;', acceptedButNeeds('file mine.rs')],
    ['#[path = "my lib/io.rs"] mod io;', acceptedButNeeds('file my lib/io.rs')],
    ['#[cfg(not(ONLINE_JUDGE))] mod mine;', ACCEPTED_IN_SILENCE],
    ['mod mine {} const HOME: Option<&str> = option_env!("HOME");', ACCEPTED_IN_SILENCE],
  ])('%s', ([top, expected], context) => {
    need(context, 'rustc');
    const files = { 'my work/z.rs': `${top}\n${main}`, 'my work/mine.rs': '', 'my work/my lib/io.rs': '' };
    expect(judgedFile(files)).toMatchObject(expected);
  });
});
