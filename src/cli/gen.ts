import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { FileError, tryTo, UsageError } from '../io/errors.js';
import { INPUT } from '../io/kinds.js';
import { requireReplaceable, save } from '../io/save.js';
import { print } from '../io/write.js';
import { filesOf, SUITE, type Test } from '../suite/suite.js';
import { escapeControls, excerpt } from '../text/quote.js';
import { inputBytes } from '../text/write-input.js';

interface Options {
  readonly seed?: number;
  readonly output?: string;
  readonly list?: boolean;
  readonly suite?: string;
}

export async function runGen(name: string | undefined, { seed, output, list, suite }: Options): Promise<void> {
  const tasks = [name, list, suite].filter(Boolean).length;
  if (tasks === 0) throw new UsageError('gen needs the name of a generator; gen --list names them all');
  if (tasks > 1) throw new UsageError("gen takes only one of these: a generator's name, --list or --suite");
  if (!name && (seed ?? output) !== undefined) throw new UsageError("--seed and -o need a generator's name");
  if (output) requireReplaceable(output, INPUT);
  if (name) await save(output ?? '-', inputBytes(testNamed(name).problems(seed)));
  else if (suite) await writeSuite(suite);
  else print(SUITE.map(({ generator, about }) => `${generator.padEnd(18)}${about}\n`).join(''));
}

function testNamed(name: string): Test {
  const test = SUITE.find((candidate) => name === candidate.generator || name === candidate.name);
  if (!test) throw new UsageError(`there is no generator "${excerpt(name)}"; gen --list names them all`);
  return test;
}

async function writeSuite(folder: string): Promise<void> {
  const files = new Map<string, string>();
  for (const test of SUITE) {
    const { input, answer } = filesOf(test.problems());
    files.set(join(folder, `${test.name}.in`), input);
    files.set(join(folder, `${test.name}.out`), answer);
  }
  for (const [path, text] of files) {
    if (existsSync(path) && tryTo(`read ${path}`, () => readFileSync(path, 'latin1')) !== text) {
      throw new FileError(`${escapeControls(path)} exists and differs, so nothing was written`, 'EEXIST');
    }
  }
  tryTo(`make the folder ${folder}`, () => mkdirSync(folder, { recursive: true }));
  for (const [path, text] of files) if (!existsSync(path)) await save(path, text);
  print(`Wrote ${SUITE.length} tests with their answers to ${escapeControls(folder)}\n`);
}
