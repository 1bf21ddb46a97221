import { describe, expect, test, vi } from 'vitest';
import { solve } from '../../src/index.js';
import { toInput } from '../../src/judge/input.js';
import { smallestFailure } from '../../src/judge/shrink/counterexample.js';
import { shrink } from '../../src/judge/shrink/search.js';
import { SUITE } from '../../src/suite/suite.js';
import { checkOutput } from '../../src/text/check-output.js';
import { inputText, outputText } from '../support/naive.js';
import { largeProblem, SAMPLE_PROBLEMS } from '../support/problems.js';
import { shrunk } from '../support/shrink.js';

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

test("a batch of large candidates keeps to the contest's limit on rooms", async () => {
  const batchRooms = [];
  const needsAllRooms = (input) => {
    batchRooms.push(roomsOf(input).length);
    return input.some(({ rooms }) => rooms.length === 2000);
  };
  await shrunk([{ ...largeProblem(2000), groups: 1 }], needsAllRooms, (_, runs) => runs < 40);
  expect(Math.max(...batchRooms)).toBeGreaterThan(90_000);
  expect(Math.max(...batchRooms)).toBeLessThanOrEqual(100_000);
});

test('a fault that no batch shows is still shrunk', async () => {
  const onlyAlone = (input) => input.length === 1 && input[0].rooms.length >= 7;
  expect(await shrunk([largeProblem(20)], onlyAlone)).toBe('1\n1 7\n100 101 102 103 104 105 106\n');
});

test.each([
  ['prints too much', (input) => input.findIndex(({ rooms }) => rooms[0] === 599), [599]],
  [
    'leaves state behind',
    (input) => input.findIndex(({ rooms }, i) => rooms[0] === 599 && input[i + 1]?.rooms[0] === 600),
    [599, 600],
  ],
])('among 1000 cases, the one before the blamed one is found at once if it %s', async (_, culpritIn, rooms) => {
  const run = async (problems) => {
    const culprit = culpritIn(problems);
    return culprit < 0 ? 'passes' : { problems, blamed: Math.min(culprit + 1, problems.length - 1), breaksOff: true };
  };
  const cases = Array.from({ length: 1000 }, (_, i) => ({ groups: 1, rooms: [100 + i] }));
  const { problems } = await shrink(await run(cases), { run, mayGoOn: (_, runs) => runs < 4 });
  expect(roomsOf(problems)).toEqual(rooms);
});

describe.each([
  ['every input', () => true, '1\n1 1\n100\n'],
  [
    '3 groups and a spare room',
    ({ groups, rooms }) => groups >= 3 && rooms.length > groups,
    '1\n3 4\n100 101 102 103\n',
  ],
])('a fault on %s shrinks alike wherever it strikes', (_, isFaulty, expected) => {
  /** `print` gets the rows of each case and the index of the first faulty one, and returns the rows that come out. */
  async function shrunkIfPrinting(print, crash) {
    let runs = 0;
    async function runOnce(input) {
      runs++;
      const answers = input.problems.map(solve);
      const faulty = input.problems.findIndex(isFaulty);
      const output = Buffer.from(outputText(faulty < 0 ? answers.flat() : print(answers, faulty)));
      if (faulty >= 0 && crash) return { ...input, run: { wallMs: 0, output, crash }, verdict: 'runtime-error' };
      return { ...input, run: { wallMs: 0, output }, ...checkOutput(input.cases, output) };
    }
    const clock = vi.spyOn(performance, 'now').mockImplementation(() => 100 * runs);
    const failure = await runOnce(toInput(SAMPLE_PROBLEMS));
    const { problems } = await smallestFailure({ timeLimitMs: 2500, runOnce }, failure).finally(() =>
      clock.mockRestore(),
    );
    return { input: inputText(problems), runs };
  }

  test.each([
    ['a crash within the output', (answers, faulty) => answers.slice(0, faulty).flat(), 'crashed'],
    ['a crash after the faulty case', (answers, faulty) => answers.slice(0, faulty + 1).flat(), 'crashed'],
    ['a crash after the output', (answers) => answers.flat(), 'crashed'],
    ['a crash that loses the end of the output', (answers) => answers.flat().slice(0, -5), 'crashed'],
    ['a last row left out', (answers) => answers.flat().slice(0, -1), undefined],
    ['a row after the last', (answers) => [...answers.flat(), [0]], undefined],
  ])('%s, as a crash before it', async (_, print, crash) => {
    const before = await shrunkIfPrinting(() => [], 'crashed');
    const { input, runs } = await shrunkIfPrinting(print, crash);
    expect([before.input, input]).toEqual([expected, expected]);
    expect(runs).toBeLessThanOrEqual(1.5 * before.runs + 2);
  });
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
