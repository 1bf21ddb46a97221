// A program that still reads its author's input file. The file is missing here, so its variables stay unset.
import { describe, expect, test } from 'vitest';
import { ANSWER, forgetfulCpp, judged, judgedFile, MAY_READ_FILE, printingAnswer } from '../support/judge.js';
import { asIfOn, folder, need, needLinux } from '../support/process.js';

const OPENS = /^The program never read its standard input\. It opens input\.txt\./;

function diagnosisInCpp(context, streams, afterCase) {
  needLinux(context);
  need(context, 'g++');
  return judgedFile({ 'a.cpp': forgetfulCpp(streams, afterCase) }).diagnosis ?? '';
}

describe.for([
  'freopen("input.txt", "r", stdin);',
  'freopen("input.txt", "r", stdin); freopen("output.txt", "w", stdout);',
  'ifstream cin("input.txt");',
  'ifstream cin("input.txt"); ofstream cout("output.txt");',
])('after %s the file is named first', (streams) => {
  test.for([
    ['is otherwise right', ''],
    ['also prints a number that differs in every run', 'cout << getpid();'],
    ['also crashes', 'a.at(m);'],
  ])('in a program that %s', ([, afterCase], context) => {
    expect(diagnosisInCpp(context, streams, afterCase)).toMatch(OPENS);
  });
});

test('a name that is not opened is passed over for the one that is', (context) => {
  expect(diagnosisInCpp(context, '// freopen("old.txt", "r", stdin);\nifstream cin("input.txt");')).toMatch(OPENS);
});

test('a guarded name is not blamed', (context) => {
  const guarded = 'ifstream cin; cin.setstate(ios::failbit);\n#ifndef ONLINE_JUDGE\ncin.open("input.txt");\n#endif';
  expect(diagnosisInCpp(context, guarded)).toBe(MAY_READ_FILE);
});

test('a guard is not blamed for a crash that comes with its file too', (context) => {
  need(context, 'python3');
  const source = `import io, os, sys
if os.path.exists("input.txt"):
    sys.stdin = io.StringIO(open("input.txt").read())
sys.setrecursionlimt(10**6)`;
  expect(judgedFile({ 'a.py': source })).toMatchObject({ verdict: 'runtime-error', diagnosis: null });
});

test.for([
  ['exit code', 'process.exit(hasFile ? 2 : 1)'],
  ['stderr', 'console.error(hasFile); process.exit(1)'],
])('a crash with another %s once the file is read still names it', ([, crash], context) => {
  needLinux(context);
  const start = `const fs = require('fs'), hasFile = fs.existsSync('input.txt') && fs.readFileSync('input.txt').length;`;
  expect(judgedFile({ 'a.js': `${start}\n${crash}` }).diagnosis).toMatch(OPENS);
});

test('a name that is built as the program runs gets a remedy with a condition', (context) => {
  const diagnosis = diagnosisInCpp(context, 'freopen((string("schedule") + ".in").c_str(), "r", stdin);');
  expect(diagnosis.split('\n')[0]).toBe(MAY_READ_FILE);
});

test('a program that prints for ever into a file is told of it', (context) => {
  need(context, 'gcc');
  const endless = `freopen("output.txt", "w", stdout); for (;;) puts("${ANSWER}");`;
  const cwd = folder({ 'a.c': printingAnswer(endless, '#include <stdio.h>') });
  expect(judged(['--time-limit', '1', 'a.c'], { cwd }).diagnosis).toContain('but wrote to output.txt.');
});

test('a program that goes on without its file, and only looks for it, is told of it', () => {
  const source = `if (require('fs').existsSync('data.in')) console.log('${ANSWER}')`;
  expect(judgedFile({ 'a.js': source }).diagnosis).toBe(
    'The program never read its standard input. It opens data.in. Use standard input and output, not files.',
  );
});

describe('where no access time shows the read, a program that', () => {
  function diagnosisOf(context, code) {
    needLinux(context);
    const start = `const fs = require('fs'), hasFile = fs.existsSync('input.txt');
      fs.appendFileSync('runs', 'x');
      const runs = fs.statSync('runs').size;`;
    return judgedFile({ 'a.js': `${start}\n${code}` }, asIfOn('darwin')).diagnosis ?? '';
  }

  test.for([
    ['is right with the file', `console.log(hasFile ? '${ANSWER}' : runs)`],
    ['is wrong with the file', 'console.log(hasFile ? 0 : runs)'],
    ['writes to a file too', `fs.writeFileSync('output.txt', hasFile ? '${ANSWER}' : '')`],
  ])('%s is told of it', ([, code], context) => expect(diagnosisOf(context, code)).toMatch(OPENS));

  test.for([
    ['always prints the same', 'console.log(0)'],
    ['never prints the same', 'console.log(runs)'],
    ['prints the same in all runs but a few', 'console.log(runs === 1 || !hasFile && runs % 2 ? 1 : 0)'],
  ])('%s is told of no file', ([, code], context) => expect(diagnosisOf(context, code)).not.toContain('It opens'));
});
