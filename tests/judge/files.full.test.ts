import { describe, expect, test } from 'vitest';
import { ANSWER, judged, judgedFile, ON_STDIN, PRINT_ANSWER, SMALLEST, sh } from '../support/judge.js';
import { folder, need } from '../support/process.js';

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
    expect(
      judged([...ON_STDIN, ...sh('cat >/dev/null')], { cwd: folder({ 'old.out': ANSWER }), input: SMALLEST }).diagnosis,
    ).toBeNull();
  });
});
