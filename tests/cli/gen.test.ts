import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { SUITE } from '../../src/suite/suite.js';
import { cli, folder } from '../support/process.js';

const gen = (...args) => cli(['gen', ...args]).stdout;

test('a name and a seed decide the input', () => {
  expect(gen('04-tiny-ties')).toBe(gen('tiny-ties', '--seed', '1'));
  expect(gen('tiny-ties', '--seed', '2')).not.toBe(gen('tiny-ties'));
});

test('-o writes the same bytes to a file', () => {
  const cwd = folder();
  expect(cli(['gen', 'tiny-ties', '-o', 'a.in'], { cwd })).toMatchObject({ status: 0, stdout: '' });
  expect(readFileSync(join(cwd, 'a.in'), 'utf8')).toBe(gen('tiny-ties'));
});

test('--list describes every generator', () => {
  expect(gen('--list').match(/^\S+(?= +\S)/gm)).toEqual(SUITE.map(({ generator }) => generator));
});

test.each([
  [[], 'gen needs the name of a generator; gen --list names them all'],
  [['nonsense'], '"nonsense"'],
  [['sample', '--seed', '1.5'], 'Expected a whole number'],
  [['sample', '--list'], 'gen takes only one of these'],
  [['--list', '-o', 'a'], "--seed and -o need a generator's name"],
  [['--list', '--seed', '2'], "--seed and -o need a generator's name"],
  [['--suite', 'x', '--seed', '2'], "--seed and -o need a generator's name"],
])('%j is a wrong call', (args, message) => {
  const result = cli(['gen', ...args], { cwd: folder() });
  expect(result).toMatchObject({ status: 2, stdout: '', stderr: expect.stringMatching(/^cf2111d: .*\n$/) });
  expect(result.stderr).toContain(message);
});
