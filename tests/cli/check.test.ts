import { mkdirSync, readFileSync, truncateSync } from 'node:fs';
import { devNull } from 'node:os';
import { join, resolve } from 'node:path';
import { describe, expect, test } from 'vitest';
import { SAMPLE_IN, SAMPLE_OUT, utf16le } from '../support/problems.js';
import { asIfOn, cli, folder, MAIN, run } from '../support/process.js';

const CLASH = SAMPLE_OUT.replace('293 479 290', '290 479 290');
const files = () =>
  folder({ in: SAMPLE_IN, saved: utf16le(`Input\n${SAMPLE_IN}`), right: SAMPLE_OUT, clash: CLASH, markup: '<b>&я' });

describe('as a testlib checker', () => {
  test.each([
    [['in', 'right'], 0, 'ok optimal in 3 cases'],
    [['saved', '-', 'no-such-answer'], 0, 'ok '],
    [['in', 'clash', 'clash'], 1, 'wrong answer case 1, class 1: groups 1 and 2 are both in room 290'],
    [['in', 'markup'], 2, 'wrong output format case 1: found "<b>&я"'],
    [['in', 'missing'], 2, 'wrong output format cannot read missing'],
    [['in', '.'], 3, 'FAIL cannot read .'],
    [['missing', 'missing'], 3, 'FAIL cannot read missing'],
    [['right', 'right'], 3, 'FAIL right, line 1 (case 1)'],
    [[], 3, 'FAIL wrong call'],
    [['in'], 3, 'FAIL wrong call'],
    [['-', '-'], 3, 'FAIL wrong call'],
    [['in', '--fast'], 3, 'FAIL wrong call'],
    [['in', 'right', 'right', 'report', '-xml'], 3, 'FAIL wrong call'],
    [['in', 'a.out', 'b.out', 'c.out', 'd.out'], 3, 'FAIL wrong call; check takes one OUTPUT; '],
    [['in', 'a.out', 'b.out', 'c.out', 'd.out', 'e.out'], 3, 'FAIL wrong call; check takes one OUTPUT; '],
    [['in', 'right', '--testset'], 3, 'FAIL wrong call; expected'],
    [['in', 'right', 'right', 'in'], 3, 'FAIL in is one of the files to check'],
    [['in', 'right', 'right', 'no/report'], 3, 'FAIL cannot write no/report'],
    [['--kattis', 'in', 'right'], 3, 'FAIL wrong call'],
    [['--kattis', 'right', 'right', '.'], 3, 'FAIL right, line 1'],
  ])('%j exits %i', (args, status, start) => {
    const result = cli(['check', ...args], { cwd: files(), input: SAMPLE_OUT });
    expect(result).toMatchObject({ status, stdout: '', stderr: expect.stringMatching(/^.*\n$/) });
    expect(result.stderr.slice(0, start.length)).toBe(start);
  });

  const xml = (outcome, text) =>
    `<?xml version="1.0" encoding="windows-1251"?><result outcome = "${outcome}">${text}</result>`;
  test.each([
    ['in', 'right', [], 0, 'optimal in 3 cases'],
    ['in', 'right', ['-appes'], 0, xml('accepted', 'optimal in 3 cases')],
    [
      'in',
      'markup',
      ['-appes'],
      2,
      xml('presentation-error', 'case 1: found &quot;&lt;b&gt;&amp;&#1103;&quot; on line 1; expected a plain integer'),
    ],
    ['missing', 'right', ['-appes'], 3, xml('fail', 'cannot read missing: no such file or folder')],
  ])('reports on %s and %s with %j', (input, output, flags, status, report) => {
    const cwd = files();
    expect(cli(['check', input, output, 'right', 'report', ...flags], { cwd })).toMatchObject({ status, stderr: '' });
    expect(readFileSync(join(cwd, 'report'), 'utf8')).toBe(report);
  });

  const CHECKERS = [
    ['the command', [MAIN, 'check']],
    ["the archives' checker", [resolve('dist/checker.cjs')]],
  ];

  test.each(CHECKERS)('%s ignores --testset and --group, wherever they stand', (_, checker) => {
    const args = ['in', 'clash', 'right', 'report', '-appes'];
    for (let at = 0; at <= args.length; at++) {
      const cwd = files();
      const call = [...args.toSpliced(at, 0, '--testset', 'tests'), '--group', ''];
      expect(run(process.execPath, [...checker, ...call], { cwd })).toMatchObject({ status: 1, stderr: '' });
      expect(readFileSync(join(cwd, 'report'), 'utf8')).toContain('"wrong-answer">case 1, class 1: groups 1 and 2');
    }
  });

  test.each([
    ["the archives' checker", [resolve('dist/checker.cjs'), 'in', 'right', 'right', 'judgemessage.txt']],
    ['-appes', [MAIN, 'check', 'in', 'right', 'right', 'judgemessage.txt', '-appes']],
    ['--kattis', [MAIN, 'check', '--kattis', 'in', 'right', '.']],
  ])('with %s, the report is written over whatever is there', (_, args) => {
    const cwd = folder({ in: SAMPLE_IN, right: SAMPLE_OUT, 'judgemessage.txt': CLASH });
    expect(run(process.execPath, args, { cwd, input: SAMPLE_OUT }).stderr).toBe('');
    expect(readFileSync(join(cwd, 'judgemessage.txt'), 'utf8')).toContain('optimal in 3 cases');
  });

  test('a REPORT that is another output is left alone, with a hint', () => {
    const cwd = folder({ in: SAMPLE_IN, 'a.out': SAMPLE_OUT, 'b.out': CLASH, 'c.out': 'Segmentation fault\n' });
    expect(cli(['check', 'in', 'a.out', 'b.out', 'c.out'], { cwd })).toMatchObject({
      status: 3,
      stderr:
        'FAIL c.out does not look like a report, and would be lost; remove it or name another file (check takes one OUTPUT)\n',
    });
  });

  test('a REPORT may be a device', () => {
    expect(cli(['check', 'in', 'right', 'right', devNull], { cwd: files() })).toMatchObject({ status: 0, stderr: '' });
  });

  test('a wrong count of numbers follows the first fault', () => {
    const input = SAMPLE_OUT.replace(/ \d+\n/, '\n');
    expect(cli(['check', 'in', '-'], { cwd: files(), input })).toMatchObject({
      status: 1,
      stderr:
        'wrong answer case 1, class 6: group 2 is in room 31415, which does not exist in this case; ' +
        'the output has 53 numbers, not 54, and line 1 has 5\n',
    });
  });

  test('a huge output is refused unread', () => {
    const cwd = files();
    truncateSync(join(cwd, 'right'), 2 ** 28);
    const counting = `const { readSync } = fs;
      let total = 0;
      fs.readSync = (...args) => { const count = readSync(...args); total += count; return count; };
      process.on('exit', () => fs.writeFileSync('bytes-read', String(total)));`;
    const { stderr } = cli(['check', 'in', 'right'], { cwd, env: asIfOn(process.platform, counting) });
    expect(stderr).toBe('wrong output format the output is over 64 MiB\n');
    // The input is read, and Node may read our own code this way too.
    const bytesRead = Number(readFileSync(join(cwd, 'bytes-read'), 'utf8'));
    expect(bytesRead).toBeGreaterThanOrEqual(SAMPLE_IN.length);
    expect(bytesRead).toBeLessThan(2 ** 20);
  });
});

test.each([
  [SAMPLE_OUT, 'feedback/', 42, /^ok /],
  [CLASH, 'feedback', 43, /^wrong answer case 1/],
  [Buffer.from([0, 255, 1]), 'feedback', 43, /^wrong output format /],
])('as a Kattis validator, output %# exits $2', (input, feedback, status, message) => {
  const cwd = files();
  mkdirSync(join(cwd, 'feedback'));
  expect(cli(['check', '--kattis', 'in', 'right', feedback, 'a_flag'], { cwd, input }).status).toBe(status);
  expect(readFileSync(join(cwd, 'feedback/judgemessage.txt'), 'utf8')).toMatch(message);
});

test.each([
  [['in'], '', 0, /^$/],
  [[], SAMPLE_IN, 0, /^$/],
  [[], '1\r\n', 3, /^FAIL line 1: .*CRLF/],
  [['--kattis'], SAMPLE_IN, 42, /^$/],
  [['--kattis'], '1\r\n', 43, /CRLF/],
  [['missing', '--kattis'], '', 3, /^FAIL cannot read missing/],
])('validate %j on input %# exits $2', (args, input, status, stderr) => {
  expect(cli(['validate', ...args], { cwd: files(), input })).toMatchObject({
    status,
    stderr: expect.stringMatching(stderr),
  });
});

test('the help of check describes only what its usage names', () => {
  const [usage, ...rest] = cli(['check', '--help']).stdout.split('\n\n');
  expect(usage.match(/[A-Z_]{3,}/g)).toEqual(expect.arrayContaining(rest.join().match(/\b(?!XML)[A-Z_]{3,}/g)));
});
