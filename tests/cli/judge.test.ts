import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { utf16le } from '../support/problems.js';
import { cli, folder, MAIN, need, needLinux, run } from '../support/process.js';

const node = (script) => ['--', process.execPath, '-e', script];
const judged = (args, options) => JSON.parse(cli(['judge', '--json', ...args], options).stdout);

test('the README shows what judge really prints', (context) => {
  need(context, 'g++');
  const [, args, shown] = readFileSync('README.md', 'utf8').match(/^\$ npx cf2111d (judge .*)\n([^`]*)```/m);
  const withoutFigures = (text) => text.replace(/ +\d+ ms +\S+ MiB/g, '');
  expect(withoutFigures(cli(args.split(' ')).stdout)).toBe(withoutFigures(shown));
});

test('a crash shows the end of stderr as text, and --save writes the input', () => {
  const cwd = folder();
  const crash = 'require("fs").writeSync(2, "noise\\n".repeat(5000) + "last \\x1b[31m words"); process.exit(7)';
  const { status, stdout } = cli(['judge', '--save', 'bad.in', ...node(crash)], { cwd });
  expect(status).toBe(1);
  expect(stdout).toContain('runtime-error: the program exited with code 7');
  expect(stdout.endsWith('  noise\n  last \\x1b[31m words\n')).toBe(true);
  expect(stdout.split('\n').length).toBeLessThan(40);
  expect(readFileSync(join(cwd, 'bad.in'), 'utf8')).toBe('1\n1 1\n100\n');
});

test('a command gets its arguments with no shell between', () => {
  const { counterexample } = judged([...node('console.log(process.argv[1])'), '$HOME;*']);
  expect(counterexample).toEqual({
    input: '1\n1 1\n100\n',
    output: '$HOME;*\n',
    message: expect.stringContaining('$HOME;*'),
  });
});

describe('source files', () => {
  const JAVA = `package my.work; // public class Decoy {
    class Helper { public class Inner {} String s = "public class Other {"; }
    public final class Answer { public static void main(String[] a) { System.out.print("ran"); } }`;

  test.for([
    ['g++', '.cpp', '#include <cstdio>\n#ifdef ONLINE_JUDGE\nint main() { std::printf("ran"); }\n#endif'],
    ['javac', '.java', `\ufeff${JAVA}`],
    ['javac', '.java', 'class A {} class B { public static void main(String... a) { System.out.print("ran"); } }'],
    ['python3', '.py', 'open("/dev/stdout", "w").write(open("/dev/stdin").read() and "ran")'],
    ['python3', '.py', utf16le('print(end="ran")')],
    ['rustc', '.rs', 'fn main() { print!("ran"); }'],
    ['go', '_test.go', 'package main\nimport "fmt"\nfunc main() { fmt.Print("ran") }'],
    ['node', '.js', 'require("fs").writeSync(1, "ran")'],
    ['node', '.mjs', 'import { writeSync } from "fs"; writeSync(1, "ran")'],
    ['node', '.ts', 'const text: string = await Promise.resolve("ran"); process.stdout.write(text)'],
  ])('%s builds a %s file with an awkward name', ([tool, extension, source], context) => {
    need(context, tool);
    const name = `-моё "решение" it's $x${extension}`;
    const cwd = folder({ [name]: source, 'package.json': '{ "type": "module" }' });
    expect(judged(['--time-limit', '60', `./${name}`], { cwd }).counterexample.output).toBe('ran');
    expect(readdirSync(cwd)).toHaveLength(2);
  });

  test.for([
    ['g++', 'a.cpp'],
    ['javac', 'a.java'],
    ['python3', 'a.py'],
    ['node', 'a.js'],
    ['node', 'a.ts'],
  ])('%s refuses a broken %s', ([tool, name], context) => {
    need(context, tool);
    const cwd = folder({ [name]: 'this is ( no program' });
    expect(cli(['judge', name], { cwd })).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(/^compile-error\n.*error/is),
    });
    expect(judged([name], { cwd })).toEqual({ verdict: 'compile-error', tests: [], counterexample: null });
  });
});

test.each([
  [[], 'judge takes one FILE'],
  [['a.cpp', '--', 'ls'], 'judge takes one FILE'],
  [['b.cpp'], 'cannot read b.cpp: no such file'],
  [['a.txt'], 'cannot tell the language of a.txt'],
  [['a.cpp'], 'without g++; install GCC or Clang'],
  [['--', 'no-such-command'], 'cannot run no-such-command: no such command'],
  [['a.cpp', '--time-limit', '0'], 'seconds above 0'],
  [['a.cpp', '--save', 'a.cpp'], 'a.cpp is the program to judge'],
])('cannot judge %j', (args, message) => {
  const cwd = folder({ 'a.cpp': '', 'a.txt': '' });
  const result = cli(['judge', ...args], { cwd, env: { PATH: cwd } });
  expect(result).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
});

describe('unruly programs', () => {
  // It ignores SIGTERM, and starts one child in its process group and one that leaves it and loses its parent.
  const FAMILY = `trap '' TERM; sleep 99 & echo $! >> pids; (setsid sleep 99 & echo $! >> pids); echo $$ >> pids; touch ready; wait`;

  function expectNoTrace(cwd, temporary) {
    const pids = readFileSync(join(cwd, 'pids'), 'utf8').trim().split('\n');
    const isRunning = (pid) => existsSync(`/proc/${pid}`) && !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, 'utf8'));
    expect(pids).toHaveLength(3);
    expect(readdirSync(temporary)).toEqual([]);
    return vi.waitFor(() => expect(pids.filter(isRunning)).toEqual([]), 10_000);
  }

  test('a time-out leaves nothing behind', async (context) => {
    needLinux(context);
    const [cwd, TMPDIR] = [folder(), folder()];
    expect(judged(['--', 'sh', '-c', FAMILY], { cwd, env: { ...process.env, TMPDIR } }).verdict).toBe('time-limit');
    await expectNoTrace(cwd, TMPDIR);
  });

  test.for(['SIGINT', 'SIGTERM'])('%s leaves nothing behind', async (signal, context) => {
    needLinux(context);
    const [cwd, TMPDIR] = [folder(), folder()];
    const args = [MAIN, 'judge', '--time-limit', '99', '--', 'sh', '-c', FAMILY];
    const judge = spawn(process.execPath, args, { cwd, env: { ...process.env, TMPDIR } });
    await vi.waitFor(() => expect(existsSync(join(cwd, 'ready'))).toBe(true), 60_000);
    judge.kill(signal);
    expect(await once(judge, 'exit')).toEqual([null, signal]);
    await expectNoTrace(cwd, TMPDIR);
  });

  test.for([
    ['floods stderr', '1', 'yes >&2', 'time-limit'],
    ['prints for ever', '60', 'yes', 'output-limit'],
    [
      'leaves the memory to its children',
      '60',
      'for i in 1 2; do "$0" -e "b = Buffer.alloc(3e8, 1); setTimeout(() => b, 1e5)" & done; wait',
      'memory-limit',
    ],
  ])('one that %s', ([, seconds, script, verdict], context) => {
    needLinux(context);
    expect(judged(['--time-limit', seconds, '--', 'sh', '-c', script, process.execPath]).verdict).toBe(verdict);
  });
});

test('progress and colour appear only at a terminal, and colour not under NO_COLOR', (context) => {
  needLinux(context);
  const atTerminal = (NO_COLOR) =>
    run(need(context, 'script'), ['-qec', '"$NODE" "$MAIN" judge -- true', '/dev/null'], {
      env: { ...process.env, NODE: process.execPath, MAIN, TERM: 'xterm', NO_COLOR },
    }).stdout;
  expect(atTerminal('')).toContain('\x1b[31mpresentation-error');
  expect(atTerminal('1')).toContain('running test 1 of');
  expect(atTerminal('1')).not.toContain('\x1b[31m');
  expect(cli(['judge', '--', 'true']).stdout).not.toContain('\x1b');
});
