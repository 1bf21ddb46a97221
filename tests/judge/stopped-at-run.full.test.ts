// The extra run that asks for the line, and how its answer is read. Each test waits out a limit.
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { judgedRunaway, MAY_READ_FILE, NO_LINE, stoppedAt } from '../support/judge.js';
import { asIfOn, folder, needLinux, read } from '../support/process.js';

const READ = `const fs = require('fs'); fs.readFileSync(0);`;

const NESTED = `${READ}
function spin(depth) {
  if (depth > 0) return 1 + spin(depth - 1);
  for (;;);
}
const solve = () => spin(3);
solve();`;

test.for([
  ['CRLF', '\r\n'],
  ['CR', '\r'],
])('a source whose lines end with %s gets the same lines', ([, lineEnd], context) => {
  needLinux(context);
  const { diagnosis } = judgedRunaway({ 'a.js': NESTED.replaceAll('\n', lineEnd) }, { seconds: 1 });
  expect(diagnosis).toBe(stoppedAt('a.js', NESTED, [4, 3, 6, 7]));
});

test("the program's output and stderr hold no dump, and a stack that it prints itself is not taken for one", (context) => {
  needLinux(context);
  const source = `${READ}\nfs.writeSync(1, 'out'); fs.writeSync(2, new Error().stack.split('\\n')[1]);\nfor (;;);`;
  expect(judgedRunaway({ 'a.js': source })).toMatchObject({
    counterexample: { output: 'out', stderr: expect.stringMatching(/^ +at .*a\.js:2:\d+\)$/) },
    diagnosis: stoppedAt('a.js', source, [3]),
  });
});

test('the line comes after other advice, and takes the place of none', (context) => {
  needLinux(context);
  const source = `const fs = require('fs');\nwhile (!fs.existsSync('data.in'));`;
  const { diagnosis } = judgedRunaway({ 'a.js': source });
  expect(diagnosis.split('\n')[0]).toContain('It opens data.in.');
  expect(diagnosis).toContain(`\n${stoppedAt('a.js', source, [2])}`);
  expect(judgedRunaway({ 'a.js': 'for (;;);' }).diagnosis).toBeOneOf([
    `${MAY_READ_FILE}\n${stoppedAt('a.js', 'for (;;);', [1])}`,
    // A disk that keeps no times of access cannot show that nothing was read.
    stoppedAt('a.js', 'for (;;);', [1]),
  ]);
});

/** Runs `code` from the second run on, which is the one for the line. The first loops on line 2. */
const inSecondRun = (code) => `${READ}
if (!fs.existsSync(__filename + '.ran')) for (fs.writeFileSync(__filename + '.ran', ''); ; );
${code}`;

/** Prints a stack as Node's dump would, with frames that are written in the forms of any runtime. */
const dumping = (...frames) =>
  `fs.writeSync(2, ${JSON.stringify(`KEYBOARD_INTERRUPT: .\n${frames.map((frame) => `  at ${frame}\n`).join('')}`)}.replaceAll('FILE', __filename));`;

test.for([
  ['ends in time when it is run again, whatever it prints', inSecondRun(dumping('FILE:3:1'))],
  ['does not answer the signal', `${READ}\nprocess.on('SIGINT', () => {}); for (;;);`],
])('a program that %s gets its verdict, and is told that there is no line', ([, source], context) => {
  needLinux(context);
  expect(judgedRunaway({ 'a.js': source }, { seconds: 2.5 })).toMatchObject({
    verdict: 'time-limit',
    diagnosis: NO_LINE,
  });
});

test('a program that is slow but ends in time when it is run again is stopped halfway in a third run', (context) => {
  needLinux(context);
  const source = inSecondRun('do for (let i = 0; i < 1e7; i++); while (process.cpuUsage().user < 1e6);');
  expect(judgedRunaway({ 'a.js': source }, { seconds: 2 }).diagnosis).toBe(stoppedAt('a.js', source, [3]));
});

test('TypeScript, whose lines the dump does not have, is told nothing', (context) => {
  needLinux(context);
  const files = { 'a.ts': `${READ}\ntype A = {\n};\nfor (;;);` };
  expect(judgedRunaway(files)).toMatchObject({ verdict: 'time-limit', diagnosis: null });
});

test.for([
  ["a name that holds a lambda's place", 'sort<(lambda at FILE:2:14)> /usr/include/stl_algo.h:9:1', 'at'],
  ["Python's unknown line", 'File "FILE", line ??? in solve', 'inside the call at'],
  ["Clang's unknown line", 'solve() FILE', 'inside the call at'],
  ["Kotlin's line past the end", 'MainKt.solve(FILE:99)', 'inside the call at'],
])('%s is not told as the place', ([, frame, where], context) => {
  needLinux(context);
  const source = inSecondRun(`${dumping(frame, 'FILE:1:1')} for (;;);`);
  expect(judgedRunaway({ 'a.js': source }).diagnosis).toBe(stoppedAt('a.js', source, [1], { where }));
});

test('an error in the extra run costs only the line', (context) => {
  needLinux(context);
  const patch = `const { openSync } = fs;
    fs.openSync = (path, flags, ...rest) => { if (flags === 'a') throw new Error('no'); return openSync(path, flags, ...rest); };`;
  const result = judgedRunaway({ 'a.js': NESTED }, { env: asIfOn('linux', patch) });
  expect(result).toMatchObject({ verdict: 'time-limit', diagnosis: NO_LINE });
});

test('the output limit holds for a program that prints on after the signal', (context) => {
  needLinux(context);
  const LOG = join(folder(), 'log');
  // It leaps past the limit, and then logs the size of its output until that has shrunk. It would not get a
  // variable whose name it spells out.
  const source = `${READ}
    process.on('SIGINT', () => {});
    fs.ftruncateSync(1, 2 ** 27);
    while (fs.writeSync(1, '1') && fs.fstatSync(1).size >= 2 ** 27);
    fs.writeFileSync(process.env['log'.toUpperCase()], 'emptied');`;
  expect(judgedRunaway({ 'a.js': source }, { seconds: 60, env: { LOG } }).verdict).toBe('output-limit');
  expect(read(LOG)).toBe('emptied');
});

test('as if on a Mac, the signal reaches the program and spares its shell', (context) => {
  needLinux(context);
  const { diagnosis } = judgedRunaway({ 'a.js': NESTED }, { seconds: 1.5, env: asIfOn('darwin') });
  expect(diagnosis).toBe(stoppedAt('a.js', NESTED, [4, 3, 6, 7]));
});
