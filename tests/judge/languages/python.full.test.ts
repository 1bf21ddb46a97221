// A Python solution runs as a copy, and gets the files beside it only if it proves to need them.
import { symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { ACCEPTED_IN_SILENCE, ANSWER, acceptedButNeeds, judged, judgedFile, SMALLEST } from '../../support/judge.js';
import { utf16le } from '../../support/problems.js';
import { cli, folder, need, needPathIn, needVersion, pathWith, read } from '../../support/process.js';

const RIGHT = `answer = "${ANSWER}"`;
const BESIDE = 'import os, sys\nbeside = lambda name: os.path.join(os.path.dirname(__file__), name)';
const EXEC = `${BESIDE}\nexec(open(beside("inner.py")).read())`;
const guarded = (statement) => `try:\n  ${statement}\nexcept ImportError:\n  pass`;

/** Sets `runs` to the number of this run. All runs share their current folder. */
const COUNT_RUNS = 'import os\nwith open("runs", "a") as log: log.write("x")\nruns = os.path.getsize("runs")';

describe.for(['python3', 'pypy3'])('under %s', (python) => {
  const MODULES = {
    'mine.py': `from inner import answer`,
    'inner.py': `answer = "${ANSWER}"`,
    'lib/__init__.py': '',
    'lib/tools.py': `answer = "${ANSWER}"`,
    'debug.py': 'print("debug")',
    'quiet.py': '',
    'heapq.py': 'raise SystemExit(1)',
    'nt.py': 'raise SystemExit(1)',
    'msvcrt.py': 'raise SystemExit(1)',
  };
  function judgedWith(context, code, encode = String) {
    need(context, python);
    return judgedFile({ 'a.py': encode(`# ${python}\nanswer = None\n${code}\nprint(answer)`), ...MODULES });
  }

  test.for([
    ['from mine import answer', 'module mine'],
    ['from lib.tools import answer', 'module lib'],
    ['import pathlib, subprocess\nfrom mine import answer', 'module mine'],
    ['import importlib\nanswer = importlib.import_module("mine").answer', 'module mine'],
    ['import os, sys\nsys.path.append(os.path.dirname(__file__) + "/lib")\nfrom tools import answer', 'module tools'],
    [guarded('from mine import answer'), 'module mine'],
    [guarded('import sys as quiet, mine; answer = mine.answer  # import debug'), 'module mine'],
    [guarded('answer = __import__("mine").answer'), 'module mine'],
    [`${guarded('import quiet')}\nfrom mine import answer`, 'module mine'],
    [`${BESIDE}\nfrom mine import answer\nsys.path.insert(0, beside("."))\nfrom heapq import heapify`, 'module mine'],
    [
      'import pickle, mine\nclass A: answer = mine.answer\nanswer = pickle.loads(pickle.dumps(A())).answer',
      'module mine',
    ],
    [EXEC, 'file inner.py'],
    [`import quiet\n${EXEC}`, 'file inner.py'],
  ])('%j needs %s', ([code, what], context) => {
    expect(judgedWith(context, code)).toMatchObject(acceptedButNeeds(what));
  });

  test('a file that is recoded needs its module too', (context) => {
    expect(judgedWith(context, 'from mine import answer', utf16le)).toMatchObject(acceptedButNeeds('module mine'));
    expect(judgedWith(context, EXEC, utf16le)).toMatchObject(acceptedButNeeds('file inner.py'));
  });

  test.for([RIGHT, `import pathlib, subprocess\n${RIGHT}`, `${guarded('import debug')}\n${RIGHT}`])(
    '%j works alone',
    (code, context) => expect(judgedWith(context, code)).toMatchObject(ACCEPTED_IN_SILENCE),
  );

  test.for([
    ['with the module that it needs', 'import mine\nanswer = 1'],
    ['without a module that it can do without', `${guarded('import debug')}\nanswer = 1`],
  ])('a wrong program is judged %s', ([, code], context) => {
    expect(judgedWith(context, `input()\n${code}`)).toMatchObject({
      verdict: 'wrong-answer',
      counterexample: { output: '1\n' },
      diagnosis: null,
    });
  });

  test.for([
    ['alone', 'pass', String],
    ['with a module', 'import mine', String],
    ['with a file', EXEC.replaceAll('\n', '; '), String],
    ['in UTF-16', 'import mine', utf16le],
  ])("%s, a traceback names the contestant's file and line, and nothing of ours", ([, code, encode], context) => {
    const { stderr } = judgedWith(context, `${code}\n[][0]`, encode).counterexample;
    expect(stderr.match(/File .*/g)).toEqual([expect.stringMatching(/-test-\w+.a\.py", line 4, in <module>$/)]);
    expect(stderr).toContain('[][0]');
  });

  test('a solution named heapq.py gets the standard heapq', (context) => {
    need(context, python);
    const files = { 'heapq.py': `# ${python}\nfrom heapq import heapify\nprint("${ANSWER}")` };
    expect(judgedFile(files)).toMatchObject(ACCEPTED_IN_SILENCE);
  });
});

test('a module that only a later test imports is needed too', (context) => {
  need(context, 'python3');
  const source = `for _ in range(int(input())):
    n, m = map(int, input().split())
    rooms = sorted(map(int, input().split()))
    if m > 10:
        import mine
    for g in range(n):
        print(*[rooms[g // 2], rooms[~(g // 2)]][:: 1 if g % 2 else -1] * 3)`;
  const result = judged(['--time-limit', '60', 'a.py'], { cwd: folder({ 'a.py': source, 'mine.py': '' }) });
  expect(result).toMatchObject({ ...acceptedButNeeds('module mine'), tests: { length: 28 } });
});

describe("a template's input.txt and output.txt are left alone", () => {
  const REDIRECT = 'sys.stdin = open(beside("input.txt")); sys.stdout = open(beside("output.txt"), "w")';
  const IF_LOCAL = `if os.path.exists(beside("input.txt")): ${REDIRECT}`;

  test.for([
    ['a right program', `${IF_LOCAL}\n${RIGHT}`, ACCEPTED_IN_SILENCE],
    ['one that needs a module', `${IF_LOCAL}\nfrom mine import answer`, acceptedButNeeds('module mine')],
    [
      'a wrong one that tries a module',
      `${IF_LOCAL}\n${guarded('import mine')}\nanswer = 1`,
      { verdict: 'wrong-answer' },
    ],
    [
      'one that always opens them',
      `${REDIRECT}\n${RIGHT}`,
      { verdict: 'runtime-error', diagnosis: expect.stringContaining('It opens input.txt.') },
    ],
  ])('for %s', ([, code, expected], context) => {
    need(context, 'python3');
    const files = { 'a.py': `${BESIDE}\n${code}\nprint(answer)`, 'mine.py': RIGHT };
    const cwd = folder({ ...files, 'input.txt': SMALLEST, 'output.txt': 'notes' });
    expect(judgedFile(files, {}, cwd)).toMatchObject(expected);
    expect(read(cwd, 'output.txt')).toBe('notes');
  });
});

describe("the author's input file is no neighbour", () => {
  function expectLeftAlone(context, name, reading) {
    need(context, 'python3');
    const files = { 'd.py': `${BESIDE}\n${reading}\nopen(beside("out.txt"), "w")\nprint("${ANSWER}")` };
    const cwd = folder({ ...files, [name]: SMALLEST, 'out.txt': 'notes' });
    const result = judgedFile(files, {}, cwd);
    expect([result.verdict, read(cwd, 'out.txt')]).toEqual(['runtime-error', 'notes']);
    expect(result.counterexample.stderr).toContain(`No such file or directory: '${name}'`);
    return result;
  }

  test.for(['in.txt', 'sample_input.txt', 'IN2.txt', 'test_1.txt', 'd.txt'])('if it is named %s', (name, context) => {
    const { diagnosis } = expectLeftAlone(context, name, `open(beside("${name}"))`);
    expect(diagnosis).toContain(`It opens ${name}.`);
  });

  test.for([
    ['d.txt', 'open(__file__.replace(".py", ".txt"))'],
    ['d.txt', 'open(os.path.basename(__file__)[:-3] + ".txt")'],
    ['rooms.txt', 'sys.stdin = open(beside("rooms.txt"))'],
  ])('if %s is read by %s', ([name, reading], context) => {
    expect(JSON.stringify(expectLeftAlone(context, name, reading))).not.toContain('cf2111d-judged');
  });
});

test.for(['table.txt', 'main.txt', 'data.txt', 'fast_input.py'])(
  '%s is no input file, and is needed',
  (name, context) => {
    need(context, 'python3');
    const files = { 'd.py': `${BESIDE}\nprint(open(beside("${name}")).read())`, [name]: ANSWER };
    expect(judgedFile(files)).toMatchObject(acceptedButNeeds(`file ${name}`));
  },
);

test("an output file that is named after the solution gets the solution's name", (context) => {
  need(context, 'python3');
  const source = `input()\nopen(__file__.replace(".py", ".out"), "w").write("${ANSWER}")`;
  expect(judgedFile({ 'd.py': source }).diagnosis).toContain('but wrote to d.out.');
});

test.for([
  ['a crash that names the module', 'from mine import answer', 2],
  ['a crash that names the file', EXEC, 2],
  ['a failure that names nothing', guarded('from mine import answer'), 18],
])('after %s, the test is repeated no more than it takes to be sure', ([, code, runs], context) => {
  need(context, 'python3');
  const source = `import os\nwith open(os.environ["LOG"], "a") as log: log.write("x")\nanswer = 1\n${code}\nprint(answer)`;
  const LOG = join(folder(), 'log');
  expect(judgedFile({ 'a.py': source, 'mine.py': RIGHT, 'inner.py': RIGHT }, { LOG }).verdict).toBe('accepted');
  expect(read(LOG)).toHaveLength(runs);
});

test.for([
  ['fails only in its first run', 'runs == 1'],
  ['passes only in its second run', 'runs != 2'],
  ['fails every other time', 'runs % 2'],
])('a program that %s is not said to need the module that it tries', ([, fails], context) => {
  need(context, 'python3');
  const source = `${guarded('import debug')}\n${COUNT_RUNS}\nprint(1 if ${fails} else "${ANSWER}")`;
  const { verdict, diagnosis } = judgedFile({ 'a.py': source, 'debug.py': '' });
  expect(verdict).toBe('wrong-answer');
  expect(diagnosis ?? '').not.toContain('needs');
});

test('a broken limit is no reason to try a module', (context) => {
  need(context, 'python3');
  const cwd = folder({
    'a.py': `input()\n${guarded('import mine')}\nwhile True: pass`,
    'mine.py': `print("${ANSWER}"); exit()`,
  });
  expect(judged(['--input', '-', '--time-limit', '1', 'a.py'], { cwd, input: SMALLEST }).verdict).toBe('time-limit');
});

test.for([
  ['linked/a.py', 'real', 'linked'],
  ['a.py', 'real/a.py', 'a.py'],
])('through a link, %s needs its module by name', ([path, target, link], context) => {
  need(context, 'python3');
  const cwd = folder({ 'real/a.py': 'from mine import answer\nprint(answer)', 'real/mine.py': RIGHT });
  symlinkSync(join(cwd, target), join(cwd, link));
  expect(judgedFile({ [path]: '' }, {}, cwd)).toMatchObject(acceptedButNeeds('module mine'));
});

test('a syntax error shows its line, in any encoding', (context) => {
  need(context, 'python3');
  const cwd = folder({ 'a.py': utf16le('# привет\nreturn 5') });
  expect(cli(['judge', 'a.py'], { cwd }).stdout).toContain(`File "${join(cwd, 'a.py')}", line 2\n      return 5\n`);
});

test.for([
  ['alone', RIGHT, ACCEPTED_IN_SILENCE],
  ['with a module', 'from mine import answer', acceptedButNeeds('module mine')],
])('%s, a package that extends sys.path can be imported', ([, code, expected], context) => {
  const python = needVersion(context, needPathIn(context, 'OLD_PYTHON'), { from: '3.8', before: '3.9' });
  const files = { 'a.py': `import pkg_resources\n${code}\nprint(answer)`, 'mine.py': RIGHT };
  expect(judgedFile(files, { PATH: pathWith(dirname(python)) })).toMatchObject(expected);
});

test.for(['a.py', 'linecache.py'])('from Python 3.13 on, a linecache.py is no obstacle to %s', (name, context) => {
  const python = needVersion(context, needPathIn(context, 'NEW_PYTHON'), { from: '3.13' });
  const source = `print("${ANSWER}")`;
  const files = { [name]: source, 'linecache.py': source };
  expect(judgedFile(files, { PATH: dirname(python) })).toMatchObject(ACCEPTED_IN_SILENCE);
});
