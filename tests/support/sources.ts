import { readdirSync } from 'node:fs';
import { expect } from 'vitest';
import { judged, judgedFile } from './judge.js';
import { cli, folder } from './process.js';

const VERSIONS = /^This is .* [\d.]+\. The newest on Codeforces .*(\nTo choose GCC.*)?$/;

export function expectAcceptedUnderAwkwardName(extension, source) {
  const name = `-моё "решение" it's $x${extension}`;
  const files = { [name]: source, 'package.json': '{ "type": "module" }' };
  const cwd = folder(files);
  expect(judgedFile(files, {}, cwd).verdict).toBe('accepted');
  expect(readdirSync(cwd)).toHaveLength(2);
}

/** For a file with an ordinary error. The diagnosis can only be the tool's version, if Codeforces' differs. */
export function expectRefusedIfBroken(name) {
  const cwd = folder({ [name]: 'this is ( no program' });
  expect(cli(['judge', name], { cwd })).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/^compile-error\n.*error/is),
  });
  expect(judged([name], { cwd })).toEqual({
    verdict: 'compile-error',
    tests: [],
    counterexample: null,
    diagnosis: /\.[jt]s$/.test(name) ? null : expect.toBeOneOf([null, expect.stringMatching(VERSIONS)]),
  });
}

// Windows-1251 with its ellipsis, then a Shift-JIS character that ends in the byte of a backslash.
export const COMMENT = '\xf1\xee\xf0\xf2\x85\xe8\xf0\xf3\xe5\xec \x95\\';
// A word in Windows-1251, then two in Shift-JIS with the byte of a backslash inside and before a colon.
export const STRING = '\xf7\xe8\xf1\xeb\xee \x95\\\x8e\xa6 \x89\xc2\x94\\:';
