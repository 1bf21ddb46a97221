import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { solve } from '../../src/index.js';
import { toInput } from '../../src/judge/input.js';
import { smallestFailure } from '../../src/judge/shrink/counterexample.js';
import { shrink } from '../../src/judge/shrink/search.js';
import { SUITE } from '../../src/suite/suite.js';
import { checkOutput } from '../../src/text/check-output.js';
import { validateInput } from '../../src/text/validate.js';
import { inputText, outputText } from '../support/naive.js';
import { anyInput, largeProblem, SAMPLE_PROBLEMS } from '../support/problems.js';

/** The search gets no hint of the case at fault. */
async function shrunk(start, fails, mayGoOn = () => true) {
  const run = async (problems) => (fails(problems) ? { problems, blamed: 0 } : 'passes');
  return inputText((await shrink({ problems: start, blamed: 0 }, { run, mayGoOn })).problems);
}
const inSomeCase = (fault) => (input) => input.some(fault);
const roomsOf = (input) => input.flatMap(({ rooms }) => [...rooms]);
const start = [...SAMPLE_PROBLEMS, largeProblem(501), { groups: 98, rooms: largeProblem(99).rooms }];

test.each([
  ['always', () => true, /^1\n1 1\n100\n$/],
  ['an odd n above 1', inSomeCase(({ groups }) => groups > 1 && groups % 2 === 1), /^1\n3 3\n100 101 102\n$/],
  ['one spare room', inSomeCase(({ groups, rooms }) => rooms.length === groups + 1), /^1\n1 2\n100 101\n$/],
  ['a large room', inSomeCase(({ rooms }) => rooms.some((room) => room >= 123_456)), /^1\n1 1\n123456\n$/],
  ['many rooms', inSomeCase(({ rooms }) => rooms.length > 20), /^1\n1 21\n/],
  [
    'a room that two cases share',
    (input) => new Set(roomsOf(input)).size < roomsOf(input).length,
    /^2\n1 1\n100\n1 1\n100\n$/,
  ],
  ['to be in the last case', (input) => input.at(-1).groups > 6, /^1\n7 7\n/],
])('a fault that needs %s', async (_, fails, expected) => {
  expect(await shrunk(start, fails)).toMatch(expected);
});

test('every input tried is valid, and the result fails', async () => {
  const property = fc.asyncProperty(anyInput, fc.func(fc.boolean()), async (problems, coin) => {
    const failing = new Set([inputText(problems)]);
    const fails = (input) => {
      const text = inputText(input);
      validateInput(Buffer.from(text));
      const doesFail = coin(text);
      if (doesFail) failing.add(text);
      return doesFail;
    };
    expect(failing).toContain(await shrunk(problems, fails));
  });
  await fc.assert(property, { numRuns: 100 });
});

test('when time is up it returns the best so far', async () => {
  const tried = [];
  const result = await shrunk(
    start,
    (input) => tried.push(inputText(input)) > 0,
    () => tried.length < 1,
  );
  expect(tried).toEqual([result]);
});

test('candidates on which the program hangs do not stop the search', async () => {
  const run = async (problems) => {
    if (problems.some(({ rooms }) => rooms.length === 1)) return 'breaks a limit';
    return { problems, blamed: 0 };
  };
  const { problems } = await shrink({ problems: [largeProblem(50)], blamed: 0 }, { run, mayGoOn: () => true });
  expect(roomsOf(problems).sort()).toEqual([100, 101]);
});

/** A program as a function from a case, and the one before it, to a schedule. It crashes if it throws. */
function testerOf(program, onRun) {
  return {
    timeLimitMs: 2500,
    async runOnce(input) {
      onRun();
      const run = { wallMs: 0, output: new Uint8Array() };
      try {
        const rows = input.problems.flatMap((problem, i) => program(problem, input.problems[i - 1]));
        run.output = Buffer.from(outputText(rows));
        return { ...input, run, ...checkOutput(input.cases, run.output) };
      } catch {
        return { ...input, run: { ...run, crash: 'crashed' }, verdict: 'runtime-error' };
      }
    },
  };
}

async function firstFailure(tester) {
  for (const { problems } of SUITE) {
    const result = await tester.runOnce(toInput(problems()));
    if (result.verdict !== 'accepted') return result;
  }
}

const inOrderOf = (key) => (problem) => {
  const rooms = [...problem.rooms].sort((a, b) => (key(a) > key(b)) - (key(a) < key(b)));
  return solve({ groups: problem.groups, rooms: rooms.map((_, i) => 100 + i) }).map((row) =>
    row.map((i) => rooms[i - 100]),
  );
};

test.each([
  ['sorts as text', 1, inOrderOf(String)],
  ['sorts as floats', 1, inOrderOf(Math.fround)],
  ['rounds the floor', 1, inOrderOf((room) => Math.round(room / 100))],
  ['leaves the odd group out', 1, (problem) => solve(problem).slice(0, Math.max(1, problem.groups & ~1))],
  ['prints a row too many', 1, (problem) => [...solve(problem), ...(problem.groups === 3 ? [Array(6).fill(100)] : [])]],
  ['crashes on the highest room', 1, (problem) => solve(problem.rooms.includes(999_999_999) ? null : problem)],
  [
    'crashes on 4 groups in 5 rooms',
    1,
    (problem) => solve(problem.groups === 4 && problem.rooms.length === 5 ? null : problem),
  ],
  [
    'keeps rooms of the case before',
    2,
    (problem, before) =>
      solve({
        groups: problem.groups,
        rooms: [...new Set([...problem.rooms, ...[...(before?.rooms ?? [])].slice(problem.rooms.length)])],
      }),
  ],
  [
    'crashes when a case is shorter than the one before',
    2,
    (problem, before) => solve(before?.rooms.length > problem.rooms.length + 1 ? null : problem),
  ],
])('a program that %s gets at most 5 rooms within 30 runs, however slow it is', async (_, cases, program) => {
  let runs = 0;
  const tester = testerOf(program, () => runs++);
  const failure = await firstFailure(tester);
  runs = 0;
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => runs * 60_000);
  const { problems } = await smallestFailure(tester, failure).finally(() => clock.mockRestore());
  expect(problems).toHaveLength(cases);
  expect(roomsOf(problems).length).toBeLessThanOrEqual(5);
  expect(runs).toBeLessThanOrEqual(30);
});
