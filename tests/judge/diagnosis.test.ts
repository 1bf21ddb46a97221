import { readFileSync, statSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import {
  ANSWER,
  judged,
  LOOP,
  MAY_READ_FILE,
  ON_SAMPLE,
  ON_STDIN,
  PRINT_ANSWER,
  SMALLEST,
  sh,
} from '../support/judge.js';
import { folder, need } from '../support/process.js';

const judgedCommand = (script) => judged([...ON_STDIN, ...sh(script)], { cwd: folder(), input: SMALLEST });

describe('a program that printed nothing', () => {
  test('is told if it read nothing either', (context) => {
    need(context, 'sh');
    // Linux shows every kind of read only where the disk keeps times of access.
    const path = join(folder({ probe: 'text' }), 'probe');
    utimesSync(path, 0, 0);
    readFileSync(path);
    const canTell = process.platform !== 'linux' || statSync(path).atimeMs > 0;
    const advice = canTell ? MAY_READ_FILE : null;
    expect(judged(sh('true')).diagnosis).toBe(advice);
    expect(judged(['--time-limit', '0.1', ...sh(LOOP)]).diagnosis).toBe(advice);
  });

  test.for(['cat >/dev/null', 'cat /dev/stdin >/dev/null'])('after %s is told nothing', (script, context) => {
    need(context, 'sh');
    expect(judgedCommand(script)).toMatchObject({ verdict: 'presentation-error', diagnosis: null });
  });

  test('only on the small input is told nothing', (context) => {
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
