import { chmodSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { ANSWER, judgedFile } from '../../support/judge.js';
import { utf16le } from '../../support/problems.js';
import { cli, folder, need, needLinux } from '../../support/process.js';
import { COMMENT, expectAcceptedUnderAwkwardName, expectRefusedIfBroken, STRING } from '../../support/sources.js';

test.each([
  ['.js', `require("fs").writeSync(1, "${ANSWER}")`],
  ['.mjs', `import { writeSync } from "fs"; writeSync(1, "${ANSWER}")`],
  ['.ts', `const text: string = await Promise.resolve("${ANSWER}"); process.stdout.write(text)`],
])('a %s file with an awkward name is built', expectAcceptedUnderAwkwardName);

test.each(['a.js', 'a.ts'])('a broken %s is refused', expectRefusedIfBroken);

test.each([
  ['a.js', `// ${COMMENT}\nconst s = "${STRING}"; console.log("${ANSWER}")`],
  ['a.ts', `// ${COMMENT}\nconst s: string = "${STRING}"; console.log("${ANSWER}")`],
])('a legacy code page is no obstacle in %s', (name, source) => {
  expect(judgedFile({ [name]: Buffer.from(source, 'latin1') }).verdict).toBe('accepted');
});

test('in UTF-8, an escape after a letter past ASCII keeps its meaning', () => {
  const source = String.raw`console.log("я\\", "я\x31", "я\"", "a，\t b".split(/[，\s]+/).join(), /[я\]]/.test("]"))`;
  expect(judgedFile({ 'a.js': source }).counterexample.output).toBe('я\\ я1 я" a,b true\n');
});

describe('the length of a source', () => {
  const ofLength = (characters, filler) => {
    const start = `console.log("${ANSWER}"); /*`;
    return `${start}${filler.repeat(characters - start.length - 2)}*/`;
  };

  test.each([
    ['line ends in UTF-16', (characters) => utf16le(ofLength(characters, '\r\n'))],
    ['signs of four bytes', (characters) => `\ufeff${ofLength(characters, '😀')}`],
  ])('may be 65,535 characters and no more, with %s', (_, source) => {
    expect(judgedFile({ 'a.js': source(65_535) }).verdict).toBe('accepted');
    expect(cli(['judge', 'a.js'], { cwd: folder({ 'a.js': source(65_536) }) })).toMatchObject({
      status: 1,
      stdout: 'compile-error\n  the source is too long; Codeforces takes at most 65535 characters\n',
    });
  });

  test('is not measured to its end', (context) => {
    needLinux(context);
    const cwd = folder();
    symlinkSync('/dev/zero', join(cwd, 'a.js'));
    expect(cli(['judge', 'a.js'], { cwd }).stdout).toContain('the source is too long');
    expect(cli(['judge', '/dev/zero']).stderr).toContain('cannot tell the language');
  });
});

test('an executable is simply run, in the current folder, but a text with the run bit is not', (context) => {
  need(context, 'sh');
  const files = { 'my program': '#!/bin/sh\ncat answer.txt', 'answer.txt': ANSWER };
  const cwd = folder(files);
  for (const name of Object.keys(files)) chmodSync(join(cwd, name), 0o755);
  expect(judgedFile(files, {}, cwd).verdict).toBe('accepted');
  expect(cli(['judge', 'answer.txt'], { cwd }).stderr).toContain('cannot tell the language');
});

describe('an ES module named .js', () => {
  test('has no warning in its stderr', () => {
    const { counterexample } = judgedFile({ 'a.js': 'import fs from "fs"; fs.writeSync(1, await "oops")' });
    expect(counterexample).toMatchObject({ output: 'oops', stderr: '' });
  });

  test.each(['import "fs";', 'await 0;', 'with (Math);'])('or not, shows its own syntax error after %s', (start) => {
    const { stdout } = cli(['judge', 'a.js'], { cwd: folder({ 'a.js': `${start}\nlet x = (;` }) });
    expect(stdout).toMatch(/^compile-error\n {2}a\.js:2\n.*Unexpected token ';'/s);
  });
});

test("a crash names the contestant's file, not our copy", () => {
  const files = { 'my $& file.js': '\nnull.oops' };
  const cwd = folder(files);
  expect(judgedFile(files, {}, cwd).counterexample.stderr).toContain(`${join(cwd, 'my $& file.js')}:2\n`);
});
