// The legacy problem package format, which both Kattis and DOMjudge import.
import { readdirSync } from 'node:fs';
import { basename } from 'node:path';
import { stringify } from 'yaml';
import { packageFile, packagePath } from '../io/assets.js';
import { HOSTED_TIME_LIMIT_SECONDS, MEMORY_LIMIT_MIB } from '../problem/limits.js';
import { filesOf, SUITE } from '../suite/suite.js';
import type { Entry } from './archive.js';
import { plainStatement, SOURCE, TITLE, texStatement } from './statement.js';

/** It tells a judge that two uploads are the same problem, so it never changes. */
const UUID = 'c664c49a-7419-4bb2-a0bd-521a210de7a6';

/** In MiB. Kattis's default of 8 is too close to the 6 MB of the largest answer. */
const OUTPUT_LIMIT = 16;

function* validator(folder: string, bundle: string): Generator<Entry> {
  yield [`${folder}/build`, '#!/bin/sh\n# There is nothing to compile.\n'];
  yield [`${folder}/run`, `#!/bin/sh\nexec node "$(dirname "$0")/${bundle}" --kattis "$@"\n`];
  yield [`${folder}/${bundle}`, packageFile(`dist/${bundle}`)];
}

/**
 * The example submissions are all C++. problemtools caps a program's address space at the memory limit, and Node cannot
 * start in so little.
 */
function* submissions(verdict: string): Generator<Entry> {
  const names = readdirSync(packagePath(`solutions/${verdict}`)).filter((name) => name.endsWith('.cpp'));
  for (const name of names.sort()) {
    yield [`submissions/${verdict.replace('-', '_')}/${name}`, packageFile(`solutions/${verdict}/${name}`)];
  }
}

export function* kattisEntries(): Generator<Entry> {
  const limits = { memory: MEMORY_LIMIT_MIB, output: OUTPUT_LIMIT };
  yield ['problem.yaml', stringify({ name: TITLE, uuid: UUID, source: SOURCE, validation: 'custom', limits })];
  yield ['domjudge-problem.ini', `timelimit = ${HOSTED_TIME_LIMIT_SECONDS}\n`];
  yield ['.timelimit', `${HOSTED_TIME_LIMIT_SECONDS}\n`];
  yield ['problem_statement/problem.en.tex', texStatement()];
  yield ['problem.txt', plainStatement()];
  yield* validator('output_validators/checker', 'checker.cjs');
  yield* validator('input_validators/validator', 'validator.cjs');
  yield* submissions('accepted');
  yield* submissions('wrong-answer');
  for (const test of SUITE) {
    const { input, answer } = filesOf(test.problems());
    const stem = `data/${test.generator === 'sample' ? 'sample' : 'secret'}/${test.name}`;
    yield [`${stem}.in`, input];
    yield [`${stem}.ans`, answer];
  }
}

export function kattisAdvice(path: string): string {
  const upload =
    "Upload it in DOMjudge's jury interface, under Import / export, or unpack it for Kattis's problemtools.\nThe judge hosts need Node 15.8 or newer; for DOMjudge, on sudo's PATH.";
  if (/^[a-z\d]+\.zip$/.test(basename(path))) return upload;
  return `${upload}\nRename it first: its name becomes the problem's short name, which takes only a-z and 0-9.`;
}
