import { mkdirSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { expect, test } from 'vitest';
import { judged, judgedFile, node, ON_SAMPLE } from '../../support/judge.js';
import { asIfOn, cli, folder, need, STUB, scripts } from '../../support/process.js';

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

test.for([
  ['darwin', 'g++', ['-Wl,-stack_size,0x10000000']],
  ['win32', 'g++.exe', ['-Wl,--stack=268435456', '-static']],
])('on %s a compiler gets the large stack, and only relative ASCII names', ([platform, name, options], context) => {
  need(context, 'sh');
  const cwd = folder({ 'решение.cpp': '' });
  const PATH = scripts({ [name]: '[ "$1" = --version ] || { echo "$@" >>"$LOG"; exit 1; }' });
  cli(['judge', 'решение.cpp'], { cwd, env: { ...asIfOn(platform), PATH, LOG: join(cwd, 'log') } });
  const log = readFileSync(join(cwd, 'log'), 'utf8');
  expect(log.split(/\s/)).toEqual(expect.arrayContaining([...options, 'cf2111d-judged.cpp']));
  expect(log).not.toMatch(/[^\n -~]| \//);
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
const OTHERS = { MY_SETTING: 'kept', 'odd.name': 'kept', PYTHON_MANAGER_DEFAULT: '3.13' };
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

test.for([
  ['a.cpp', '14.2.0', true],
  ['a.cpp', '8.1.0', false],
  ['a.c', '14.2.0', false],
])('whether %s under MinGW %s gets the library of std::print', ([name, version, isLinked], context) => {
  need(context, 'sh');
  const cwd = folder({ [name]: '' });
  const compiler = `[ "$1" != --version ] || { echo 'g++.exe (Rev2, MSYS2) ${version}'; exit; }; echo "$@" >>"$LOG"; exit 1`;
  const PATH = scripts({ 'g++.exe': compiler, 'gcc.exe': compiler });
  cli(['judge', name], { cwd, env: { ...asIfOn('win32'), PATH, LOG: join(cwd, 'log') } });
  expect(readFileSync(join(cwd, 'log'), 'utf8').includes('-static -lstdc++exp')).toBe(isLinked);
});
