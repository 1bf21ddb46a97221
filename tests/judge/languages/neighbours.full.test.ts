// Only one file is submitted, so a solution gets none of the files beside it.
import { describe, expect, test } from 'vitest';
import { ACCEPTED_IN_SILENCE, ANSWER, judgedFile, lacksNeighbour, printingAnswer } from '../../support/judge.js';
import { cli, folder, need } from '../../support/process.js';

describe.for([
  ['gcc', 'a.c'],
  ['g++', 'a.cpp'],
  ['clang++-22', 'a.cpp'],
])('under %s', ([tool, name]) => {
  const HEADERS = {
    'my work/debug.h': '#define trace() __builtin_puts("debug")',
    'my work/quiet.h': '#define trace()',
    'lib/quiet.h': '#define trace()',
  };
  function judgedWith(context, top) {
    need(context, tool);
    return judgedFile({ [`my work/${name}`]: printingAnswer('trace();', top), ...HEADERS }, { CXX: tool });
  }

  test.for([
    ['#include "quiet.h"', 'quiet.h'],
    ['#include "../lib/quiet.h"', '../lib/quiet.h'],
    ['#define HEADER "quiet.h"\n#include HEADER', 'quiet.h'],
  ])('%j does not get %s', ([top, header], context) => {
    expect(judgedWith(context, top)).toMatchObject(lacksNeighbour('compile-error', header));
  });

  test.for(['#include "missing.h"', '#if __has_include("quiet.h")\n#include "quiet.h"\n#endif'])(
    '%j is refused, and no neighbour is blamed',
    (top, context) => {
      const { verdict, diagnosis } = judgedWith(context, top);
      expect([verdict, /one file/.test(diagnosis)]).toEqual(['compile-error', false]);
    },
  );

  test.for([
    '#ifndef ONLINE_JUDGE\n#include "debug.h"\n#else\n#define trace()\n#endif',
    '#if __has_include("debug.h")\n#include "debug.h"\n#else\n#define trace()\n#endif',
    '#include "stdio.h"\n#define trace()',
  ])('%j works alone', (top, context) => expect(judgedWith(context, top)).toMatchObject(ACCEPTED_IN_SILENCE));
});

test("the report has the compiler's own words, and then ours", (context) => {
  need(context, 'gcc');
  const { stdout } = cli(['judge', 'a.c'], { cwd: folder({ 'a.c': '#include "mine.h"', 'mine.h': '' }) });
  expect(stdout).toMatch(/^compile-error\n {2}a\.c:1:.*mine\.h.*\nDiagnosis:\n {2}Only one file is submitted/s);
});

test("a bits/stdc++.h of one's own is not needed", (context) => {
  need(context, 'g++');
  const files = { 'a.cpp': printingAnswer('', '#include "bits/stdc++.h"'), 'bits/stdc++.h': '#include <vector>' };
  expect(judgedFile(files)).toMatchObject(ACCEPTED_IN_SILENCE);
});

const RUST_MAIN = `fn main() { print!("${ANSWER}"); }`;

test.for([
  ['rustc', 'a.rs', `mod mine;\n${RUST_MAIN}`, 'mine.rs', 'compile-error'],
  ['rustc', 'a.rs', `#[path = "my lib/io.rs"] mod io;\n${RUST_MAIN}`, 'my lib/io.rs', 'compile-error'],
  ['fpc', 'a.pas', 'uses mine; begin end.', 'mine.pas', 'compile-error'],
  ['fpc', 'a.pas', '{$i mine.inc} begin end.', 'mine.inc', 'compile-error'],
  ['javac', 'a.java', 'class A { FastReader in; }', 'FastReader.java', 'compile-error'],
  ['node', 'a.js', 'require("./mine")', './mine.js', 'runtime-error'],
  ['node', 'a.mjs', 'import "./mine.mjs"', 'mine.mjs', 'runtime-error'],
  ['node', 'a.ts', 'import "./mine"', './mine.ts', 'runtime-error'],
])('with %s, %s with %j does not get %s', ([tool, name, source, neighbour, verdict], context) => {
  need(context, tool);
  expect(judgedFile({ [name]: source, [neighbour]: '' })).toMatchObject(lacksNeighbour(verdict, neighbour));
});

test('a guarded module of Rust is not needed', (context) => {
  need(context, 'rustc');
  const files = { 'a.rs': `#[cfg(not(ONLINE_JUDGE))] mod mine;\n${RUST_MAIN}`, 'mine.rs': '' };
  expect(judgedFile(files)).toMatchObject(ACCEPTED_IN_SILENCE);
});
