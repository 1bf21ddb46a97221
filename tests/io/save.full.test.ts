// Every command that writes a file, against every kind of file that may be in its place.
import { chmodSync, chownSync, linkSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { inputText } from '../support/naive.js';
import { largeProblem, SAMPLE_IN, SAMPLE_OUT } from '../support/problems.js';
import { asIfOn, cli, folder, MAIN, need, needLinux, read, run } from '../support/process.js';

const GIVEN = { 'a.in': SAMPLE_IN, 'a.out': SAMPLE_OUT, 'a.js': '' };

/** Each call writes `file`. It is followed by the kind that it writes, its exit code, and that of a refusal. */
const WRITERS = [
  ['a.in -o file', 'schedule', 0, 2],
  ['gen sample -o file', 'input', 0, 2],
  ['judge a.js --input a.in --save file', 'input', 1, 2],
  ['check a.in a.out a.out file', 'report', 0, 3],
  ['explain --html file', 'page', 0, 2],
  ['export submission -o file', 'submission', 0, 2],
  ['export hydro -o file', 'hydro', 0, 2],
  ['export kattis -o file', 'kattis', 0, 2],
];

/** Runs a script, in which "$0" "$1" is the command. */
const inShell = (script, cwd) => run('sh', ['-c', script, process.execPath, MAIN], { cwd });

const needRoot = (context) => need(context, 'root on Linux', process.platform === 'linux' && process.getuid() === 0);

/** Root without its powers is bound by a file's mode, like any user. */
const AS_USER = process.getuid?.() === 0 ? 'setpriv --bounding-set=-all' : '';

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
  ['white space', 'any', () => '\uFEFF \r\n'],
  ['a schedule with notes', 'none', () => `${SAMPLE_OUT}\nmy notes\n`],
  ['an input with notes', 'none', () => `${SAMPLE_IN}\nmy notes\n`],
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
    const refusal = /^\S+ file (does not look like|differs from) .*; remove it or name another file.*\n$/;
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

  test('keeps an access list', (context) => {
    const cwd = folder({ ...GIVEN, file: '\n' });
    chmodSync(join(cwd, 'file'), 0o600);
    expect(run(need(context, 'setfacl'), ['-m', 'u:1234:rw', 'file'], { cwd }).status).toBe(0);
    expect(cli(args, { cwd }).status).toBe(exitCode);
    expect(readFileSync(join(cwd, 'file')).equals(writtenBy(call))).toBe(true);
    expect(run('getfacl', ['-cn', 'file'], { cwd }).stdout).toContain('user:1234:rw-\ngroup::---\n');
  });

  test('keeps a hard link', () => {
    const cwd = folder({ ...GIVEN, file: '\n' });
    linkSync(join(cwd, 'file'), join(cwd, 'twin'));
    expect(cli(args, { cwd }).status).toBe(exitCode);
    expect(readFileSync(join(cwd, 'twin')).equals(writtenBy(call))).toBe(true);
  });

  /** The bytes of a log that had a line before the call. The judge's figures vary, and are left out. */
  function logged(target, redirection) {
    const cwd = folder({ ...GIVEN, log: 'before\n' });
    const { status } = inShell(`"$0" "$1" ${call.replace('file', target)} ${redirection}log`, cwd);
    expect(status).toBe(exitCode);
    return readFileSync(join(cwd, 'log'), 'latin1').replace(/ +\d+ ms +\S+ MiB/, '');
  }

  test.for(['>', '>>'])('writes the same to each name of standard output, after %s', (redirection, context) => {
    needLinux(context);
    const expected = logged('-', redirection);
    expect(expected.endsWith(writtenBy(call).toString('latin1'))).toBe(true);
    expect(expected.startsWith('before\n')).toBe(redirection === '>>');
    for (const name of ['/dev/stdout', '/dev/fd/1']) expect(logged(name, redirection) === expected, name).toBe(true);
  });

  test.for([
    ['/dev/stderr', '2>>'],
    ['/dev/fd/2', '2>>'],
    ['/dev/fd/3', '3>>'],
  ])('adds to the log behind %s', ([name, redirection], context) => {
    needLinux(context);
    expect(logged(name, redirection) === `before\n${writtenBy(call).toString('latin1')}`).toBe(true);
  });
});

describe.each(WRITERS.filter(([call]) => call.startsWith('export')))('%s', (call) => {
  test.each([
    ['a line added', (bytes) => Buffer.concat([bytes, Buffer.from('// mine\n')])],
    ['its last byte changed', (bytes) => Buffer.concat([bytes.subarray(0, -1), Buffer.from('!')])],
    ['its end cut off', (bytes) => bytes.subarray(0, -1)],
  ])('refuses its own file with %s', (_, edit) => {
    const edited = edit(writtenBy(call));
    const cwd = folder({ file: edited });
    const stderr = 'cf2111d: file differs from this export, and would be lost; remove it or name another file\n';
    expect(cli(call.split(' '), { cwd })).toMatchObject({ status: 2, stdout: '', stderr });
    expect(readFileSync(join(cwd, 'file')).equals(edited)).toBe(true);
  });
});

describe('solve -o', () => {
  test('refuses a link to a source, and follows one to a file that does not exist yet', (context) => {
    needLinux(context);
    const cwd = folder({ ...GIVEN, 'd.cpp': 'int main() {}' });
    symlinkSync('d.cpp', join(cwd, 'old'));
    symlinkSync('later', join(cwd, 'new'));
    expect(['old', 'new'].map((link) => cli(['a.in', '-o', link], { cwd }).status)).toEqual([2, 0]);
    expect([read(cwd, 'd.cpp'), read(cwd, 'later')]).toEqual(['int main() {}', cli(['a.in'], { cwd }).stdout]);
  });

  /** Runs `script`, which must put a new and shorter schedule into `out/file`, and returns that file's status. */
  function statusAfter(script, prepare = () => {}) {
    const cwd = folder({ ...GIVEN, 'out/file': SAMPLE_OUT.repeat(2) });
    const file = join(cwd, 'out/file');
    prepare(file);
    expect(inShell(script, cwd)).toMatchObject({ status: 0, stderr: '' });
    expect([read(file), readdirSync(join(cwd, 'out'))]).toEqual([cli(['a.in'], { cwd }).stdout, ['file']]);
    return statSync(file);
  }
  const SOLVE = '"$0" "$1" a.in -o out/file';

  test.for([
    { uid: 1234, gid: 0 },
    { uid: 0, gid: 1234 },
  ])('keeps the owner $uid and the group $gid', (owner, context) => {
    needRoot(context);
    expect(statusAfter(SOLVE, (file) => chownSync(file, owner.uid, owner.gid))).toMatchObject(owner);
  });

  test('writes into a file in a read-only folder', (context) => {
    needLinux(context);
    statusAfter(`chmod 555 out; ${AS_USER} ${SOLVE} && chmod 755 out`);
  });

  test("writes into someone's file in their sticky folder", (context) => {
    needRoot(context);
    const script = `chown -R 1234 out; chmod 1777 out; chmod 666 out/file; ${AS_USER} ${SOLVE}`;
    expect(statusAfter(script).uid).toBe(1234);
  });

  test.for(['rw', 'ro'])('writes into a file that is mounted on a disk that is %s', (access, context) => {
    need(context, 'unshare');
    const mount = `mount -t tmpfs none box; touch box/file; mount --bind out/file box/file; mount -o remount,${access} box`;
    statusAfter(`mkdir box; unshare --map-root-user --mount sh -ec '${mount}; "$0" "$1" a.in -o box/file' "$0" "$1"`);
  });

  test('refuses a read-only file', (context) => {
    needLinux(context);
    const cwd = folder({ ...GIVEN, 'out/file': SAMPLE_OUT.repeat(2) });
    const { status, stderr } = inShell(`chmod 444 out/file; ${AS_USER} ${SOLVE}`, cwd);
    expect([status, stderr]).toEqual([1, 'cf2111d: cannot write out/file: permission denied\n']);
    expect(read(cwd, 'out/file')).toBe(SAMPLE_OUT.repeat(2));
  });

  test('has a draft of its own, though another call in the folder has its process id', (context) => {
    needLinux(context);
    // The second call runs between the first one's writing and its rename.
    const patch = `Object.defineProperty(process, 'pid', { value: 1 });
      const { renameSync } = fs;
      fs.renameSync = (from, to) => {
        if (to === 'first') require('child_process').execFileSync(process.execPath, [process.argv[1], 'b.in', '-o', 'second']);
        renameSync(from, to);
      };`;
    const cwd = folder({ ...GIVEN, 'b.in': '1\n1 1\n100\n' });
    expect(cli(['a.in', '-o', 'first'], { cwd, env: asIfOn('linux', patch) }).status).toBe(0);
    expect([read(cwd, 'first'), read(cwd, 'second')]).toEqual(
      ['a.in', 'b.in'].map((name) => cli([name], { cwd }).stdout),
    );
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
