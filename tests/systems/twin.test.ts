// The judge against its naive twin: Codeforces' own kind of toolchain, which is MinGW under Wine, and Node 15.8.
import { existsSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { checkOutput } from '../../src/text/check-output.js';
import { readInput } from '../../src/text/read-input.js';
import { judged, ON_SAMPLE } from '../support/judge.js';
import { SAMPLE_IN } from '../support/problems.js';
import { folder, need, needOldNode, read, run } from '../support/process.js';
import { IN_C_AND_CPP, IN_JAVASCRIPT } from '../support/templates.js';
import { hasWineAndMingw, onDriveZ, startWine } from '../support/wine.js';

const { inWine } = startWine();

const INPUT_THERE = SAMPLE_IN.replaceAll('\n', '\r\n');

/**
 * This MinGW runs on Linux, whose disk minds letter case and backslashes. So Wine is asked which file such a name
 * means on Windows, and that file is linked into `cwd` under the name as written.
 */
function linkHeadersAsWindowsFinds(source, cwd) {
  const names = source.match(/(?<=#include ["<])\w*[A-Z\\][^">]*/g) ?? [];
  if (names.length === 0) return;
  const folders = run('x86_64-w64-mingw32-g++', ['-xc++', '-E', '-v', '-']).stderr.match(/(?<=^ )\/\S+$/gm);
  for (const name of names) {
    const paths = folders.map((each) => `${onDriveZ(each)}\\${name}`);
    const found = inWine(['winepath', '-u', ...paths], cwd, '')
      .stdout.split(/\r?\n/)
      .find(existsSync);
    if (found) symlinkSync(found, join(cwd, name));
  }
}

function withMingw(context, name, cwd) {
  need(context, 'Wine and MinGW', hasWineAndMingw);
  const [compiler, standard] = name.endsWith('.c') ? ['gcc', '-std=c11'] : ['g++', '-std=c++17'];
  linkHeadersAsWindowsFinds(read(cwd, name), cwd);
  const options = [standard, '-O2', '-static', '-DONLINE_JUDGE', '-I.', name, '-o', 'a.exe'];
  const build = run(`x86_64-w64-mingw32-${compiler}`, options, { cwd });
  return build.status === 0 ? inWine([onDriveZ(join(cwd, 'a.exe'))], folder(), INPUT_THERE) : build;
}

const withOldNode = (context, name, cwd) => run(needOldNode(context), [name], { cwd, input: INPUT_THERE, env: {} });

/** Gives the author files, libraries and variables. Returns the author's environment. */
function settleIn(author) {
  for (const name of ['atcoder', '.node_modules']) mkdirSync(join(author, name), { recursive: true });
  for (const name of ['input.txt', 'atcoder/all', '.node_modules/lodash.js']) writeFileSync(join(author, name), '');
  writeFileSync(join(author, 'output.txt'), 'notes');
  return { ...process.env, HOME: author, CPATH: author, CP_DIR: author, LOCAL: '1' };
}

function compare({ name, source, known }, twin, context) {
  // Wine sees all of this machine's disk, so the author's folder is made only after the twin has run.
  const author = join(folder(), 'cp');
  const bytes = Buffer.from(Buffer.from(source).toString('latin1').replaceAll('AUTHOR', author), 'latin1');
  const there = twin(context, name, folder({ [name]: bytes }));
  const { verdict } = checkOutput(readInput(Buffer.from(SAMPLE_IN)), Buffer.from(there.stdout));
  const worksThere = there.status === 0 && verdict === 'accepted';

  const env = settleIn(author);
  const here = judged([...ON_SAMPLE, '--time-limit', '60', name], { cwd: folder({ [name]: bytes }), env });
  const worksHere = here.verdict === 'accepted' && here.diagnosis === null;

  const both = `here: ${here.verdict}, ${here.diagnosis}; there: ${there.status}, ${verdict}, ${there.stderr}`;
  if (known) expect(worksHere, `no longer true: ${known}; ${both}`).toBe(!worksThere);
  else expect(here.verdict === 'accepted' ? (here.diagnosis ?? true) : false, both).toBe(worksThere);
  expect(read(author, 'output.txt')).toBe('notes');
}

test.for(IN_C_AND_CPP)('as with MinGW: $title', (template, context) => compare(template, withMingw, context));

test.for(IN_JAVASCRIPT)('as on Node 15.8: $title', (template, context) => compare(template, withOldNode, context));

test('as on Node 15.8: each of its built-in modules loads', (context) => {
  const names = run(needOldNode(context), ['-p', 'require("module").builtinModules.join()']).stdout.trim().split(',');
  const loading = names.map((name) => `require('${name}');`).join('\n');
  compare({ name: 'a.js', source: `${loading}\n${IN_JAVASCRIPT[0].source}` }, withOldNode, context);
});
