import { readFileSync, statSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import {
  ANSWER,
  judged,
  judgedFile,
  LOOP,
  MAY_READ_FILE,
  ON_SAMPLE,
  ON_STDIN,
  PRINT_ANSWER,
  SMALLEST,
  sh,
} from '../support/judge.js';
import { folder, need } from '../support/process.js';

const judgedCommand = (script, cwd = folder()) => judged([...ON_STDIN, ...sh(script)], { cwd, input: SMALLEST });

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

describe('advice on files', () => {
  const diagnosisOf = (code) => judgedFile({ 'a.js': `const fs = require('fs');\n${code}` }).diagnosis;
  const OPENS =
    'The program never read its standard input. It opens data.in. Use standard input and output, not files.';

  test.each([
    ['crashes without its file', `fs.readFileSync('../data.in')`, OPENS],
    [
      'writes its answer to a file',
      `fs.readFileSync(0); fs.writeFileSync('answer', '${ANSWER}'); process.exit(1)`,
      'The program printed nothing, but wrote to answer. Use standard input and output, not files.',
    ],
    [
      'writes more to a file than any output may hold',
      `fs.readFileSync(0); fs.writeFileSync('answer', '${ANSWER}'); fs.truncateSync('answer', 2 ** 27)`,
      'The program printed nothing, but wrote to answer. Use standard input and output, not files.',
    ],
    ['only writes a log', `fs.readFileSync(0); fs.writeFileSync('log.txt', 'started')`, null],
    ['names a file, and prints at random', `console.log(Math.random()); console.error('data.in')`, null],
    ['names a file, and crashes before any read', `fs.readFileSync(isLocal ? 'data.in' : 0)`, null],
    [
      'has a guard, and crashes alike with its file',
      `if (fs.existsSync('data.in')) fs.readFileSync('data.in'); oops`,
      null,
    ],
  ])('for a program that %s', (_, code, diagnosis) => expect(diagnosisOf(code)).toBe(diagnosis));

  test('is not given to a program that has printed an answer on an earlier test', (context) => {
    need(context, 'sh');
    const script = `cat >/dev/null; [ -e answer ] || ${PRINT_ANSWER} | tee answer`;
    expect(judged(sh(script), { cwd: folder() })).toMatchObject({
      tests: [{ verdict: 'accepted' }, { verdict: 'presentation-error' }],
      diagnosis: null,
    });
  });

  test('is not given for an answer that lay there before', (context) => {
    need(context, 'sh');
    expect(judgedCommand('cat >/dev/null', folder({ 'old.out': ANSWER })).diagnosis).toBeNull();
  });
});

describe('line ends', () => {
  const passingIf = (condition) => ({
    'a.js': `const hasCr = require('fs').readFileSync(0, 'utf8').includes('\\r'); if (${condition}) console.log('${ANSWER}')`,
  });

  test.each([
    ['!hasCr', 'accepted', /^The program fails \(presentation-error\) .*CRLF, which Codeforces sends.*$/],
    ['hasCr', 'presentation-error', /^The program passes .*CRLF, which Codeforces sends.*$/],
  ])('are told if the program passes only when %s', (condition, verdict, advice) => {
    expect(judgedFile(passingIf(condition))).toMatchObject({ verdict, diagnosis: expect.stringMatching(advice) });
  });

  test('are not blamed for chance', () => {
    const everyOtherTime = `require('fs').appendFileSync('runs', 'x'), require('fs').statSync('runs').size % 2`;
    expect(judgedFile(passingIf(everyOtherTime))).toMatchObject({ verdict: 'accepted', diagnosis: null });
  });
});
