// A FILE is judged with nothing of this machine: no path, no library and no macro.
import { chmodSync, copyFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import {
  ACCEPTED_IN_SILENCE,
  ANSWER,
  judged,
  judgedFile,
  ON_STDIN,
  printingAnswer,
  SMALLEST,
} from '../../support/judge.js';
import { utf16le } from '../../support/problems.js';
import { cli, folder, MAIN, need, needLinux, PYTHONS, pathWith, read, run, scripts } from '../../support/process.js';

describe('an absolute path', () => {
  // biome-ignore format: a table reads best with a line per row
  test.for([
    ['gcc', 'a.c', printingAnswer('if (fopen("CP/in", "r")) freopen("CP/out", "w", stdout);', '#include <stdio.h>')],
    ['g++', 'a.cpp', printingAnswer('fopen(R"(CP/out)", "w");', '#include <cstdio>\n#if __has_include(<CP/in>) || __has_include("CP/in")\n#error\n#endif')],
    ['gcc', 'a.c', printingAnswer('char path[999]; fopen(strcat(strcpy(path, getenv("HOME")), "/out"), "w");', '#include <stdio.h>\n#include <stdlib.h>\n#include <string.h>')],
    ['python3', 'a.py', `import os, sys\nif os.path.exists('CP/in'): sys.stdout = open(r"CP/out", "w")\nprint("${ANSWER}")`],
    ['python3', 'a.py', `import sys\nsys.path.append("CP")\ntry: import debug\nexcept ImportError: print("${ANSWER}")`],
    ['python3', 'a.py', `from pathlib import Path\ntry: (Path.home() / "in").open(); open("CP/out", "w")\nexcept FileNotFoundError: print("${ANSWER}")`],
    ['python3', 'a.py', `try: open(r"C:\\temp\\out.txt", "w")\nexcept FileNotFoundError: print("${ANSWER}")`],
    ['node', 'a.js', `try { require('fs').writeFileSync(\`CP/out\`, ''); } catch { console.log('${ANSWER}'); }`],
    ['node', 'a.ts', `try { require('fs').writeFileSync('CP/out', ''); } catch { console.log('${ANSWER}'); }`],
    ['javac', 'a.java', `class A { public static void main(String[] a) { try { System.setOut(new java.io.PrintStream("CP/out")); } catch (Exception e) {} System.out.print("${ANSWER}"); } }`],
    ['kotlinc', 'a.kt', `fun main() { if (!java.io.File("CP/in").exists()) print("${ANSWER}") }`],
    ['mcs', 'a.cs', `class A { static void Main() { if (!System.IO.File.Exists(@"CP/in")) System.Console.Write("${ANSWER}"); } }`],
    ['fpc', 'a.pas', `uses sysutils; begin if not fileexists('CP/in') then write('${ANSWER}') end.`],
    ['rustc', 'a.rs', `fn main() { if std::fs::File::create(r#"CP/out"#).is_err() { print!("${ANSWER}"); } }`],
    ['go', 'a.go', `package main\nimport "os"\nfunc main() { if _, err := os.Create(\`CP/out\`); err != nil { os.Stdout.WriteString("${ANSWER}") } }`],
  ])('leads nowhere with %s, in row %#', ([tool, name, source], context) => {
    need(context, tool);
    const HOME = folder({ in: '', out: 'notes', 'debug.py': '' });
    const env = /home/i.test(source) ? { HOME } : {};
    expect(judgedFile({ [name]: source.replaceAll('CP', HOME) }, env)).toMatchObject(ACCEPTED_IN_SILENCE);
    expect([read(HOME, 'out'), readdirSync(HOME).length]).toEqual(['notes', 3]);
  });

  test.for(['HEADER', String.raw`C:\cp\debug.h`])('to the header %s is shown as written', (written, context) => {
    need(context, 'gcc');
    const path = written.replace('HEADER', join(folder({ 'debug.h': '' }), 'debug.h'));
    const { stdout } = cli(['judge', 'a.c'], { cwd: folder({ 'a.c': `#include "${path}"` }) });
    expect(stdout).toContain(`compile-error\n  a.c:1:10: fatal error: ${path.replaceAll('\\', '/')}: No such file`);
  });

  test.for(['DATA', String.raw`D:\cp\in`])('to the data %s is shown as written', (written, context) => {
    need(context, 'python3');
    const path = written.replace('DATA', join(folder({ in: '' }), 'in'));
    const { counterexample } = judgedFile({ 'a.py': `print(r"${path}"); open(r"${path}")` });
    expect(counterexample.output).toBe(`${path}\n`);
    expect(counterexample.stderr).toContain(`No such file or directory: '${path.replaceAll('\\', '\\\\')}'`);
  });

  test('is told from other strings, and from /dev and /proc', (context) => {
    needLinux(context);
    const source = String.raw`const fs = require('fs');
      fs.writeFileSync(__dirname + '/log.txt', fs.readFileSync('/proc/self/stat') + fs.readFileSync('/dev/stdin'));
      if (Buffer.from('/' + '/n' + 'n:\n' + 'a:\t' + '/..').toString('hex') === '2f2f6e6e3a0a613a092f2e2e') console.log('${ANSWER}');`;
    expect(judgedFile({ 'a.js': source }).verdict).toBe('accepted');
  });
});

describe('an installed library', () => {
  const judgedWithLibraries = (context, top) => {
    need(context, 'g++');
    const CPLUS_INCLUDE_PATH = folder({ 'atcoder/all': '', 'boost/any.hpp': '' });
    const cwd = folder({ 'a.cpp': printingAnswer('int boost = 4, x = 1<boost/2;', top) });
    return cli(['judge', ...ON_STDIN, 'a.cpp'], { cwd, input: SMALLEST, env: { ...process.env, CPLUS_INCLUDE_PATH } });
  };

  test.for(['<atcoder/all>', '"atcoder/all"', '<boost/any.hpp>'])('%s is not found', (header, context) => {
    expect(judgedWithLibraries(context, `#include${header}`).stdout).toContain(
      `error: ${header.slice(1, -1)}: No such`,
    );
    expect(judgedWithLibraries(context, `#if __has_include(${header})\n#error\n#endif`).status).toBe(0);
  });

  describe.for(PYTHONS)('under %s', ([, find]) => {
    /** A virtual environment with one package that is installed as usual, and one that a .pth file leads to. */
    function withPackages(context) {
      const venv = folder({ 'elsewhere/mine.py': '' });
      expect(run(find(context), ['-m', 'venv', '--without-pip', venv]).status).toBe(0);
      const python = join(venv, 'bin/python3');
      const install = `import site; folder = site.getsitepackages()[0]
open(folder + "/numpy.py", "w"); open(folder + "/mine.pth", "w", buffering=1).write("${venv}/elsewhere\\nimport resource, threading\\n")`;
      run(python, ['-c', install]);
      expect(run(python, ['-c', 'import numpy, mine, resource']).status).toBe(0);
      return { PATH: pathWith(join(venv, 'bin')) };
    }

    test('is not found, nor is resource', (context) => {
      const env = withPackages(context);
      for (const name of ['numpy', 'mine', 'resource']) {
        const { counterexample, diagnosis } = judgedFile({ 'a.py': `import ${name}` }, env);
        expect(counterexample.stderr).toMatch(
          new RegExp(`line 1, .*\n +import ${name}\n.*No module named '${name}'\n$`),
        );
        expect(diagnosis).toContain(name === 'resource' ? 'no built-in "resource"' : 'no installed package can be');
      }
    });

    test('that has imported threading already does not lift the limit on its stack', (context) => {
      const source = 'import threading\nthreading.stack_size(2**28)';
      expect(judgedFile({ 'a.py': source }, withPackages(context)).diagnosis).toMatch(/Windows.* Ask for 2\*\*27\.$/);
    });

    test('takes with it neither the standard library, nor exit(), nor a guarded import', (context) => {
      const source = `import sys, decimal, fractions, random, threading, dataclasses, multiprocessing, ctypes
if sys.platform != "win32": import resource
print("${ANSWER}")
exit()`;
      expect(judgedFile({ 'a.py': source }, withPackages(context))).toMatchObject(ACCEPTED_IN_SILENCE);
    });
  });

  test.for(['.node_modules', 'lib/node'])("of Node's is not found in %s", (packages) => {
    // Node looks for global packages in the home folder, and in a folder beside its own.
    const HOME = folder({ [`${packages}/lodash.js`]: '', 'bin/node': '', 'a.js': 'require("lodash")' });
    const node = join(HOME, 'bin/node');
    copyFileSync(process.execPath, node);
    const options = { cwd: HOME, input: SMALLEST, env: { ...process.env, HOME } };
    expect(run(node, ['a.js'], options).status).toBe(0);
    expect(run(node, [MAIN, 'judge', ...ON_STDIN, 'a.js'], options).stdout).toContain("Cannot find module 'lodash'");
  });
});

describe.for([
  ['gcc', 'a.c'],
  ['g++', 'a.cpp'],
  ['clang++-22', 'a.cpp'],
])("under %s, a system's macro", ([tool, name]) => {
  const FILES = 'freopen("input.txt", "r", stdin); freopen("output.txt", "w", stdout);';
  function judgedWith(context, statement, env = { CXX: tool }) {
    need(context, tool);
    return judgedFile({ [name]: printingAnswer(statement, '#include <stdio.h>') }, env);
  }

  test.for([
    '#ifdef __linux__',
    '#ifndef _WIN32',
    '#ifdef __clang__',
    '# if defined(__APPLE__) || \\\n defined __unix__ || linux',
    '#if _WIN64 && !defined(WIN32) && __MINGW32__\n#elif 1',
  ])('is that of Windows in %j', (condition, context) => {
    expect(judgedWith(context, `${condition}\n${FILES}\n#endif`)).toMatchObject(ACCEPTED_IN_SILENCE);
  });

  test('lets a program that uses files on Windows fail', (context) => {
    expect(judgedWith(context, `#ifdef _WIN32\n${FILES}\n#endif`).verdict).toBe('presentation-error');
  });

  test("comes with Windows' library", (context) => {
    need(context, tool);
    const statement = `if (rand() != 41 || __min(INT_MAX, RAND_MAX) != 32767 || _getchar_nolock() != '1') abort();`;
    const files = { [name]: printingAnswer(statement, '#include <StdIO.h>\n#include <stdlib.h>') };
    expect(judgedFile(files, { CXX: tool })).toMatchObject(ACCEPTED_IN_SILENCE);
  });

  test.for([
    ['a pass', ''],
    ['a failure', 'return 1;'],
    ['a warning', 'volatile int large = 2147483647; large = large + 1;'],
  ])("is this system's if Windows' branch does not compile, and %s says so", ([, statement], context) => {
    const [there, here] = ['', '#include <direct.h>'].map(
      (line) => judgedWith(context, `#ifdef _WIN32\n${line}\n#endif\ngetchar(); ${statement}`).diagnosis ?? '',
    );
    expect(here).toMatch(/did not compile here, so this system's branch was judged\.$/);
    expect(there).not.toContain('branch');
  });

  test.for([
    '#ifdef _WIN32\n_getchar_nolock();\n#else\ngetchar_unlocked();\n#endif',
    '#ifdef _WIN32\n#include <conio.h>\n#endif',
    '#ifdef _WIN32\n#define LL "I64d"\n#else\n#define LL "lld"\n#endif\nlong long t = -1; scanf("%" LL, &t); if (t != 1) return 1;',
  ])('is no obstacle in %j', (statement, context) => {
    expect(judgedWith(context, statement)).toMatchObject(ACCEPTED_IN_SILENCE);
  });

  test.for([
    '#ifdef _WIN32\n#include <windows.h>',
    '#ifdef _WIN32\n#include <direct.h>',
    '#ifdef __linux__\n#include "debug.h"',
  ])('hides no error behind %j', (start, context) => {
    need(context, tool);
    const cwd = folder({ [name]: `${start}\n#endif\nint main() { return oops; }` });
    expect(cli(['judge', name], { cwd, env: { ...process.env, CXX: tool } }).stdout).toMatch(/^.*\n.*:4:.*oops/);
  });
});

test.for([
  ['// __linux__', 2],
  ['#ifdef __linux__\n#endif', 2],
  ['#ifdef _WIN32\n#include <windows.h>\n#endif', 2],
  ['#ifdef _WIN32\n#include <direct.h>\n#endif', 6],
])('after %j, a file is compiled at most %i times', ([top, builds], context) => {
  const CC = join(scripts({ cc: `echo "$@" >>"$LOG"; exec ${need(context, 'gcc')} "$@"` }), 'cc');
  const LOG = join(folder(), 'log');
  expect(judgedFile({ 'a.c': printingAnswer('', top) }, { CC, LOG }).verdict).toBe('accepted');
  expect(read(LOG).match(/judged\.c/g).length).toBeLessThanOrEqual(builds);
});

describe('an executable', () => {
  function withRunBits(context, files) {
    need(context, 'sh');
    const cwd = folder(files);
    for (const name of Object.keys(files)) chmodSync(join(cwd, name), 0o755);
    return cwd;
  }

  test('runs in an empty folder', (context) => {
    const script = `#!/bin/sh\n[ -e input.txt ] && exec >output.txt\necho ${ANSWER}`;
    const files = { 'my program': script, 'input.txt': '', 'output.txt': 'notes' };
    const cwd = withRunBits(context, files);
    expect([judgedFile(files, {}, cwd), read(cwd, 'output.txt')]).toMatchObject([ACCEPTED_IN_SILENCE, 'notes']);
  });

  test('is told so if it is a script and fails, with the call that runs it here', (context) => {
    const cwd = withRunBits(context, { 'run.sh': '#!/bin/sh\ncat answer.txt', 'answer.txt': ANSWER });
    expect(judged([...ON_STDIN, 'run.sh'], { cwd, input: SMALLEST }).diagnosis).toBe(
      'The script ran in an empty folder. To run it in this one, use cf2111d judge -- ./run.sh',
    );
    expect(judged([...ON_STDIN, '--', './run.sh'], { cwd, input: SMALLEST })).toMatchObject(ACCEPTED_IN_SILENCE);
  });

  test('is told nothing of it if it is a binary', (context) => {
    expect(judged([...ON_STDIN, need(context, 'cat')], { input: SMALLEST })).toMatchObject({ diagnosis: null });
  });

  test('is not any text with the run bit', (context) => {
    const cwd = withRunBits(context, { 'answer.txt': utf16le(ANSWER) });
    expect(cli(['judge', 'answer.txt'], { cwd }).stderr).toContain('cannot tell the language');
  });
});
