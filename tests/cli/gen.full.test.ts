import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { SUITE } from '../../src/suite/suite.js';
import { cli, folder } from '../support/process.js';

test('--suite writes what oj reads, can be repeated, and overwrites nothing that differs', () => {
  const path = join(folder(), 'new', 'test');
  expect(cli(['gen', '--suite', path]).status).toBe(0);
  expect(readdirSync(path).sort()).toEqual(SUITE.flatMap(({ name }) => [`${name}.in`, `${name}.out`]));
  expect(cli(['gen', '--suite', path]).status).toBe(0);

  rmSync(join(path, '01-sample.in'));
  writeFileSync(join(path, '04-tiny-ties.out'), 'mine');
  expect(cli(['gen', '--suite', path])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('04-tiny-ties.out exists and differs'),
  });
  expect(readFileSync(join(path, '04-tiny-ties.out'), 'utf8')).toBe('mine');
  expect(readdirSync(path)).not.toContain('01-sample.in');
});
