// The small input after a broken limit.
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { toInput } from '../../src/judge/input.js';
import { smallestRunaway } from '../../src/judge/shrink/runaway.js';
import { sum } from '../../src/lists.js';
import { SUITE } from '../../src/suite/suite.js';
import { inputText } from '../support/naive.js';
import { largeProblem } from '../support/problems.js';

describe('on a simulated clock', () => {
  const isOddAndFull = ({ groups, rooms }) => groups === rooms.length && groups % 2 === 1 && groups > 1;
  const endlessIf = (isFaulty) => (problem) => (isFaulty(problem) ? Number.POSITIVE_INFINITY : 0);

  /**
   * Judges a program that takes `startMs`, and then `msOf` each case. One that `waits` is stopped three times as late.
   * On a busy machine, every run takes `slowdown` times as long on the clock.
   */
  async function search(msOf, { startMs = 10, waits = false, slowdown = 1, tests = SUITE, timeLimitMs = 2500 } = {}) {
    let now = 0;
    const clock = vi.spyOn(performance, 'now').mockImplementation(() => now);
    onTestFinished(() => clock.mockRestore());
    async function runOnce(input, limitMs = timeLimitMs) {
      const ms = startMs + sum(input.problems, msOf);
      const exceeded = ms > limitMs ? (waits ? 'wall' : 'time') : undefined;
      const runMs = exceeded ? limitMs * (waits ? 3 : 1) : ms;
      const wallMs = slowdown * runMs;
      now += wallMs;
      return {
        ...input,
        limitMs,
        run: { exceeded, wallMs, processorMs: waits ? 0 : runMs, output: new Uint8Array() },
      };
    }
    const results = [];
    for (const { problems } of tests) {
      results.push(await runOnce(toInput(problems())));
      if (results.at(-1).run.exceeded) break;
    }
    const failure = results.pop();
    expect(failure.run.exceeded).toBeDefined();
    now = 0;
    const found = await smallestRunaway({ timeLimitMs, runOnce, runWithRetry: runOnce }, failure, results);
    if (found) expect([found.limitMs, found.run.exceeded]).toEqual([timeLimitMs, failure.run.exceeded]);
    expect(now).toBeLessThanOrEqual(slowdown * 10_000);
    return { input: found && inputText(found.problems), addedMs: now };
  }
  const only = (...problems) => ({ tests: [{ problems: () => problems }] });
  const TINY = { groups: 3, rooms: [100, 101, 102] };

  test.each([
    ['on one of 1000 cases', endlessIf(isOddAndFull), {}, /^1\n3 3\n100 101 102\n$/],
    ['on every input', endlessIf(() => true), {}, /^1\n1 1\n100\n$/],
    ['in a program that is also slow', (problem) => 0.4 + endlessIf(isOddAndFull)(problem), {}, /^1\n3 3\n/],
    ['after a slow start', endlessIf(isOddAndFull), { startMs: 200 }, /^1\n3 3\n/],
    ['on the first test, after a slow start', endlessIf(({ groups }) => groups > 2), { startMs: 300 }, /^1\n\d \d+\n/],
    ['on the first test, after a costly first part', endlessIf(({ groups }) => groups > 2), { startMs: 700 }, /^1\n/],
    [
      'under a limit that is low for its runtime',
      endlessIf(isOddAndFull),
      { startMs: 140, timeLimitMs: 400 },
      /^1\n3 3\n/,
    ],
    [
      'in a runtime that takes 340 ms to start',
      endlessIf(isOddAndFull),
      { startMs: 340, timeLimitMs: 800 },
      /^1\n3 3\n/,
    ],
    ['on an input that cannot shrink', endlessIf(isOddAndFull), only(TINY), /^1\n3 3\n100 101 102\n$/],
    ['that only waits', endlessIf(({ groups }) => groups === 6), { waits: true }, /^1\n6 \d+\n/],
    ['on the last small test', endlessIf(({ rooms }) => rooms.length > 127), {}, /^1\n\d+ 128\n/],
  ])('an endless loop %s gets a tiny input within 10 s', async (_, msOf, options, expected) => {
    expect((await search(msOf, options)).input).toMatch(expected);
  });

  test('an endless loop gets a tiny input on a busy machine too', async () => {
    const loopsOnLargeRoom = endlessIf(({ rooms }) => rooms.some((room) => room >= 2 ** 24));
    const { input } = await search(loopsOnLargeRoom, { startMs: 70, slowdown: 4 });
    expect(input).toMatch(/^1\n1 1\n\d{8,9}\n$/);
  });

  test.each([
    ['0.7 s on one kind of case', (problem) => (isOddAndFull(problem) ? 700 : 0)],
    ['0.7 s on every case', () => 700],
    ['5 ms on every case', () => 5],
    ['quadratic time', ({ rooms }) => rooms.length ** 2 / 1000],
    ['barely too long on 1000 cases', ({ rooms }) => (rooms.length > 1 ? 2.6 : 2.4)],
  ])('a program that spends %s gets no input', async (_, msOf) => {
    expect((await search(msOf)).input).toBeUndefined();
  });

  test('a slow program is not shown an input that only just breaks the limit', async () => {
    // Under a short limit near the real one, the search would end on two cases of TINY, which take 2.51 s.
    const slow = ({ groups }) => (groups > 1 ? 1250 : 0);
    const tests = [[TINY], [TINY, TINY, TINY, TINY]].map((problems) => ({ problems: () => problems }));
    expect((await search(slow, { tests })).input).toBeUndefined();
  });

  test.each([
    [850, 4],
    [1260, 1],
    [2400, 1],
  ])('a program that spends %i ms on every case gets no search, with a slowdown of %i', async (ms, slowdown) => {
    expect(await search(() => ms, { startMs: 0, slowdown })).toEqual({ input: undefined, addedMs: slowdown * ms });
  });

  test('a program that spends half of a low limit on every case gets no search', async () => {
    expect(await search(() => 500, { startMs: 0, timeLimitMs: 1000 })).toEqual({ input: undefined, addedMs: 500 });
  });

  test('a large test gets no search', async () => {
    const failsAlways = endlessIf(() => true);
    expect(await search(failsAlways, only(largeProblem()))).toEqual({ input: undefined, addedMs: 0 });
  });
});
