import { createHash } from 'node:crypto';
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { Uint8ArrayReader, Uint8ArrayWriter, ZipReader } from '@zip.js/zip.js';
import AdmZip from 'adm-zip';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { SUITE } from '../../src/suite/suite.js';
import { SAMPLE_IN, SAMPLE_OUT } from '../support/problems.js';
import { cli, folder, MAIN, need, needLinux, needOldNode, pathWith, run } from '../support/process.js';

const read = (...path) => readFileSync(join(...path), 'utf8');

/** For each kind of output: testlib's exit code, and how its message starts. */
const OUTPUTS = [
  [SAMPLE_OUT, 0, /^ok .*\n$/],
  [read('examples/worse.out'), 1, /^wrong answer .*\n$/],
  ['', 2, /^wrong output format .*\n$/],
  [Buffer.from([0, 0x80, 0xff, 0x0a, 0x1b]), 2, /^wrong output format .*\n$/],
  ['status(1)\nscore(100)', 2, /^wrong output format .*\n$/],
];

const NODES = [
  ['this Node', () => process.execPath],
  ['Node 15.8', needOldNode],
];

const NAMES = { hydro: 'cf2111d-hydro.zip', kattis: 'cf2111d.zip' };

// Each archive is exported once, under its default name and in a time zone far to the east.
const exported = mkdtempSync(join(tmpdir(), 'cf2111d-test-'));
afterAll(() => rmSync(exported, { recursive: true }));
beforeAll(() => {
  for (const [judge, name] of Object.entries(NAMES)) {
    expect(cli(['export', judge], { cwd: exported, env: { ...process.env, TZ: 'Pacific/Kiritimati' } })).toMatchObject({
      status: 0,
      stdout: expect.stringContaining(`Wrote ${name}`),
    });
  }
});

/** The folder is shared, so tests only read it. */
function unpack(context, judge) {
  const unzip = need(context, 'unzip');
  const root = join(exported, judge);
  if (!existsSync(root)) expect(run(unzip, ['-q', NAMES[judge], '-d', judge], { cwd: exported }).status).toBe(0);
  return root;
}

test.for(Object.keys(NAMES))("Hydro's zip libraries read the %s archive as unzip does", async (judge, context) => {
  const summary = (path, bytes, mode) => `${path} ${createHash('sha256').update(bytes).digest('hex')} ${mode & 0o100}`;
  const filesIn = (root) =>
    readdirSync(root, { recursive: true }).filter((path) => statSync(join(root, path)).isFile());
  const root = unpack(context, judge);
  const expected = filesIn(root)
    .map((path) => summary(path, readFileSync(join(root, path)), statSync(join(root, path)).mode))
    .sort();
  const archive = readFileSync(join(exported, NAMES[judge]));

  const byZipJs = [];
  for (const entry of await new ZipReader(new Uint8ArrayReader(new Uint8Array(archive))).getEntries()) {
    const bytes = await entry.getData(new Uint8ArrayWriter(), { checkSignature: true });
    byZipJs.push(summary(entry.filename, bytes, entry.externalFileAttributes >>> 16));
  }
  expect(byZipJs.sort()).toEqual(expected);

  const admZip = new AdmZip(archive);
  const byAdmZip = admZip.getEntries().map((entry) => summary(entry.entryName, entry.getData(), entry.attr >>> 16));
  expect(byAdmZip.sort()).toEqual(expected);
  // This is the call that Hydro 4 makes.
  const target = folder();
  await new Promise((done, fail) => admZip.extractAllToAsync(target, true, (error) => (error ? fail(error) : done())));
  expect(filesIn(target).sort()).toEqual(filesIn(root).sort());
});

test('by default Hydro judges every language, also after five hacks', () => {
  const config = parse(new AdmZip(join(exported, NAMES.hydro)).readAsText('cf2111d/testdata/config.yaml'));
  const cases = [...config.subtasks.flatMap((subtask) => subtask.cases), ...Array(5).fill({})];
  const seconds = cases.reduce((sum, { time = config.time }) => sum + Number(time.match(/^(\d+)s$/)[1]), 0);
  for (const [language, defaultRate] of Object.entries({ cc: 1, java: 2, 'kt.jvm': 2 })) {
    expect(seconds * (config.time_limit_rate[language] ?? defaultRate)).toBeLessThanOrEqual(60);
  }
  expect(cases.filter(({ input, time }) => time && /max-|tiny-ties/.test(input))).toEqual([]);
});

function expectStatement(text) {
  for (const fact of ['Codeforces 2111D', '1000', '100000', '999999999', '2 seconds', '512 MiB', '20, 0, 50']) {
    expect(text.replaceAll('\n', ' ')).toContain(fact);
  }
}

test.for(NODES)('Hydro can judge with its archive, under %s', ([, findNode], context) => {
  const node = findNode(context);
  const root = unpack(context, 'hydro');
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
  for (const { input, output } of cases) {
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
});

describe('the Kattis archive', () => {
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

  test.for(NODES)('judges under %s', ([, findNode], context) => {
    need(context, 'sh');
    const root = unpack(context, 'kattis');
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
    const validate = built(join(root, 'input_validators'), cwd, findNode(context));
    const check = built(join(root, 'output_validators'), cwd, findNode(context));
    const tests = testsIn(root);
    expect(tests).toHaveLength(SUITE.length);
    for (const [input, answer] of tests) {
      expect([validate([], read(input)), check([input, answer, 'feedback/'], read(answer))]).toEqual([42, 42]);
    }
    expect(validate([], '1\n1 1\n99\n')).toBe(43);
    for (const [output, status, message] of OUTPUTS) {
      expect(check([tests[0][0], 'empty', 'feedback'], output)).toBe(status === 0 ? 42 : 43);
      expect(read(cwd, 'feedback/judgemessage.txt')).toMatch(message);
    }
  });

  test('holds the C++ solutions under the verdicts that judge gives them', (context) => {
    const root = unpack(context, 'kattis');
    for (const [there, here] of [
      ['accepted', 'accepted'],
      ['wrong_answer', 'wrong-answer'],
    ]) {
      const names = readdirSync(`solutions/${here}`).filter((name) => name.endsWith('.cpp'));
      expect(readdirSync(join(root, 'submissions', there))).toEqual(names);
      for (const name of names) expect(read(root, 'submissions', there, name)).toBe(read('solutions', here, name));
    }
  });
});

test.each(['hydro', 'kattis'])('export %s gives the same bytes in any time zone', (judge) => {
  const cwd = folder();
  cli(['export', judge, '-o', 'a.zip'], { cwd, env: { ...process.env, TZ: 'America/St_Johns' } });
  expect(readFileSync(join(cwd, 'a.zip')).equals(readFileSync(join(exported, NAMES[judge])))).toBe(true);
});

test('an export that cannot finish leaves the old file, and nothing else', (context) => {
  needLinux(context);
  const cwd = folder({ 'a.zip': 'precious' });
  const result = run(
    'sh',
    ['-c', 'ulimit -f 64; exec "$@"', 'sh', process.execPath, MAIN, 'export', 'hydro', '-o', 'a.zip'],
    { cwd },
  );
  expect(result).toMatchObject({ status: 1, stderr: expect.stringContaining('cf2111d: cannot write a.zip') });
  expect(readdirSync(cwd)).toEqual(['a.zip']);
  expect(read(cwd, 'a.zip')).toBe('precious');
});
