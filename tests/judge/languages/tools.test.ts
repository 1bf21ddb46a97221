import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { expect, test } from 'vitest';
import { ANSWER, judged, judgedFile, node, ON_SAMPLE, printingAnswer } from '../../support/judge.js';
import { asIfOn, cli, folder, need, pathWith, run, scripts } from '../../support/process.js';

const STUB = 'echo "Install me from the store" >&2; exit 1';

test.for([
  ['a.cpp', 'g++', 'GCC or Clang'],
  ['a.java', 'javac', 'a JDK'],
  ['a.py', 'python3', 'Python 3'],
  ['pypy.py', 'pypy3', 'PyPy 3'],
  ['a.kt', 'kotlinc', 'Kotlin'],
  ['a.cs', 'mcs', 'Mono'],
  ['a.pas', 'fpc', 'Free Pascal'],
])('for %s, a stub or a folder named %s is a missing tool', ([name, tool, install], context) => {
  need(context, 'sh');
  const cwd = folder({ [name]: `# ${name}` });
  mkdirSync(join(cwd, tool));
  const result = cli(['judge', name], { cwd, env: { PATH: cwd + delimiter + scripts({ [tool]: STUB }) } });
  expect(result).toMatchObject({ status: 2, stdout: '' });
  expect(result.stderr).toContain(`cannot judge ${name} without ${tool}; install ${install}`);
});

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

test.for([
  ['darwin', 'g++', ['-Wl,-stack_size,0x10000000']],
  ['win32', 'g++.exe', ['-Wl,--stack=268435456', '-static']],
])('on %s a compiler gets the large stack, and only relative ASCII names', ([platform, name, options], context) => {
  need(context, 'sh');
  const cwd = folder({ 'решение.cpp': '' });
  const PATH = scripts({ [name]: '[ "$1" = --version ] || { echo "$@" >>"$LOG"; exit 1; }' });
  cli(['judge', 'решение.cpp'], { cwd, env: { ...asIfOn(platform), PATH, LOG: join(cwd, 'log') } });
  const log = readFileSync(join(cwd, 'log'), 'utf8');
  expect(log.split(/\s/)).toEqual(expect.arrayContaining([...options, 'main.cpp']));
  expect(log).not.toMatch(/[^\n -~]| \//);
});

test("an app from Windows' Store is found, though it cannot be looked at", (context) => {
  const PATH = folder();
  symlinkSync(
    run(need(context, 'python3'), ['-c', 'import sys; print(sys.executable)']).stdout.trim(),
    join(PATH, 'python.exe'),
  );
  const blind = `const { statSync } = fs;
    fs.statSync = (path, ...rest) => { if (/python.exe$/.test(path)) throw new Error('EACCES'); return statSync(path, ...rest); };
    fs.existsSync = () => false;`;
  expect(judgedFile({ 'a.py': `print("${ANSWER}")` }, { ...asIfOn('win32', blind), PATH }).verdict).toBe('accepted');
});

const SETTINGS = {
  PYTHONUNBUFFERED: '1',
  PYTHONPATH: '.',
  JAVA_TOOL_OPTIONS: '-Xmx1m',
  _JAVA_OPTIONS: '-Xmx1m',
  JDK_JAVA_OPTIONS: '-Xmx1m',
  NODE_OPTIONS: '--no-warnings',
  FORCE_COLOR: '1',
  MONO_ENV_OPTIONS: '--trace',
};
const OTHERS = { MY_SETTING: 'kept', 'odd.name': 'kept' };
const REPORT = 'process.stderr.write(JSON.stringify(process.env))';

test("the caller's settings for an interpreter do not reach a FILE", () => {
  const seen = JSON.parse(judgedFile({ 'a.js': REPORT }, { ...SETTINGS, ...OTHERS }).counterexample.stderr);
  expect(Object.keys(SETTINGS).filter((name) => name in seen)).toEqual([]);
  expect(seen).toMatchObject(OTHERS);
});

test("a COMMAND keeps the caller's environment", () => {
  const env = { ...process.env, ...SETTINGS, ...OTHERS };
  const { counterexample } = judged([...ON_SAMPLE, ...node(REPORT)], { env });
  expect(JSON.parse(counterexample.stderr)).toMatchObject({ ...SETTINGS, ...OTHERS });
});
