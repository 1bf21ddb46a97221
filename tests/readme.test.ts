import { expect, test } from 'vitest';
import { SAMPLE_IN } from './support/problems.js';
import { cli, folder, read, run } from './support/process.js';

const README = read('README.md');

test("the README's code is the whole body of the solver's seatGroups", () => {
  const [, shown] = README.match(/^```ts\n(.*?)^```/ms);
  const [, body] = read('src/problem/solve.ts').match(/^export function seatGroups.*?\{\n(.*?)^\}/ms);
  expect(shown).toBe(body.replace(/^ {2}/gm, ''));
});

test("the README's submission runs where it is written: in this package of ES modules", () => {
  const [, name] = README.match(/export submission -o (\S+)/);
  const cwd = folder({ 'package.json': read('package.json') });
  cli(['export', 'submission', '-o', name], { cwd });
  const { stdout, stderr } = run(process.execPath, [name], { cwd, input: SAMPLE_IN });
  expect({ stdout, stderr }).toEqual({ stdout: cli(['examples/sample.in']).stdout, stderr: '' });
});

test.each(['--help', 'export --help'])("%s gives the submission the README's name", (args) => {
  const [example] = README.match(/export submission -o \S+/);
  expect(cli(args.split(' ')).stdout.match(/export submission -o \S+/g)).toEqual([example]);
});

test("the files that the README's commands write are ignored by git, and so by the linter", () => {
  const written = README.match(/(?<=^npx .* (-o|--html) )\S+/gm).map((name) => `/${name}`);
  expect(read('.gitignore').split('\n')).toEqual(expect.arrayContaining(written));
});

test("each of the README's figures on speed is in the benchmark", () => {
  const [speed] = README.match(/^## Speed$.*?^## /ms);
  expect(read('docs/benchmark.md').match(/\d+\.\d+/g)).toEqual(expect.arrayContaining(speed.match(/\d+\.\d+/g)));
});
