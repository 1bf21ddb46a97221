import { readdirSync, readFileSync, statSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { maxMoves, solve } from '../../src/index.js';
import { inputText, outputText } from '../support/naive.js';
import { largeProblem, SAMPLE_IN, SAMPLE_OUT } from '../support/problems.js';
import { cli, folder, needLinux, read } from '../support/process.js';

const explain = (input, output, ...options) =>
  cli(['explain', 'in', ...(output === undefined ? [] : ['out']), ...options], {
    cwd: folder({ in: input, out: output ?? '' }),
  });

test('the docs show what explain really prints', () => {
  const [, args, shown] = readFileSync('docs/explain.md', 'utf8').match(/^\$ cf2111d (explain .*)\n([^`]*)```/m);
  expect(cli(args.split(' '))).toMatchObject({ status: 0, stdout: shown });
});

test.each([
  [SAMPLE_OUT.replace('293 479 290', '290 479 290'), 'class 1: groups 1 and 2 are both in room 290'],
  [SAMPLE_OUT.replace('297 385', '297 -1'), 'class 2: group 4 is in room -1, which does not exist in this case'],
  ['\x1b[2J', 'found "\\x1b[2J" on line 1'],
  ['', 'the output ends after 0'],
  [`${SAMPLE_OUT}1`, 'after the last case'],
])('faulty output %# is explained beside the optimum', (output, complaint) => {
  const { status, stdout } = explain(SAMPLE_IN, output);
  expect(status).toBe(0);
  expect(stdout).toContain(complaint);
  expect(stdout.match(/(?<=The optimum is )\d+/g)).toEqual(['20', '0', '50']);
});

test('a largest input fits a screen, and its rows still add up', () => {
  const problem = largeProblem();
  const { stdout } = explain(inputText([problem]));
  const moves = stdout.match(/^ {2}\d.* \d+$/gm).map((row) => Number(row.split(' ').at(-1)));
  expect(stdout.split('\n').length).toBeLessThanOrEqual(60);
  expect(moves.reduce((a, b) => a + b)).toBe(maxMoves(problem));
  expect(stdout).toContain('--all prints everything');
});

test('of 1000 cases the illegal one comes first, then the largest loss, and the rest can be asked for', () => {
  const problems = Array(1000).fill(largeProblem(100));
  const schedules = problems.map(solve);
  for (const group of [0, 1]) schedules[700][group].fill(schedules[700][group][0]);
  for (const group of [98, 99]) schedules[5][group].fill(schedules[5][group][0]);
  schedules[900][0][0] = 100;
  const files = [inputText(problems), outputText(schedules.flat())];
  const cases = ({ stdout }) => stdout.match(/(?<=^Case )\d+/gm);
  const brief = explain(...files);
  expect(cases(brief).slice(0, 3)).toEqual(['901', '701', '6']);
  expect(brief.stdout.split('\n').length).toBeLessThanOrEqual(60);
  expect(brief.stdout).toMatch(/Left out: 99\d cases \(see one with --case K\)/);
  expect(cases(explain(...files, '--case', '33'))).toEqual(['33']);
  expect(explain(...files, '--all').stdout.match(/^ {2}\d+-\d+ /gm)).toHaveLength(99_000);
});

test.each([
  [['in', 'missing'], 0, []],
  [['in', 'missing', '--html', 'page'], 0, ['page']],
  [['out', '--html', 'page'], 1, []],
  [['in', '--case', '4'], 2, []],
  [['in', '--case', '0'], 2, []],
  [['in', 'out', '--html', 'in'], 2, []],
  [['in', 'out', '--html', 'out'], 2, []],
  [[], 2, []],
])('%j exits %i', (args, status, written) => {
  const cwd = folder({ in: SAMPLE_IN, out: SAMPLE_OUT });
  expect(cli(['explain', ...args], { cwd }).status).toBe(status);
  expect(readdirSync(cwd).sort()).toEqual(['in', 'out', ...written]);
  expect(['in', 'out'].map((name) => readFileSync(join(cwd, name), 'utf8'))).toEqual([SAMPLE_IN, SAMPLE_OUT]);
});

describe('--html', () => {
  const files = () => folder({ 'rooms.txt': SAMPLE_IN, 'mine.out': SAMPLE_OUT });

  test.each([
    ['--html rooms.txt', 'rooms.txt', SAMPLE_IN],
    ['rooms.txt --html mine.out', 'mine.out', SAMPLE_OUT],
  ])('in explain %s, does not replace %s', (call, name, content) => {
    const cwd = files();
    expect(cli(['explain', ...call.split(' ')], { cwd })).toMatchObject({
      status: 2,
      stdout: '',
      stderr: `cf2111d: ${name} does not look like our page, and would be lost; remove it or name another file (the call is cf2111d explain INPUT [OUTPUT] --html why.html)\n`,
    });
    expect(read(cwd, name)).toBe(content);
  });

  test('replaces a page of any name, though it is too large to read whole', () => {
    const cwd = files();
    cli(['explain', '--html', 'page'], { cwd });
    const { size } = statSync(join(cwd, 'page'));
    truncateSync(join(cwd, 'page'), 2 ** 31);
    expect(cli(['explain', '--html', 'page'], { cwd }).status).toBe(0);
    expect(statSync(join(cwd, 'page')).size).toBe(size);
  });

  test('writes to standard output, also beside a file named -', () => {
    const { stdout } = cli(['explain', '--html', '-'], { cwd: folder({ '-': 'mine' }) });
    expect(stdout).toMatch(/^<!doctype html>/);
  });

  test("gives the page an input that it can read, also of one with a code page's no-break spaces", () => {
    const cwd = folder({ in: Buffer.from(SAMPLE_IN.replaceAll(' ', '\xa0'), 'latin1') });
    expect(cli(['explain', 'in', '--html', '-'], { cwd }).stdout).toContain(JSON.stringify({ input: SAMPLE_IN }));
  });

  test('writes to a device', (context) => {
    needLinux(context);
    expect(cli(['explain', '--html', '/dev/null'])).toMatchObject({ status: 0, stderr: '' });
  });
});

test('the page is under 100 KB', () => expect(statSync('dist/page.html').size).toBeLessThan(100_000));

test('one move is in the singular, in the table and in the verdict', () => {
  const cwd = folder({ in: '1 1 2 100 200', out: '100 200 200 200 200 200' });
  const { stdout } = cli(['explain', 'in', 'out'], { cwd });
  expect(stdout).toContain('Your schedule makes 1 move and loses 4.');
  expect(stdout).toContain('(case 1: 1 move, but the optimum is 5)');
});
