// A Python solution runs as a copy, alone.
import { readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { ACCEPTED_IN_SILENCE, ANSWER, judgedFile, lacksNeighbour, SMALLEST } from '../../support/judge.js';
import { utf16le } from '../../support/problems.js';
import { cli, folder, need, needPathIn, needVersion, read } from '../../support/process.js';

const RIGHT = `answer = "${ANSWER}"`;
const BESIDE = 'import os, sys\nbeside = lambda name: os.path.join(os.path.dirname(__file__), name)';
const guarded = (statement) => `try:\n  ${statement}\nexcept ImportError:\n  pass`;

describe.for(['python3', 'pypy3'])('under %s', (python) => {
  const MODULES = {
    'mine.py': RIGHT,
    'lib/tools.py': RIGHT,
    'debug.py': 'print("debug")',
    'nt.py': 'raise SystemExit(1)',
    'msvcrt.py': 'raise SystemExit(1)',
  };
  function judgedWith(context, code, encode = String) {
    need(context, python);
    return judgedFile({ 'a.py': encode(`# ${python}\nanswer = None\n${code}\nprint(answer)`), ...MODULES });
  }

  test.for([
    ['from mine import answer', 'mine.py'],
    ['from lib.tools import answer', 'lib'],
    [`${BESIDE}\nexec(open(beside("mine.py")).read())`, 'mine.py'],
  ])('%j does not get %s', ([code, name], context) => {
    expect(judgedWith(context, code)).toMatchObject(lacksNeighbour('runtime-error', name));
  });

  test.for(['import missing', 'import a'])('%j blames no neighbour', (code, context) => {
    const { verdict, diagnosis } = judgedWith(context, code);
    expect([verdict, /one file/.test(diagnosis)]).toEqual(['runtime-error', false]);
  });

  test.for([RIGHT, `import pathlib, subprocess\n${RIGHT}`, `${guarded('import debug')}\n${RIGHT}`])(
    '%j works alone',
    (code, context) => expect(judgedWith(context, code)).toMatchObject(ACCEPTED_IN_SILENCE),
  );

  test('a wrong program is judged without the module that would cure it', (context) => {
    expect(judgedWith(context, `answer = input()[0]\n${guarded('from mine import answer')}`)).toMatchObject({
      verdict: 'wrong-answer',
      counterexample: { output: '1\n' },
      diagnosis: null,
    });
  });

  test.for([
    ['UTF-8', String],
    ['UTF-16', utf16le],
  ])("in %s, a traceback names the contestant's file and line, and nothing of ours", ([, encode], context) => {
    const { stderr } = judgedWith(context, 'pass\n[][0]', encode).counterexample;
    expect(stderr.match(/File .*/g)).toEqual([expect.stringMatching(/-test-\w+.a\.py", line 4, in <module>$/)]);
    expect(stderr).toContain('[][0]');
  });

  test('a solution named heapq.py gets the standard heapq', (context) => {
    need(context, python);
    const files = { 'heapq.py': `# ${python}\nfrom heapq import heapify\nprint("${ANSWER}")` };
    expect(judgedFile(files)).toMatchObject(ACCEPTED_IN_SILENCE);
  });
});

describe("a template's input.txt and output.txt are left alone", () => {
  const REDIRECT = 'sys.stdin = open(beside("input.txt")); sys.stdout = open(beside("output.txt"), "w")';
  const IF_LOCAL = `if os.path.exists(beside("input.txt")): ${REDIRECT}`;

  test.for([
    ['a right program', `${IF_LOCAL}\n${RIGHT}`, ACCEPTED_IN_SILENCE],
    ['a wrong one whose module opens them', `${guarded('import mine')}\nanswer = 1`, { verdict: 'wrong-answer' }],
    [
      'one that always opens them',
      `${REDIRECT}\n${RIGHT}`,
      { verdict: 'runtime-error', diagnosis: expect.stringMatching(/^.* It opens input\.txt\..*$/) },
    ],
  ])('for %s', ([, code, expected], context) => {
    need(context, 'python3');
    const files = { 'a.py': `${BESIDE}\n${code}\nprint(answer)`, 'mine.py': `${BESIDE}\n${REDIRECT}` };
    const cwd = folder({ ...files, 'input.txt': SMALLEST, 'output.txt': 'notes' });
    expect(judgedFile(files, {}, cwd)).toMatchObject(expected);
    expect([read(cwd, 'output.txt'), readdirSync(cwd).length]).toEqual(['notes', 4]);
  });
});

test.for(['open(__file__.replace(".py", ".txt"))', 'open(os.path.basename(__file__)[:-3] + ".txt")'])(
  "after %s, the missing file has the solution's name",
  (reading, context) => {
    need(context, 'python3');
    const result = judgedFile({ 'd.py': `import os\n${reading}`, 'd.txt': SMALLEST });
    expect(result.counterexample.stderr).toContain("No such file or directory: 'd.txt'");
    expect(JSON.stringify(result)).not.toContain('cf2111d-judged');
  },
);

test("an output file that is named after the solution gets the solution's name", (context) => {
  need(context, 'python3');
  const source = `input()\nopen(__file__.replace(".py", ".out"), "w").write("${ANSWER}")`;
  expect(judgedFile({ 'd.py': source }).diagnosis).toContain('but wrote to d.out.');
});

test('a syntax error shows its line, in any encoding', (context) => {
  need(context, 'python3');
  const cwd = folder({ 'a.py': utf16le('# привет\nreturn 5') });
  expect(cli(['judge', 'a.py'], { cwd }).stdout).toContain(`File "${join(cwd, 'a.py')}", line 2\n      return 5\n`);
});

test.for(['a.py', 'linecache.py'])('from Python 3.13 on, a linecache.py is no obstacle to %s', (name, context) => {
  const python = needVersion(context, needPathIn(context, 'NEW_PYTHON'), { from: '3.13' });
  const source = `print("${ANSWER}")`;
  const files = { [name]: source, 'linecache.py': source };
  expect(judgedFile(files, { PATH: dirname(python) })).toMatchObject(ACCEPTED_IN_SILENCE);
});

test('in UTF-8, a backslash after a name past ASCII continues the line', (context) => {
  need(context, 'python3');
  const source = `сто = 100\nroom = 10000 // сто\\\n  * 1\nprint(*[room] * 6)`;
  expect(judgedFile({ 'a.py': source })).toMatchObject(ACCEPTED_IN_SILENCE);
});

describe('a crash of the interpreter', () => {
  const DEEP = `import sys
sys.setrecursionlimit(10**6)
def dive(depth): return depth and dive(depth - 1)
def main(): dive(10**5); print("${ANSWER}")`;
  const underOldPython = (context, source) =>
    judgedFile({ 'a.py': source }, { PATH: dirname(needPathIn(context, 'OLD_PYTHON')) });

  test('after setrecursionlimit is told of the stack alone', (context) => {
    expect(underOldPython(context, `${DEEP}\nmain()`)).toMatchObject({
      verdict: 'runtime-error',
      diagnosis: expect.stringMatching(/^Python .* stack overflows.*\n.*threading\.stack_size\(2\*\*27\).* thread\.$/),
    });
  });

  test('that comes only now and then is not blamed on an uninitialised variable', (context) => {
    const once = `${DEEP}\nimport os\nif os.path.exists("ran"): print("${ANSWER}")\nelse: open("ran", "w"); main()`;
    expect(underOldPython(context, once).diagnosis).toMatch(/^Python .*\n.* thread\.$/);
  });

  test.for([
    '# setrecursionlimit\nimport ctypes\nctypes.string_at(8)',
    'import sys\nsys.setrecursionlimit(9999)\nexit(1)',
  ])('is not put down to the stack in %j', (source, context) =>
    expect(underOldPython(context, `input()\n${source}`).diagnosis).toBeNull(),
  );
});
