import { stringify } from 'yaml';
import { packageFile } from '../io/assets.js';
import { CONTEST_SIZE, HOSTED_TIME_LIMIT_SECONDS, MEMORY_LIMIT_MIB } from '../problem/limits.js';
import { groupCount, type Problem, roomCount } from '../problem/problem.js';
import { filesOf, SUITE } from '../suite/suite.js';
import type { Entry } from './archive.js';
import { markdownStatement, TITLE } from './statement.js';

/**
 * By default, Hydro judges nothing if the tests' time limits add up to over 60 s, and each accepted hack adds a test.
 * To leave room, a light test gets half of the time limit.
 *
 * A test is light if it has at most half of the cases and rooms that the contest allows, and a tenth of the groups.
 * Groups weigh more because each is a line to print.
 */
function timeFor(problems: Problem[]): { time?: string } {
  const { cases, rooms } = CONTEST_SIZE;
  const isLight =
    problems.length <= cases / 2 && roomCount(problems) <= rooms / 2 && groupCount(problems) <= rooms / 10;
  return isLight ? { time: `${HOSTED_TIME_LIMIT_SECONDS / 2}s` } : {};
}

export function* hydroEntries(): Generator<Entry> {
  const entry = (path: string, text: string): Entry => [`cf2111d/${path}`, text];
  const inputs = SUITE.map((test) => test.problems());
  const cases = SUITE.map(({ name }, i) => ({ input: `${name}.in`, output: `${name}.out`, ...timeFor(inputs[i]) }));
  const config = {
    time: `${HOSTED_TIME_LIMIT_SECONDS}s`,
    memory: `${MEMORY_LIMIT_MIB}m`,
    // By default, Hydro gives Java and Kotlin twice the time, which would take the sum of the limits past 60 s. A rate
    // of 1 gives them no extra time, as on Codeforces.
    time_limit_rate: { java: 1, 'kt.jvm': 1 },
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
  for (const [index, problems] of inputs.entries()) {
    const { input, answer } = filesOf(problems);
    yield entry(`testdata/${cases[index].input}`, input);
    yield entry(`testdata/${cases[index].output}`, answer);
  }
}

export const HYDRO_ADVICE =
  "Upload it on Hydro's problem list, under Import From Hydro. The judge's sandbox needs Node 15.8 or newer.";
