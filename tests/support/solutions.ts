import { readdirSync } from 'node:fs';
import { extname } from 'node:path';
import { expect } from 'vitest';
import { parseInput } from '../../src/index.js';
import { validateInput } from '../../src/text/validate.js';
import { cliAsync, need, needLinux } from './process.js';

const TOOLS = {
  '.c': 'gcc',
  '.cpp': 'g++',
  '.java': 'javac',
  '.py': 'python3',
  '.rs': 'rustc',
  '.go': 'go',
  '.kt': 'kotlinc',
  '.cs': 'mcs',
  '.pas': 'fpc',
};
const NEEDS_A_LARGE_INPUT = ['short-index.cpp', 'array-one-short.cpp'];
const DIAGNOSES = {
  'array-one-short.cpp': /^array-one-short.cpp:12: an exception is not caught: std::out_of_range/,
  'no-return.cpp': /^no-return.cpp:6: the function solve returns no value/,
};

/** The first and the last line of the part in which each program spends its time, memory or output. */
const STOPPED_WITHIN = {
  'endless-shift.js': [4, 12],
  'every-floor-every-case.cpp': [16, 18],
  'first-pivot.cpp': [7, 14],
  'hash-table.cpp': [13, 14],
  'middle-pivot.js': [4, 16],
  'never-stops.c': [11, 11],
  'table-of-rooms.cpp': [6, 6],
};

function expectDiagnosis(name, diagnosis) {
  if (!STOPPED_WITHIN[name])
    return expect(diagnosis).toEqual(DIAGNOSES[name] ? expect.stringMatching(DIAGNOSES[name]) : null);
  if (process.platform !== 'linux') return;
  const line = Number(new RegExp(`^When it was stopped, the program was at ${name}:(\\d+)`).exec(diagnosis)?.[1]);
  expect(line, diagnosis).toBeGreaterThanOrEqual(STOPPED_WITHIN[name][0]);
  expect(line, diagnosis).toBeLessThanOrEqual(STOPPED_WITHIN[name][1]);
}

export const SOLUTIONS = readdirSync('solutions').flatMap((verdict) =>
  readdirSync(`solutions/${verdict}`).map((name) => [verdict, name]),
);

/** The one that the quick tests judge. */
export const IN_JAVASCRIPT = ['accepted', 'one-line.js'];

export async function expectVerdictOfFolder([expected, name], context) {
  if (TOOLS[extname(name)]) need(context, TOOLS[extname(name)]);
  if (expected === 'memory-limit' || name === 'hash-table.cpp') needLinux(context);
  // A slow machine must not change a verdict: the slow programs need many times the limit, and the others have no hurry.
  const timeLimit = expected === 'time-limit' ? [] : ['--time-limit', '60'];
  const { status, stdout } = await cliAsync(['judge', '--json', ...timeLimit, `solutions/${expected}/${name}`]);
  const { verdict, tests, counterexample, diagnosis } = JSON.parse(stdout);
  expect([verdict, tests.at(-1).verdict, status]).toEqual([expected, expected, expected === 'accepted' ? 0 : 1]);
  expectDiagnosis(name, diagnosis);
  if (expected === 'time-limit') expect(tests.at(-1).message).toMatch(/more than 2.5 s|stopped after/);
  if (name === 'hash-table.cpp') expect(tests.at(-1).name).toBe('28-max-same-hash');
  if (name === 'endless-shift.js') return expect(counterexample.input).toMatch(/^1\n1 1\n\d{8,9}\n$/);
  if (/^(memory|output)-limit/.test(expected)) return expect(counterexample.input).toBe('1\n1 1\n100\n');
  if (!/answer|error/.test(expected)) return expect(counterexample).toBeNull();

  validateInput(Buffer.from(counterexample.input));
  const problems = parseInput(counterexample.input);
  expect(problems).toHaveLength(name === 'stale-rooms.cpp' ? 2 : 1);
  if (!NEEDS_A_LARGE_INPUT.includes(name)) expect(problems.flatMap(({ rooms }) => rooms).length).toBeLessThanOrEqual(5);
}
