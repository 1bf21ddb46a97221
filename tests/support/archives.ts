import { copyFileSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll, beforeAll, expect } from 'vitest';
import { parse } from 'yaml';
import { SUITE } from '../../src/suite/suite.js';
import { SAMPLE_IN, SAMPLE_OUT } from './problems.js';
import { cli, folder, pathWith, read, run } from './process.js';

/** For each kind of output: testlib's exit code, and how its message starts. */
const OUTPUTS = [
  [SAMPLE_OUT, 0, /^ok .*\n$/],
  [read('examples/worse.out'), 1, /^wrong answer .*\n$/],
  [SAMPLE_OUT.replace(/ \d+\n/, '\n'), 1, /^wrong answer .*; the output has 53 numbers, not 54, and line 1 has 5\n$/],
  ['', 2, /^wrong output format .*\n$/],
  [Buffer.from([0, 0x80, 0xff, 0x0a, 0x1b]), 2, /^wrong output format .*\n$/],
  ['status(1)\nscore(100)', 2, /^wrong output format .*\n$/],
];

export const NAMES = { hydro: 'cf2111d-hydro.zip', kattis: 'cf2111d.zip' };

/**
 * A folder that the tests of one file share, and so only read. Each archive is exported into it once, under its default
 * name and in a time zone far to the east, and `unpack` turns it into a folder of the judge's name.
 */
export function exportArchives(unpack) {
  const cwd = mkdtempSync(join(tmpdir(), 'cf2111d-test-'));
  afterAll(() => rmSync(cwd, { recursive: true }));
  beforeAll(() => {
    for (const [judge, name] of Object.entries(NAMES)) {
      expect(cli(['export', judge], { cwd, env: { ...process.env, TZ: 'Pacific/Kiritimati' } })).toMatchObject({
        status: 0,
        stdout: expect.stringContaining(`Wrote ${name}`),
      });
      unpack(join(cwd, name), join(cwd, judge));
    }
  });
  return cwd;
}

function expectStatement(text) {
  for (const fact of ['Codeforces 2111D', '1000', '100000', '999999999', '2 seconds', '512 MiB', '20, 0, 50']) {
    expect(text.replaceAll('\n', ' ')).toContain(fact);
  }
}

/** The programs run under `node`, on the tests whose names match `chosen`. */
export function expectHydroCanJudge(root, node, chosen) {
  expect(readdirSync(root)).toEqual(['cf2111d']);
  const problem = join(root, 'cf2111d');
  const data = join(problem, 'testdata');
  expect(parse(read(problem, 'problem.yaml'))).toEqual({
    title: 'Creating a Schedule',
    pid: 'CF2111D',
    tag: expect.any(Array),
  });
  expectStatement(read(problem, 'problem.md'));
  expect(read(problem, 'problem.md')).toContain(SAMPLE_IN);

  const { subtasks, ...config } = parse(read(data, 'config.yaml'));
  expect(config).toEqual({
    time: '2s',
    memory: '512m',
    time_limit_rate: { java: 1, 'kt.jvm': 1 },
    checker_type: 'testlib',
    checker: 'checker.js',
    validator: 'validator.js',
  });
  expect(subtasks).toEqual([{ type: 'min', score: 100, cases: expect.objectContaining({ length: SUITE.length }) }]);
  const [{ cases }] = subtasks;
  expect(readdirSync(data).sort()).toEqual([
    ...cases.flatMap(({ input, output }) => [input, output]),
    'checker.js',
    'config.yaml',
    'validator.js',
  ]);

  // Hydro copies each program alone into its sandbox, under another name.
  const cwd = folder({ empty: '' });
  copyFileSync(join(data, config.checker), join(cwd, 'foo'));
  copyFileSync(join(data, config.validator), join(cwd, 'bar'));
  for (const { input, output } of cases.filter(({ input }) => chosen.test(input))) {
    expect(run(node, ['bar'], { cwd, input: read(data, input) })).toMatchObject({ status: 0, stderr: '' });
    expect(run(node, ['foo', ...[input, output, output].map((name) => join(data, name))], { cwd }).stderr).toMatch(
      /^ok /,
    );
  }
  expect(run(node, ['bar'], { cwd, input: '1\n1 1\n99\n' }).status).toBe(3);
  for (const [output, status, message] of OUTPUTS) {
    writeFileSync(join(cwd, 'output'), output);
    const result = run(node, ['foo', join(data, cases[0].input), 'output', 'empty'], { cwd });
    expect(result).toMatchObject({ status, stderr: expect.stringMatching(message) });
  }
}

/** Builds the one program in a folder of the archive, and returns a function that runs it from elsewhere. */
function built(parent, cwd, node) {
  const [name] = readdirSync(parent);
  const env = { PATH: pathWith(dirname(node)) };
  expect(run('./build', [], { cwd: join(parent, name), env }).status).toBe(0);
  return (args, input) => run(join(parent, name, 'run'), args, { cwd, env, input }).status;
}

const testsIn = (root) =>
  ['sample', 'secret'].flatMap((kind) =>
    readdirSync(join(root, 'data', kind))
      .filter((name) => name.endsWith('.in'))
      .map((name) => [name, name.replace(/in$/, 'ans')].map((file) => join(root, 'data', kind, file))),
  );

export function expectKattisCanJudge(root, node, chosen) {
  expect(parse(read(root, 'problem.yaml'))).toEqual({
    name: 'Creating a Schedule',
    uuid: expect.stringMatching(/^[\da-f-]{36}$/),
    source: 'Codeforces 2111D',
    validation: 'custom',
    limits: { memory: 512, output: 16 },
  });
  expect([read(root, 'domjudge-problem.ini'), read(root, '.timelimit')]).toEqual(['timelimit = 2\n', '2\n']);
  expect(read(root, 'problem_statement/problem.en.tex')).toMatch(/^\\problemname\{Creating a Schedule\}/);
  expectStatement(read(root, 'problem_statement/problem.en.tex'));
  expectStatement(read(root, 'problem.txt'));

  const cwd = folder({ empty: '' });
  mkdirSync(join(cwd, 'feedback'));
  const validate = built(join(root, 'input_validators'), cwd, node);
  const check = built(join(root, 'output_validators'), cwd, node);
  const tests = testsIn(root);
  expect(tests).toHaveLength(SUITE.length);
  for (const [input, answer] of tests.filter(([input]) => chosen.test(input))) {
    expect([validate([], read(input)), check([input, answer, 'feedback/'], read(answer))]).toEqual([42, 42]);
  }
  expect(validate([], '1\n1 1\n99\n')).toBe(43);
  for (const [output, status, message] of OUTPUTS) {
    expect(check([tests[0][0], 'empty', 'feedback'], output)).toBe(status === 0 ? 42 : 43);
    expect(read(cwd, 'feedback/judgemessage.txt')).toMatch(message);
  }
}
