// The judge against its naive twin, Codeforces' own kind of toolchain: MinGW and CPython under Wine, and Node 15.8.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { checkOutput } from '../../src/text/check-output.js';
import { readInput } from '../../src/text/read-input.js';
import { ACCEPTED_IN_SILENCE, judged, judgedFile, ON_SAMPLE, OTHER_BRANCH, SMALLEST } from '../support/judge.js';
import { SAMPLE_IN } from '../support/problems.js';
import { folder, needNewNode, needOldNode, PYTHONS, pathWith, read, run, scripts } from '../support/process.js';
import { CHECK_FAILED, esm, IN_C_AND_CPP, IN_JAVASCRIPT, IN_PYTHON, js, python } from '../support/templates.js';
import { startCodeforces, withAuthorsTools } from '../support/toolchains.js';

const { withMingw, withOldNode, withWindowsPython } = startCodeforces();

const isRight = (output) => checkOutput(readInput(Buffer.from(SAMPLE_IN)), Buffer.from(output)).verdict === 'accepted';

/** Gives the author files, libraries and variables. Returns the author's environment. */
function settleIn(author) {
  for (const name of ['atcoder', '.node_modules']) mkdirSync(join(author, name), { recursive: true });
  for (const name of ['atcoder/all', '.node_modules/lodash.js', 'debug.h']) writeFileSync(join(author, name), '');
  writeFileSync(join(author, 'input.txt'), SAMPLE_IN);
  writeFileSync(join(author, 'output.txt'), 'notes');
  return { ...process.env, HOME: author, CPATH: author, CP_DIR: author, LOCAL: '1' };
}

/** Whether a template fails at its own check, crashes, or is first refused for the name in its title's backticks. */
function failsAsMeant(title, { status, stderr }) {
  const name = /`(\w+)`/.exec(title)?.[1];
  const firstError = /error: .*/.exec(stderr)?.[0] ?? '';
  return status === CHECK_FAILED || stderr.includes('Unhandled page fault') || firstError.split(/\W/).includes(name);
}

function compare({ title, name, source, known }, twin, context, node) {
  // Wine sees all of this machine's disk, so the author's folder is made only after the twin has run.
  const author = join(folder(), 'cp');
  const bytes = Buffer.from(Buffer.from(source).toString('latin1').replaceAll('AUTHOR', author), 'latin1');
  const there = twin(context, name, folder({ [name]: bytes }));
  const worksThere = there.status === 0 && isRight(there.stdout);

  const env = settleIn(author);
  const here = judged([...ON_SAMPLE, '--time-limit', '60', name], { cwd: folder({ [name]: bytes }), env, node });
  const worksHere = here.verdict === 'accepted';
  expect(read(author, 'output.txt')).toBe('notes');

  const both = `here: ${here.verdict}, ${here.diagnosis}; there: ${there.status}, ${there.stderr}`;
  if (worksHere) expect(here.diagnosis, both).toBeOneOf([null, OTHER_BRANCH]);
  if (known) expect(worksHere, `no longer true: ${known}; ${both}`).not.toBe(worksThere);
  else expect(worksHere, both).toBe(worksThere);

  // A mistyped template would fail on both sides, and so pass. But it would fail for its author too.
  if (worksHere || worksThere || failsAsMeant(title, there)) return;
  writeFileSync(join(author, name), bytes);
  const { status, stdout, stderr } = withAuthorsTools(context, name, author, env);
  const worksForAuthor = status === 0 && isRight(stdout || read(author, 'output.txt'));
  expect(worksForAuthor, `the template works nowhere: ${stderr}`).toBe(true);
}

test.for(IN_C_AND_CPP)('as with MinGW: $title', (template, context) => compare(template, withMingw, context));

describe.for([
  ['this Node', () => process.execPath],
  ['a new Node', needNewNode],
])('under %s, as on Node 15.8', ([, findNode]) => {
  test.for(IN_JAVASCRIPT)('$title', (template, context) => compare(template, withOldNode, context, findNode(context)));

  test.for([
    ['require', js, (name) => `require('${name}');`],
    ['import', esm, (name) => `import '${name}';`],
  ])('each of its built-in modules loads by %s', ([, toTemplate, load], context) => {
    const names = run(needOldNode(context), ['-p', 'require("module").builtinModules.join()']).stdout.trim().split(',');
    // Node 26 has dropped a few private modules.
    const isDropped = (name) => name.startsWith('_stream_') && run(findNode(context), ['-r', name, '-e', '']).status;
    const loading = names.filter((name) => !isDropped(name)).map(load);
    compare(toTemplate(loading.join('\n')), withOldNode, context, findNode(context));
  });

  test('the lower-case globals and the members of the usual types are the same', (context) => {
    const source = `const { getPrototypeOf, getOwnPropertyNames } = Object;
      const types = [Object, Array, getPrototypeOf(Int32Array), Uint8Array, String, Map, WeakMap, Set, WeakSet];
      const iterators = [[], '', new Map(), new Set()].map((each) => getPrototypeOf(each[Symbol.iterator]()));
      const owners = [Math, ...types, ...types.map((type) => type.prototype), ...iterators, getPrototypeOf(iterators[0])];
      const globals = getOwnPropertyNames(globalThis).filter((name) => /^[a-z]/.test(name));
      for (const names of [globals, ...owners.map(getOwnPropertyNames)]) console.error(names.sort().join(' '));`;
    const cwd = folder({ 'a.js': source });
    const { counterexample } = judged(['--input', '-', 'a.js'], { cwd, input: SMALLEST, node: findNode(context) });
    expect(counterexample.stderr).toBe(withOldNode(context, 'a.js', cwd).stderr);
    expect(counterexample.stderr).toContain(' parseInt process ');
  });
});

describe("as on Windows' CPython", () => {
  test.for(IN_PYTHON)('$title', (template, context) => compare(template, withWindowsPython, context));

  /** A program that prints those of `names` which it can import. */
  const importing = (names) => `import importlib, sys
for name in ${names}:
    try: importlib.import_module(name)
    except Exception: continue
    print(name)`;
  // The three that are left out open a browser, print a poem, and start an editor.
  const STANDARD_NAMES = "sorted(sys.stdlib_module_names - {'antigravity', 'this', 'idlelib'})";

  test.for(PYTHONS)('each standard module that imports there still does under %s', ([, find], context) => {
    const there = withWindowsPython(context, 'a.py', folder({ 'a.py': importing(STANDARD_NAMES) }));
    const onWindows = there.stdout.trim().split(/\s+/);
    const onBoth = run(find(context), ['-c', importing(JSON.stringify(onWindows))])
      .stdout.trim()
      .split('\n');
    expect(onBoth.length).toBeGreaterThan(200);
    // These are usual names for a variable. A source that has them loses those modules, and so do the standard ones.
    const { source } = python(`for name in ${JSON.stringify(onBoth)}: __import__(name)\ngrp = pwd = resource = 0`);
    const PATH = pathWith(scripts({ python3: `exec '${find(context)}' "$@"` }));
    expect(judgedFile({ 'a.py': source }, { PATH })).toMatchObject(ACCEPTED_IN_SILENCE);
  });
});
