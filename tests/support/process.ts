import { execFile, spawnSync } from 'node:child_process';
import {
  chmodSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join, resolve } from 'node:path';
import { onTestFinished } from 'vitest';

export const MAIN = resolve('dist/main.cjs');

export const run = (command, args, options = {}) =>
  spawnSync(command, args, { encoding: 'utf8', maxBuffer: 2 ** 28, ...options });

export const cli = (args, { node = process.execPath, ...options } = {}) => run(node, [MAIN, ...args], options);

/** For tests that run side by side. */
export const cliAsync = (args) =>
  new Promise((done) => {
    const child = execFile(process.execPath, [MAIN, ...args], { maxBuffer: 2 ** 28 }, (_, stdout, stderr) =>
      done({ status: child.exitCode, stdout, stderr }),
    );
  });

/** A folder outside the checkout that holds `files` and is removed after the test. */
export function folder(files = {}) {
  const path = realpathSync(mkdtempSync(join(tmpdir(), 'cf2111d-test-')));
  onTestFinished(() => rmSync(path, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(path, name)), { recursive: true });
    writeFileSync(join(path, name), content);
  }
  return path;
}

export const read = (...path) => readFileSync(join(...path), 'utf8');

/** A folder of shell scripts, to put on the PATH. */
export function scripts(bodies) {
  const path = folder(Object.fromEntries(Object.entries(bodies).map(([name, body]) => [name, `#!/bin/sh\n${body}\n`])));
  for (const name of Object.keys(bodies)) chmodSync(join(path, name), 0o755);
  return path;
}

/** The PATH with a folder put first. */
export const pathWith = (first) => first + delimiter + process.env.PATH;

/** An environment in which Node takes itself for another system's, and runs `patch` first, with `fs` at hand. */
export function asIfOn(platform, patch = '') {
  const script = `const fs = require('fs'); Object.defineProperty(process, 'platform', { value: '${platform}' }); ${patch}`;
  const home = folder({ 'first.cjs': script });
  return { ...process.env, TEMP: home, NODE_OPTIONS: `-r ${JSON.stringify(join(home, 'first.cjs'))}` };
}

export const which = (...names) =>
  names
    .flatMap((name) => process.env.PATH.split(delimiter).map((directory) => join(directory, name)))
    .flatMap((path) => [path, `${path}.exe`])
    .find(existsSync);

/** Skips a test whose tool is missing. In CI nothing may be missing, so there it fails. */
export function need(context, what, found = which(what)) {
  if (found) return found;
  if (process.env.CI === 'true') throw new Error(`CI needs ${what}`);
  return context.skip(`needs ${what}`);
}

/** Like `need`, for the tool whose path is in an environment variable. */
export const needPathIn = (context, variable) => need(context, `a path in ${variable}`, process.env[variable] ?? '');

/** The first version number that a tool prints, such as 12.2.0. The JVM's warnings have numbers of their own. */
export function versionOf(tool, args = ['--version']) {
  const { stdout, stderr } = run(tool, args, { input: '' });
  return `${stdout}${stderr}`.replace(/.*VM warning.*/g, '').match(/\d+(\.\d+)+/)?.[0] ?? '';
}

/** Like `need`, for a test that holds only from the version `from` of a tool on, and before the version `before`. */
export function needVersion(context, tool, { from = '0', before = '9999', args }) {
  const path = need(context, tool, existsSync(tool) ? tool : which(tool));
  const version = versionOf(path, args);
  const isAtLeast = (other) => version.localeCompare(other, 'en', { numeric: true }) >= 0;
  need(context, `another version of ${tool} than ${version}`, isAtLeast(from) && !isAtLeast(before));
  return path;
}

export const needLinux = (context) => need(context, 'Linux', process.platform === 'linux');
export const needCpp23 = (context) => needVersion(context, 'g++', { from: '12' });
export const needNewKotlin = (context) =>
  needVersion(context, 'kotlinc', { from: '2.2', args: ['-version', 'none.kt'] });

export function needOldNode(context) {
  const path = need(context, 'Node 15.8.0 in OLD_NODE', process.env.OLD_NODE ?? '');
  return needVersion(context, path, { from: '15.8', before: '15.9' });
}

export const needNewNode = (context) => needVersion(context, needPathIn(context, 'NEW_NODE'), { from: '26' });

/** Each kind of Python that a contestant may have, and how a test finds it. */
export const PYTHONS = [
  ['CPython', (context) => need(context, 'python3')],
  ['an old CPython', (context) => needPathIn(context, 'OLD_PYTHON')],
  ['a new CPython', (context) => needPathIn(context, 'NEW_PYTHON')],
  ['PyPy', (context) => need(context, 'pypy3')],
];

/** Runs a shell command, which may use $NODE and $MAIN, at a terminal. `stdout` is all that the terminal is sent. */
export function runAtTerminal(context, command, { cwd, env }) {
  needLinux(context);
  return run(need(context, 'script'), ['-qec', command, '/dev/null'], {
    cwd,
    env: { ...env, NODE: process.execPath, MAIN },
  });
}

/** A script that only pretends to be a tool. */
export const STUB = 'echo "Install me from the store" >&2; exit 1';
