import { readdirSync } from 'node:fs';
import { extname } from 'node:path';
import { expect, test } from 'vitest';
import { parseInput } from '../../src/index.js';
import { validateInput } from '../../src/text/validate.js';
import { cli, need, needLinux } from '../support/process.js';

const TOOLS = { '.c': 'gcc', '.cpp': 'g++', '.java': 'javac', '.py': 'python3', '.rs': 'rustc', '.go': 'go' };
const NEEDS_A_LARGE_INPUT = ['short-index.cpp', 'array-one-short.cpp'];

const solutions = readdirSync('solutions').flatMap((verdict) =>
  readdirSync(`solutions/${verdict}`).map((name) => [verdict, name]),
);

test.for(solutions)('%s/%s gets the verdict of its folder', ([expected, name], context) => {
  if (TOOLS[extname(name)]) need(context, TOOLS[extname(name)]);
  if (expected === 'memory-limit') needLinux(context);
  // A busy machine must not change a verdict: the slow programs need many times the limit, and the others have no hurry.
  const timeLimit = expected === 'time-limit' ? [] : ['--time-limit', '60'];
  const { status, stdout } = cli(['judge', '--json', ...timeLimit, `solutions/${expected}/${name}`]);
  const { verdict, tests, counterexample } = JSON.parse(stdout);
  expect([verdict, tests.at(-1).verdict, status]).toEqual([expected, expected, expected === 'accepted' ? 0 : 1]);
  if (!/answer|error/.test(expected)) return expect(counterexample).toBeNull();

  validateInput(Buffer.from(counterexample.input));
  const problems = parseInput(counterexample.input);
  expect(problems).toHaveLength(name === 'stale-rooms.cpp' ? 2 : 1);
  if (!NEEDS_A_LARGE_INPUT.includes(name)) expect(problems.flatMap(({ rooms }) => rooms).length).toBeLessThanOrEqual(5);
});
