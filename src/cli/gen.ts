import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { filesOf, SUITE } from '../cases/suite.js';
import { attempt, FileError, UsageError } from '../io/errors.js';
import { save } from '../io/save.js';
import { print } from '../io/write.js';
import { escapeControls, excerpt } from '../text/quote.js';
import { formatInput } from '../text/write-input.js';

export function runGen(name: string | undefined, options: { seed?: number; list?: boolean; suite?: string }): void {
  if ([name, options.list, options.suite].filter(Boolean).length !== 1 || (!name && options.seed !== undefined)) {
    throw new UsageError('gen takes one of NAME [--seed N], --list and --suite DIR');
  }
  if (name) printInput(name, options.seed);
  else if (options.suite) writeSuite(options.suite);
  else print(SUITE.map(({ generator, about }) => `${generator.padEnd(18)}${about}\n`).join(''));
}

function printInput(name: string, seed: number | undefined): void {
  const test = SUITE.find((candidate) => name === candidate.generator || name === candidate.name);
  if (!test) throw new UsageError(`there is no generator "${excerpt(name)}"; gen --list names them all`);
  print(formatInput(test.problems(seed)));
}

function writeSuite(folder: string): void {
  const files = SUITE.flatMap((test) => {
    const { input, answer } = filesOf(test);
    return [
      { path: join(folder, `${test.name}.in`), text: input },
      { path: join(folder, `${test.name}.out`), text: answer },
    ];
  });
  for (const { path, text } of files) {
    if (existsSync(path) && attempt(`read ${path}`, () => readFileSync(path, 'latin1')) !== text) {
      throw new FileError(`${escapeControls(path)} exists and differs, so nothing was written`, 'EEXIST');
    }
  }
  attempt(`make the folder ${folder}`, () => mkdirSync(folder, { recursive: true }));
  for (const { path, text } of files) if (!existsSync(path)) save(path, text);
  print(`Wrote ${SUITE.length} tests with their answers to ${escapeControls(folder)}\n`);
}
