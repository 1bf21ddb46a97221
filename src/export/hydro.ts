import { stringify } from 'yaml';
import { filesOf, SUITE } from '../cases/suite.js';
import { packageFile } from '../io/assets.js';
import { HOSTED_TIME_LIMIT_SECONDS, MEMORY_LIMIT_MIB } from '../problem/limits.js';
import type { Archive, Entry } from './archive.js';
import { markdownStatement, TITLE } from './statement.js';

function* entries(): Generator<Entry> {
  const entry = (path: string, text: string): Entry => ({ path: `cf2111d/${path}`, text });
  const cases = SUITE.map(({ name }) => ({ input: `${name}.in`, output: `${name}.out` }));
  const config = {
    time: `${HOSTED_TIME_LIMIT_SECONDS}s`,
    memory: `${MEMORY_LIMIT_MIB}m`,
    checker_type: 'testlib',
    checker: 'checker.js',
    validator: 'validator.js',
    subtasks: [{ type: 'min', score: 100, cases }],
  };
  yield entry('problem.yaml', stringify({ title: TITLE, pid: 'CF2111D', tag: ['constructive', 'greedy', 'sorting'] }));
  yield entry('problem.md', markdownStatement());
  yield entry('testdata/config.yaml', stringify(config));
  yield entry(`testdata/${config.checker}`, packageFile('dist/checker.cjs'));
  yield entry(`testdata/${config.validator}`, packageFile('dist/validator.cjs'));
  for (const [index, test] of SUITE.entries()) {
    const { input, answer } = filesOf(test);
    yield entry(`testdata/${cases[index].input}`, input);
    yield entry(`testdata/${cases[index].output}`, answer);
  }
}

export const HYDRO: Archive = {
  defaultName: 'cf2111d-hydro.zip',
  entries,
  advice: () =>
    "Upload it on Hydro's problem list, under Import From Hydro. The judge's sandbox needs Node 15.8 or newer.",
};
