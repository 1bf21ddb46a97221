import { closeSync, linkSync, openSync, readdirSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { solve } from '../../src/index.js';
import { inputText, outputText } from '../support/naive.js';
import { largeProblem, SAMPLE_IN, SAMPLE_OUT, SAMPLE_PROBLEMS } from '../support/problems.js';
import { asIfOn, cli, folder, needLinux, read } from '../support/process.js';

const ANSWER = outputText(SAMPLE_PROBLEMS.flatMap(solve));

test.each([
  { args: ['a.in'] },
  { args: ['solve', 'a.in'] },
  { args: ['rooms'] },
  { args: ['мои комнаты.txt'] },
  { args: ['--', '-a'] },
  { args: ['a.in', '-o', '-'] },
])('solves the file in $args', ({ args }) => {
  const cwd = folder({ 'a.in': SAMPLE_IN, rooms: SAMPLE_IN, 'мои комнаты.txt': SAMPLE_IN, '-a': SAMPLE_IN });
  expect(cli(args, { cwd })).toMatchObject({ status: 0, stdout: ANSWER, stderr: '' });
});

test.each([{ args: [] }, { args: ['-'] }, { args: ['solve'] }])('solves standard input for $args', ({ args }) => {
  expect(cli(args, { input: SAMPLE_IN })).toMatchObject({ status: 0, stdout: ANSWER, stderr: '' });
});

test.each(['a.in -o b', '-o b a.in', '--output=b a.in'])('writes a file for %s', (call) => {
  const cwd = folder({ 'a.in': SAMPLE_IN });
  expect(cli(call.split(' '), { cwd })).toMatchObject({ status: 0, stdout: '' });
  expect(read(cwd, 'b')).toBe(ANSWER);
});

test('goes past the size of the contest', () => {
  const problems = [largeProblem(500_000), ...Array(5000).fill(SAMPLE_PROBLEMS[0])];
  expect(cli([], { input: inputText(problems) }).stdout === outputText(problems.flatMap(solve))).toBe(true);
});

test('--help has examples, and --version is the package version', () => {
  expect(cli(['--help'])).toMatchObject({ status: 0, stdout: expect.stringContaining('Examples:') });
  expect(cli(['--version']).stdout).toBe(`${JSON.parse(read('package.json')).version}\n`);
});

test.each([
  [['slove'], 2, "no such command or file: 'slove' (Did you mean solve?)"],
  [['a.in', '--fast'], 2, "unknown option '--fast'"],
  [['a.in', '-o'], 2, 'argument missing'],
  [['a.in', 'b.in'], 2, 'too many arguments'],
  [['b.in'], 1, 'cannot read b.in: no such file or folder'],
  [['b\n.in'], 1, 'cannot read b\\x0a.in'],
  [['.'], 1, 'cannot read .: it is a folder'],
  [['a.in', '-o', 'no/b'], 1, 'cannot write no/b: no such file or folder'],
])('%j exits %i with one line', (args, status, message) => {
  const result = cli(args, { cwd: folder({ 'a.in': SAMPLE_IN }) });
  expect(result).toMatchObject({ status, stdout: '', stderr: expect.stringMatching(/^cf2111d: .*\n$/) });
  expect(result.stderr).toContain(message);
});

describe('a program in place of an input', () => {
  const NO_NUMBERS = 'the input has no line that starts with a number; its first line must be the number of test cases';

  test.each([
    [['my.cpp'], 'int main() {}', `my.cpp: ${NO_NUMBERS}. To judge a program in C++, run cf2111d judge my.cpp`],
    [['--output=b', 'a.PY'], 'print(\n1)', 'in digits only. To judge a program in Python, run cf2111d judge a.PY'],
    [['$(my).go'], 'package main', 'To judge a program in Go, run cf2111d judge FILE'],
    [['notes.txt'], 'int main() {}', `notes.txt: ${NO_NUMBERS}`],
  ])('%j is told what it lacks, and how to judge it if it is in a language', (args, text, ending) => {
    const { status, stderr } = cli(args, { cwd: folder({ [args.at(-1)]: text }) });
    expect([status, stderr.slice(-ending.length - 1)]).toEqual([1, `${ending}\n`]);
  });

  test('costs a plain solve no further file, whatever its name', () => {
    const env = asIfOn(
      process.platform,
      "process.on('exit', () => console.error(Object.keys(require.cache).slice(1)));",
    );
    const { stdout, stderr } = cli(['a.cpp'], { cwd: folder({ 'a.cpp': SAMPLE_IN }), env });
    expect([stdout, stderr.match(/[\w-]+\.c?js/g)]).toEqual([ANSWER, ['main.cjs']]);
  });
});

describe('nothing is lost', () => {
  test.each(['-', 'old', 'new'])('a fault in the last case leaves %s alone', (output) => {
    const cwd = folder({ 'a.in': '2\n1 1\n100\n1 1\n99\n', old: SAMPLE_OUT });
    expect(cli(['a.in', '-o', output], { cwd })).toMatchObject({
      status: 1,
      stdout: '',
      stderr: 'cf2111d: a.in, line 5 (case 2): room 99 is too small; rooms run from 100 to 999999999\n',
    });
    expect(readdirSync(cwd).sort()).toEqual(['a.in', 'old']);
    expect(read(cwd, 'old')).toBe(SAMPLE_OUT);
  });

  test.each(['./a.in', 'link.in', '-'])('FILE may not be the input, given as %s', (input) => {
    const cwd = folder({ 'a.in': SAMPLE_IN });
    linkSync(join(cwd, 'a.in'), join(cwd, 'link.in'));
    const fd = openSync(join(cwd, 'a.in'));
    const result = cli([input, '-o', 'a.in'], { cwd, stdio: [fd] });
    closeSync(fd);
    expect(result).toMatchObject({ status: 2, stderr: expect.stringContaining('a.in is the input') });
    expect(read(cwd, 'a.in')).toBe(SAMPLE_IN);
  });

  test('a full disk is an error', (context) => {
    needLinux(context);
    expect(cli(['examples/sample.in', '-o', '/dev/full'])).toMatchObject({
      status: 1,
      stderr: 'cf2111d: cannot write /dev/full: the disk is full\n',
    });
  });
});

test('a file past the limit is refused', () => {
  const path = join(folder({ 'a.in': SAMPLE_IN }), 'a.in');
  truncateSync(path, 256 * 2 ** 20 + 1);
  expect(cli([path])).toMatchObject({ status: 1, stderr: expect.stringContaining('the limit is 256 MiB') });
});

test('standard input is read though Windows refuses to describe it', () => {
  const env = asIfOn(
    'win32',
    "fs.fstatSync = () => { throw Object.assign(new Error('EISDIR'), { syscall: 'fstat' }); };",
  );
  expect(cli([], { input: SAMPLE_IN, env })).toMatchObject({ status: 0, stdout: ANSWER, stderr: '' });
});
