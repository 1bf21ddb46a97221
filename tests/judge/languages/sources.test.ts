import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { ACCEPTED_IN_SILENCE, ANSWER, judgedFile } from '../../support/judge.js';
import { utf16le } from '../../support/problems.js';
import { cli, folder } from '../../support/process.js';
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

test.each([
  ['UTF-8', String],
  ['UTF-16', utf16le],
])('in %s, no backslash is taken for a part of a character', (_, encode) => {
  const source = 'console.log("сто\\ ", "\uFFFD\\ ")';
  expect(judgedFile({ 'a.js': encode(source) }).counterexample.output).toBe('сто  \uFFFD \n');
});

describe('a method that is newer than Node 15.8', () => {
  test.each([
    ['toSorted', 'for (const room of [100].toSorted());'],
    ['at', 'new Int32Array(1).at(-1)'],
    ['structuredClone', 'structuredClone([])'],
    ['performance', 'performance.now()'],
    ['union', 'new Set().union(new Set())'],
  ])('such as %s crashes JavaScript, and both versions are named', (method, source) => {
    expect(judgedFile({ 'a.js': source })).toMatchObject({
      verdict: 'runtime-error',
      diagnosis: `This is Node ${process.versions.node}. The newest on Codeforces is Node 15.8.
Codeforces has no built-in "${method}", so your program does not get it here either.`,
    });
  });

  test('is not blamed for a variable of that name', () => {
    expect(judgedFile({ 'a.js': 'difference += 1' })).toMatchObject({ verdict: 'runtime-error', diagnosis: null });
  });

  test('is named for an iterator, but not for another value that lacks a method of arrays', () => {
    expect(judgedFile({ 'a.js': 'new Map().keys().map(String)' }).diagnosis).toContain('has no "map" on an iterator');
    expect(judgedFile({ 'a.js': '"1 2".trim().map(Number)' })).toMatchObject({
      verdict: 'runtime-error',
      diagnosis: null,
    });
  });

  test("is not missed by Node's own modules", () => {
    const source = `require('readline').createInterface({ input: process.stdin })
      .on('close', () => console.error([[1]], new Error()) ?? console.log('${ANSWER}'.replaceAll(' ', '\\n')));`;
    expect(judgedFile({ 'a.js': source })).toMatchObject(ACCEPTED_IN_SILENCE);
  });

  test.each([
    ['a.js', `require('http');`],
    ['a.mjs', `import 'node:http'; import * as https from 'https';`],
  ])('nor by those that use it as they load, in %s', (name, start) => {
    expect(judgedFile({ [name]: `${start} console.log('${ANSWER}')` })).toMatchObject(ACCEPTED_IN_SILENCE);
  });

  test('works in TypeScript', () => {
    expect(judgedFile({ 'a.ts': `console.log(['${ANSWER}'].toSorted().at(-1))` }).verdict).toBe('accepted');
  });
});

test('require refuses the prefix node:, and the report says why', () => {
  expect(judgedFile({ 'a.js': 'require("node:fs")' })).toMatchObject({
    verdict: 'runtime-error',
    diagnosis: expect.stringMatching(/\nOn Codeforces, require takes no prefix "node:"\. Leave it out\.$/),
  });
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
