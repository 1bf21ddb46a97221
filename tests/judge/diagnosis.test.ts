import { describe, expect, test } from 'vitest';
import { ANSWER, judged, ON_SAMPLE, PRINT_ANSWER, SMALLEST, sh } from '../support/judge.js';
import { folder, need } from '../support/process.js';

describe('a program that printed nothing', () => {
  test('is told to use standard input and output', (context) => {
    need(context, 'sh');
    expect(judged(sh('true')).diagnosis).toMatch(/printed nothing.*standard input.*standard output/);
  });

  test('only on the small input is not', (context) => {
    need(context, 'sh');
    expect(judged(sh('[ "$(head -n 1)" != 3 ] || echo 1'))).toMatchObject({
      counterexample: { output: '' },
      diagnosis: null,
    });
  });
});

test('a failure that does not always repeat is told', (context) => {
  need(context, 'sh');
  const everyOtherTime = `if [ -e mark ]; then rm mark; echo ${ANSWER}; else touch mark; echo 1; fi`;
  const result = judged(['--input', '-', ...sh(everyOtherTime)], { cwd: folder(), input: SMALLEST });
  expect(result).toMatchObject({ verdict: 'wrong-answer', diagnosis: expect.stringContaining('does not always fail') });
  expect(judged([...ON_SAMPLE, ...sh(PRINT_ANSWER)]).diagnosis).toBeNull();
});
