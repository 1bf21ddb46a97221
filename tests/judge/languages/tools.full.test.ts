import { cpSync, mkdirSync, symlinkSync } from 'node:fs';
import { delimiter, dirname, join, resolve } from 'node:path';
import { describe, expect, test } from 'vitest';
import { ANSWER, judgedFile, ON_STDIN, printingAnswer, SMALLEST } from '../../support/judge.js';
import {
  asIfOn,
  folder,
  need,
  needCpp23,
  needLinux,
  needPathIn,
  needVersion,
  pathWith,
  run,
  STUB,
  scripts,
} from '../../support/process.js';

/** The interpreter itself, not a version manager's shim. */
const realPython = (context) =>
  run(need(context, 'python3'), ['-c', 'import sys; print(sys.executable)']).stdout.trim();

test('the real tool is found behind a stub', (context) => {
  need(context, 'gcc');
  const PATH = pathWith(scripts({ gcc: STUB }));
  expect(judgedFile({ 'a.c': printingAnswer() }, { PATH }).verdict).toBe('accepted');
});

test('CXX and CC choose the compiler, with arguments or with spaces in its path', (context) => {
  need(context, 'g++');
  const source = printingAnswer('CHOSEN;');
  expect(judgedFile({ 'a.cpp': source }, { CXX: 'g++ -DCHOSEN' }).verdict).toBe('accepted');
  const CC = join(scripts({ 'my cc': 'exec gcc -DCHOSEN "$@"' }), 'my cc');
  expect(judgedFile({ 'a.c': source }, { CC }).verdict).toBe('accepted');
  expect(() => judgedFile({ 'a.cpp': source }, { CXX: 'g++-99' })).toThrow('without g++-99, which CXX names');
});

test("an app from Windows' Store is found, though it cannot be looked at", (context) => {
  const PATH = folder();
  symlinkSync(realPython(context), join(PATH, 'python.exe'));
  const blind = `const { statSync } = fs;
    fs.statSync = (path, ...rest) => { if (/python.exe$/.test(path)) throw new Error('EACCES'); return statSync(path, ...rest); };
    fs.existsSync = () => false;`;
  expect(judgedFile({ 'a.py': `print("${ANSWER}")` }, { ...asIfOn('win32', blind), PATH }).verdict).toBe('accepted');
});

test('a read-only package builds a file under its second standard', (context) => {
  needLinux(context);
  needCpp23(context);
  const cwd = folder({
    'a.cpp': printingAnswer('char8_t letter;'),
    'a.c': printingAnswer('_Static_assert(__STDC_VERSION__ > 201112, "");'),
  });
  for (const name of ['dist', 'include', 'package.json']) cpSync(name, join(cwd, name), { recursive: true });
  symlinkSync(resolve('node_modules'), join(cwd, 'node_modules'));
  run('find', ['dist', 'include', '-type', 'f', '-exec', 'chmod', 'a-w', '{}', '+'], { cwd });
  // Root may write to any file, unless it gives up that right.
  const asUser = process.getuid() === 0 ? [need(context, 'setpriv'), '--bounding-set=-dac_override'] : ['env'];
  for (const name of ['a.cpp', 'a.c']) {
    const [command, ...args] = [...asUser, process.execPath, 'dist/main.cjs', 'judge', ...ON_STDIN, name];
    expect(run(command, args, { cwd, input: SMALLEST })).toMatchObject({ status: 0, stderr: '' });
  }
});

describe.for([
  ['Go', (context) => need(context, 'go')],
  ['Go 1.26', (context) => needVersion(context, needPathIn(context, 'NEW_GO'), { from: '1.26', args: ['version'] })],
])('%s builds', ([, needGo]) => {
  test.for([undefined, '/dev/null/home'])('where the home folder is %s', (HOME, context) => {
    needLinux(context);
    const source = `package main\nimport "os"\nfunc main() { os.Stdout.WriteString("${ANSWER}") }`;
    const env = { HOME, GOCACHE: undefined, XDG_CACHE_HOME: undefined, PATH: pathWith(dirname(needGo(context))) };
    expect(judgedFile({ 'a.go': source }, env).verdict).toBe('accepted');
  });
});

describe("a version manager's choice of Python holds", () => {
  // As pyenv does, it looks in PYENV_DIR and in the folder where it starts. Only its choice is a Python that works.
  function withShim(context) {
    const python = realPython(context);
    return {
      PATH: scripts({ python3: `[ -e .python-version -o -e "$PYENV_DIR/.python-version" ] && exec '${python}' "$@"` }),
    };
  }
  const solution = { 'contest/a.py': `print("${ANSWER}")` };

  test.for(['contest/.python-version', '.python-version'])('in %s', (name, context) => {
    expect(judgedFile({ ...solution, [name]: '' }, withShim(context)).verdict).toBe('accepted');
  });

  test('only where it is made', (context) => {
    const env = withShim(context);
    expect(() => judgedFile({ ...solution, 'other/.python-version': '' }, env)).toThrow('install Python 3');
  });
});

test.for([
  ['refuses', 'exit 1'],
  ["runs the system's Python", 'PYENV_VERSION=3.99 exec "$SYSTEM/python3" "$@"'],
])('if pyenv lacks the chosen Python and %s, its global one is taken', ([, onMissing], context) => {
  const python = realPython(context);
  const [SYSTEM, PYENV_ROOT] = [folder(), folder()];
  const global = join(PYENV_ROOT, 'versions/3/bin');
  mkdirSync(global, { recursive: true });
  for (const bin of [SYSTEM, global]) symlinkSync(python, join(bin, 'python3'));
  const shim = scripts({
    python3: `if [ -e .python-version ]; then ${onMissing}; fi
      PYENV_VERSION=3 PATH="${global}:$PATH" exec "${global}/python3" "$@"`,
  });
  const files = { 'a.py': 'import sys; print(sys.executable)', '.python-version': '3.99' };
  const { counterexample } = judgedFile(files, { PATH: shim + delimiter + SYSTEM, SYSTEM, PYENV_ROOT });
  expect(counterexample.output).toBe(`${global}/python3\n`);
});
