// What a program finds on Codeforces, and so must find here.
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { ANSWER, judgedFile } from '../../support/judge.js';
import { utf16le } from '../../support/problems.js';
import { folder, need, needLinux, needVersion, run } from '../../support/process.js';

test.for([
  ['ONLINE_JUDGE', '1.56', '#[cfg(ONLINE_JUDGE)]', ''],
  ['the edition 2021', '1.56', '', 'let gen = 0;'],
  ['the edition 2024', '1.88', '', 'if let Some(n) = Some(1) && n > 0 {}'],
])('Rust has %s', ([, from, attribute, statement], context) => {
  needVersion(context, 'rustc', { from });
  const source = `${attribute} fn main() { ${statement} print!("${ANSWER}"); }`;
  expect(judgedFile({ 'a.rs': source }).verdict).toBe('accepted');
});

test.for([
  [
    'javac',
    'a.java',
    'class A { public static void main(String[] a) { for (int k = 0; k < 6; k++) System.out.printf("%d ", 100); } }',
  ],
  ['kotlinc', 'a.kt', 'fun main() { print("%d ".format(100).repeat(6)) }'],
])('a program built by %s prints the usual digits in an Arabic locale', ([tool, name, source], context) => {
  needLinux(context);
  need(context, tool);
  const LOCPATH = folder();
  expect(run(need(context, 'localedef'), ['-i', 'ar_EG', '-f', 'UTF-8', join(LOCPATH, 'ar_EG.UTF-8')]).status).toBe(0);
  expect(judgedFile({ [name]: source }, { LOCPATH, LC_ALL: 'ar_EG.UTF-8' }).verdict).toBe('accepted');
});

describe.for(['python3', 'pypy3'])('under %s, a standard module is not hidden', (python) => {
  const source = `# ${python}\nfrom bisect import insort\nfrom colorsys import rgb_to_hls\nprint("${ANSWER}")`;
  const beside = { 'colorsys.py': 'raise SystemExit(1)' };

  test.for([
    ['a file beside the solution', 'a.py', source],
    ['the solution itself', 'bisect.py', source],
    ['a solution that is recoded', 'bisect.py', utf16le(source)],
  ])('by %s', ([, name, content], context) => {
    need(context, python);
    expect(judgedFile({ [name]: content, ...beside }).verdict).toBe('accepted');
  });
});
