// The line at which a program breaks its limit, in the one language that needs no tool.
import { expect, test } from 'vitest';
import { judgedRunaway, MAY_READ_FILE, SMALLEST, stoppedAt } from '../support/judge.js';
import { asIfOn, cli, folder, needLinux } from '../support/process.js';

const READ = `const fs = require('fs'); fs.readFileSync(0);`;

const NESTED = `${READ}
function spin(depth) {
  if (depth > 0) return 1 + spin(depth - 1);
  for (;;);
}
const solve = () => spin(3);
solve();`;

test('the report ends with the line and two callers, of which a recursion is one', (context) => {
  needLinux(context);
  const args = ['judge', '--input', '-', '--time-limit', '1', 'my $& (1).js'];
  const { stdout } = cli(args, { cwd: folder({ 'my $& (1).js': NESTED }), input: SMALLEST });
  expect(stdout.split('\nDiagnosis:\n')[1]).toBe(`  When it was stopped, the program was at my $& (1).js:4
    called from my $& (1).js:3
    called from my $& (1).js:6
  Seen on your input.
`);
});

test.for([
  ['CRLF', '\r\n'],
  ['CR', '\r'],
])('a source whose lines end with %s gets the same lines', ([, lineEnd], context) => {
  needLinux(context);
  const { diagnosis } = judgedRunaway({ 'a.js': NESTED.replaceAll('\n', lineEnd) }, { seconds: 1 });
  expect(diagnosis).toBe(stoppedAt('a.js', 4, 3, 6));
});

test("the program's output and stderr hold no dump, and a stack that it prints itself is not taken for one", (context) => {
  needLinux(context);
  const source = `${READ}\nfs.writeSync(1, 'out'); fs.writeSync(2, new Error().stack.split('\\n')[1]);\nfor (;;);`;
  expect(judgedRunaway({ 'a.js': source })).toMatchObject({
    counterexample: { output: 'out', stderr: expect.stringMatching(/^ +at .*a\.js:2:\d+\)$/) },
    diagnosis: stoppedAt('a.js', 3),
  });
});

test('the line comes after other advice, and takes the place of none', (context) => {
  needLinux(context);
  const source = `const fs = require('fs');\nwhile (!fs.existsSync('data.in'));`;
  const { diagnosis } = judgedRunaway({ 'a.js': source });
  expect(diagnosis.split('\n')[0]).toContain('It opens data.in.');
  expect(diagnosis).toContain(`\n${stoppedAt('a.js', 2)}`);
  expect(judgedRunaway({ 'a.js': 'for (;;);' }).diagnosis).toBeOneOf([
    `${MAY_READ_FILE}\n${stoppedAt('a.js', 1)}`,
    // A disk that keeps no times of access cannot show that nothing was read.
    stoppedAt('a.js', 1),
  ]);
});

test.for([
  [
    'ends in time when it is run again',
    'a.js',
    `if (!fs.existsSync(__filename + '.ran')) for (fs.writeFileSync(__filename + '.ran', ''); ; );`,
  ],
  ['does not answer the signal', 'a.js', `process.on('SIGINT', () => {}); for (;;);`],
  ['is in TypeScript, whose lines the dump does not have', 'a.ts', 'type A = {\n};\nfor (;;);'],
])('a program that %s gets its verdict, and no line', ([, name, code], context) => {
  needLinux(context);
  expect(judgedRunaway({ [name]: `${READ}\n${code}` })).toMatchObject({ verdict: 'time-limit', diagnosis: null });
});

test('as if on a Mac, the signal reaches the program and spares its shell', (context) => {
  needLinux(context);
  const { diagnosis } = judgedRunaway({ 'a.js': NESTED }, { seconds: 1.5, env: asIfOn('darwin') });
  expect(diagnosis).toBe(stoppedAt('a.js', 4, 3, 6));
});
