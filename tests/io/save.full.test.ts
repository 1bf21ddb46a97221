// Every command that writes a file, against every kind of file that may be in its place.
import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { inputText } from '../support/naive.js';
import { largeProblem, SAMPLE_IN, SAMPLE_OUT } from '../support/problems.js';
import { asIfOn, cli, folder, MAIN, needLinux, read, run } from '../support/process.js';

const GIVEN = { 'a.in': SAMPLE_IN, 'a.out': SAMPLE_OUT, 'a.js': '' };

/** Each call writes `file`. It is followed by the kind that it writes, its exit code, and that of a refusal. */
const WRITERS = [
  ['a.in -o file', 'schedule', 0, 2],
  ['gen sample -o file', 'input', 0, 2],
  ['judge a.js --input a.in --save file', 'input', 1, 2],
  ['check a.in a.out a.out file', 'report', 0, 3],
  ['explain --html file', 'page', 0, 2],
  ['export submission -o file', 'submission', 0, 2],
  ['export hydro -o file', 'archive', 0, 2],
  ['export kattis -o file', 'archive', 0, 2],
];

const outputs = new Map();

/** What a call writes where there is no file yet. */
function writtenBy(call) {
  if (!outputs.has(call)) {
    const cwd = folder(GIVEN);
    cli(call.split(' '), { cwd });
    outputs.set(call, readFileSync(join(cwd, 'file')));
  }
  return outputs.get(call);
}

const FILES = [
  ...WRITERS.map(([call, kind]) => [`the file of ${call}`, kind, () => writtenBy(call)]),
  ['a report of FAIL', 'report', () => writtenBy('check a.out a.out a.out file')],
  ['an empty file', 'any', () => ''],
  ['a solution', 'none', () => read('solutions/accepted/plain.cpp')],
  ['a script with a title like ours', 'none', () => '// Codeforces 2111D, "Creating a Schedule"\nconsole.log();'],
  ['the output of a crash', 'none', () => 'Segmentation fault\n'],
  ["someone's page", 'none', () => '<!doctype html>\n<title>Creating a Schedule</title>'],
  ["someone's problem package", 'none', () => zipSync({ 'problem.yaml': Buffer.from('name: Mine') })],
];

describe.each(WRITERS)('%s', (call, ownKind, exitCode, refusalCode) => {
  const args = call.split(' ');

  test.each(FILES)('over %s', (_, kind, content) => {
    const old = Buffer.from(content());
    const cwd = folder({ ...GIVEN, file: old });
    const result = cli(args, { cwd });
    const isReplaced = kind === ownKind || kind === 'any';
    const refusal = /^\S+ file does not look like .*; remove it or name another file.*\n$/;
    expect(result).toMatchObject(
      isReplaced ? { status: exitCode } : { status: refusalCode, stdout: '', stderr: expect.stringMatching(refusal) },
    );
    expect(readFileSync(join(cwd, 'file')).equals(isReplaced ? writtenBy(call) : old)).toBe(true);
    expect(readdirSync(cwd)).toHaveLength(4);
  });

  test('keeps a link, and the mode of its target', (context) => {
    needLinux(context);
    const cwd = folder({ ...GIVEN, target: '' });
    chmodSync(join(cwd, 'target'), 0o666);
    symlinkSync('target', join(cwd, 'file'));
    expect(cli(args, { cwd }).status).toBe(exitCode);
    expect(readFileSync(join(cwd, 'target')).equals(writtenBy(call))).toBe(true);
    expect([lstatSync(join(cwd, 'file')).isSymbolicLink(), statSync(join(cwd, 'target')).mode]).toEqual([
      true,
      0o100666,
    ]);
  });
});

describe('solve -o', () => {
  const inShell = (script, cwd) => run('sh', ['-c', script, process.execPath, MAIN], { cwd });

  test('refuses a link to a source, and follows one to a file that does not exist yet', (context) => {
    needLinux(context);
    const cwd = folder({ ...GIVEN, 'd.cpp': 'int main() {}' });
    symlinkSync('d.cpp', join(cwd, 'old'));
    symlinkSync('later', join(cwd, 'new'));
    expect(['old', 'new'].map((link) => cli(['a.in', '-o', link], { cwd }).status)).toEqual([2, 0]);
    expect([read(cwd, 'd.cpp'), read(cwd, 'later')]).toEqual(['int main() {}', cli(['a.in'], { cwd }).stdout]);
  });

  test('writes into the file that the shell has opened for /dev/stdout', (context) => {
    needLinux(context);
    const cwd = folder(GIVEN);
    inShell('{ "$0" "$1" a.in -o /dev/stdout; echo end; } >>log', cwd);
    expect(read(cwd, 'log')).toBe(`${cli(['a.in'], { cwd }).stdout}end\n`);
  });

  test('that cannot finish leaves the old file, and nothing else', (context) => {
    needLinux(context);
    const cwd = folder({ in: inputText([largeProblem()]), out: SAMPLE_OUT });
    const { status, stderr } = inShell('ulimit -f 64; exec "$0" "$1" in -o out', cwd);
    expect([status, stderr]).toEqual([1, expect.stringMatching(/^cf2111d: cannot write out: /)]);
    expect([read(cwd, 'out'), readdirSync(cwd)]).toEqual([SAMPLE_OUT, ['in', 'out']]);
  });

  test.for(['SIGINT', 'SIGTERM'])('that gets %s leaves the old file, and nothing else', (signal, context) => {
    needLinux(context);
    // The command signals itself in the middle of its second chunk, which no timing from outside could promise.
    const patch = `const { writeSync } = fs;
      let chunks = 0;
      fs.writeSync = (...args) => { if (++chunks === 2) process.kill(process.pid, '${signal}'); return writeSync(...args); };`;
    const cwd = folder({ in: inputText([largeProblem()]), out: SAMPLE_OUT });
    for (const option of ['-o', '--output']) {
      expect(cli(['in', option, 'out'], { cwd, env: asIfOn('linux', patch) }).signal).toBe(signal);
      expect([read(cwd, 'out'), readdirSync(cwd)]).toEqual([SAMPLE_OUT, ['in', 'out']]);
    }
  });
});
