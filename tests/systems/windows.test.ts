// The built command under the Windows build of Node, named by WINDOWS_NODE, in Wine.
import { mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { beforeAll, beforeEach, describe, expect, test } from 'vitest';
import {
  ANSWER,
  DEEP_STACK,
  forgetfulCpp,
  lacksNeighbour,
  ON_STDIN,
  printingAnswer,
  rightCpp,
  SMALLEST,
} from '../support/judge.js';
import { SAMPLE_IN, SAMPLE_OUT, utf16le } from '../support/problems.js';
import { cli, folder, MAIN, need, needPathIn, run } from '../support/process.js';
import { hasWineAndMingw, onDriveZ, startWine } from '../support/wine.js';

const { home, inWine } = startWine();

function mingw(compiler, source, binary) {
  expect(run(`x86_64-w64-mingw32-${compiler}`, ['-static', source, '-o', binary])).toMatchObject({ status: 0 });
}

const isSetUp = Boolean(process.env.WINDOWS_NODE) && hasWineAndMingw;
beforeEach((context) => {
  need(context, 'Wine, MinGW, and a node.exe in WINDOWS_NODE', isSetUp);
});

beforeAll(() => {
  if (!isSetUp) return;
  mkdirSync(join(home, 'Временные файлы'));
  mingw('gcc', 'tests/systems/compiler-bridge.c', join(home, 'bin/g++.exe'));
});

/** Runs the command, after `script`. */
function wine(args, cwd, { input = '', script = '' } = {}) {
  const first = onDriveZ(join(folder({ 'first.cjs': script }), 'first.cjs'));
  return inWine([process.env.WINDOWS_NODE, '-r', first, onDriveZ(MAIN), ...args], cwd, input);
}

test.each([
  'комнаты.txt',
  '-',
  'комнаты.txt -o result',
  'check комнаты.txt right',
  'check комнаты.txt words',
  'explain комнаты.txt right',
  'explain комнаты.txt words --html result',
  'gen max-same-hash -o result',
  'export submission',
  'export hydro -o result',
  'export kattis -o result',
])('%s gives the same bytes as on Linux', (call) => {
  const args = call.split(' ');
  const files = { 'комнаты.txt': utf16le(SAMPLE_IN), right: SAMPLE_OUT, words: 'ответ', result: '' };
  const [here, there] = [folder(files), folder(files)];
  const { status, stdout, stderr } = cli(args, { cwd: here, input: SAMPLE_IN });
  expect(wine(args, there, { input: SAMPLE_IN })).toEqual({ status, stdout, stderr });
  expect(readFileSync(join(there, 'result')).equals(readFileSync(join(here, 'result')))).toBe(true);
});

test('solve -o writes into a file that is held open', () => {
  const cwd = folder({ 'a.in': SAMPLE_IN, result: SAMPLE_OUT.repeat(2) });
  const script = `require('fs').openSync('result', 'r');`;
  expect(wine(['a.in', '-o', 'result'], cwd, { script })).toEqual({ status: 0, stdout: '', stderr: '' });
  expect(readFileSync(join(cwd, 'result'), 'utf8')).toBe(cli(['a.in'], { cwd }).stdout);
});

test('solve -o replaces an ordinary file by a rename', () => {
  const cwd = folder({ 'a.in': SAMPLE_IN, result: SAMPLE_OUT.repeat(2) });
  const { ino } = statSync(join(cwd, 'result'));
  expect(wine(['a.in', '-o', 'result'], cwd).status).toBe(0);
  expect(statSync(join(cwd, 'result')).ino).not.toBe(ino);
});

test('the submission reads from a Windows pipe and writes to one', () => {
  const script = `const { spawnSync } = require('child_process');
    const input = require('fs').readFileSync('a.in');
    require('fs').writeSync(1, spawnSync(process.execPath, ['d.js'], { input, maxBuffer: 1e8 }).stdout);
    process.exit();`;
  const input = cli(['gen', 'max-random']).stdout;
  const { stdout } = wine([], folder({ 'a.in': input, 'd.js': readFileSync('dist/submission.cjs') }), { script });
  expect(stdout === cli([], { input }).stdout).toBe(true);
});

describe('judge', () => {
  // Both the contestant's folder and the temporary one have names that MinGW could not open.
  const script = `process.env.TEMP = ${JSON.stringify(onDriveZ(join(home, 'Временные файлы')))};`;
  function judge(files, ...args) {
    const cwd = join(folder(), 'Мои решения');
    mkdirSync(cwd);
    for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);
    return wine(['judge', '--json', ...args], cwd, { input: SMALLEST, script });
  }
  const judged = (...args) => {
    const { stdout, stderr } = judge(...args);
    expect(stdout, stderr).not.toBe('');
    return JSON.parse(stdout);
  };
  const onOneTest = (source) => judged({ 'a.cpp': source }, ...ON_STDIN, 'a.cpp');

  test('accepts a right program', () => {
    const files = { 'решение.cpp': rightCpp('', '#include <bits/stdc++.h>') };
    expect(judged(files, '--time-limit', '60', 'решение.cpp')).toMatchObject({
      verdict: 'accepted',
      tests: { length: 28 },
      diagnosis: null,
    });
  });

  test('refuses one that needs a header beside it', () => {
    const files = { 'a.cpp': printingAnswer('', '#include "mine.h"'), 'mine.h': '' };
    expect(judged(files, 'a.cpp')).toMatchObject(lacksNeighbour('compile-error', 'mine.h'));
  });

  test.each(['\\\\', '/'])('lets a path with a drive letter and %s lead nowhere', (separator) => {
    const cp = folder({ 'out.txt': 'notes' });
    const path = onDriveZ(join(cp, 'out.txt')).replaceAll('\\', separator);
    expect(onOneTest(printingAnswer(`if (fopen("${path}", "w")) return 1;`, '#include <stdio.h>')).verdict).toBe(
      'accepted',
    );
    expect(readFileSync(join(cp, 'out.txt'), 'utf8')).toBe('notes');
  });

  test("gives a source none of its author's variables, though Node would put some back", () => {
    const names = ['USERNAME', 'USERDOMAIN', 'HOMEDRIVE', 'HOMEPATH', 'LOGONSERVER', 'TEMP'];
    const source = `console.error(JSON.stringify(${JSON.stringify(names)}.filter((name) => process.env[name])))`;
    expect(judged({ 'a.js': source }, ...ON_STDIN, 'a.js').counterexample.stderr.trim()).toBe('[]');
  });

  test('shrinks the input of a wrong executable', () => {
    const binary = join(folder(), 'wrong.exe');
    mingw('g++', resolve('solutions/wrong-answer/same-direction.cpp'), binary);
    expect(judged({}, '--time-limit', '60', onDriveZ(binary))).toMatchObject({
      verdict: 'wrong-answer',
      counterexample: { input: '1\n2 2\n100 200\n' },
    });
  });

  test.each([
    ['access violation', '*(volatile int *)8 = 1;'],
    ['division by zero', 'volatile int one = 7, zero = 0; one = one / zero;'],
  ])('names a crash: %s', (name, statement) => {
    expect(onOneTest(printingAnswer(statement)).tests).toMatchObject([
      { verdict: 'runtime-error', message: `the program crashed: ${name}` },
    ]);
  });

  test("stops an endless loop, though Wine's taskkill fails", () => {
    const files = { 'a.cpp': printingAnswer('for (volatile int i = 0; !i;);') };
    expect(judged(files, '--time-limit', '0.5', 'a.cpp').verdict).toBe('time-limit');
  });

  test.each([
    ['accepted', ANSWER],
    ['presentation-error', 'oops'],
  ])('gives %s though a leftover child holds the files open', (verdict, output) => {
    const source = `#include <process.h>\n#include <stdio.h>\n#include <windows.h>
      int main(int argc, char **argv) {
        if (argc > 1) return Sleep(600000), 0;
        _spawnl(_P_NOWAIT, "main.exe", "main", "child", NULL);
        puts("${output}");
      }`;
    expect(onOneTest(source).verdict).toBe(verdict);
  });

  test('tells of a file that is read in place of standard input', () => {
    const source = printingAnswer('if (!freopen("data.in", "r", stdin)) return 1;', '#include <stdio.h>');
    expect(onOneTest(source).diagnosis).toContain('It opens data.in');
    expect(onOneTest(printingAnswer('getchar(); return 1;', '#include <stdio.h>')).diagnosis).toBeNull();
  });

  test.each(['freopen("input.txt", "r", stdin);', 'ifstream cin("input.txt"); ofstream cout("output.txt");'])(
    'tells of that file though variables stay unset after %s',
    (streams) => {
      expect(onOneTest(forgetfulCpp(streams)).diagnosis).toContain('It opens input.txt');
    },
  );

  describe("with Python behind a batch file, as pyenv-win's is", () => {
    function judgedInPython(context, source) {
      const python = onDriveZ(needPathIn(context, 'WINDOWS_PYTHON'));
      const shim = join(home, 'bin/python.bat');
      writeFileSync(shim, `@echo off\r\n"${python}" %*\r\n`);
      context.onTestFinished(() => rmSync(shim));
      return judged({ 'd.py': source }, ...ON_STDIN, 'd.py');
    }

    test('accepts a right program', (context) => {
      expect(judgedInPython(context, `print("${ANSWER}")`).verdict).toBe('accepted');
    });

    test('shows a path with a drive letter as it was written', (context) => {
      const { counterexample } = judgedInPython(context, String.raw`open(r"C:\windows\win.ini")`);
      expect(counterexample.stderr).toContain(String.raw`No such file or directory: 'C:\\windows\\win.ini'`);
    });

    test('names neither our copy nor our folder for a missing file', (context) => {
      const { counterexample } = judgedInPython(context, 'open(__file__.replace(".py", ".txt"))');
      expect(counterexample.stderr).toContain("No such file or directory: 'd.txt'");
    });
  });

  test('gives a program the large stack', () => {
    expect(onOneTest(printingAnswer(DEEP_STACK)).verdict).toBe('accepted');
  });

  test('runs a batch file, whose arguments stay text', () => {
    const files = { 'my run.bat': `@echo %1 1>&2\r\n@echo oops\r\n`, 'right.cmd': `@echo ${ANSWER}\r\n` };
    expect(judged(files, ...ON_STDIN, 'right.cmd').verdict).toBe('accepted');
    expect(judged(files, ...ON_STDIN, '--', 'my run.bat', 'a&b').counterexample.stderr.trim()).toBe('"a&b"');
  });

  test.each([
    [['--', 'a.bat', '%PATH%'], 'a.bat: a batch file cannot be given'],
    [['--', 'missing.bat'], 'cannot run missing.bat: no such command'],
    [['--', 'missing'], 'cannot run missing: no such command'],
    [['a.exe'], 'cannot run'],
    [['a.py'], 'install Python 3'],
  ])('refuses %j in one line', (args, message) => {
    const { status, stderr } = judge({ 'a.bat': '', 'a.exe': 'text', 'a.py': '' }, ...args);
    expect([status, stderr.trim().split('\n').at(-1)]).toEqual([2, expect.stringContaining(message)]);
  });

  test("does not end with a verdict's code on Ctrl-C", () => {
    const interrupt = `if (!process.send) setInterval(() => process.emit('SIGINT', 'SIGINT'), 500).unref();`;
    const cwd = folder({ 'a.js': 'for (;;);' });
    expect(wine(['judge', '--time-limit', '99', 'a.js'], cwd, { script: interrupt })).toMatchObject({
      status: 130,
      stdout: '',
    });
  });
});
