// The line at which a program breaks its limit, in the one language that needs no tool.
import { expect, test } from 'vitest';
import { SMALLEST } from '../support/judge.js';
import { cli, folder, needLinux } from '../support/process.js';

const NESTED = `require('fs').readFileSync(0);
function spin(depth) {
  if (depth > 0) return 1 + spin(depth - 1);
\tfor (;;);\t// \x1b[2J
}
const read = () => spin(2); // ${'long '.repeat(99)}
const solve = () => read();
const main = () => solve();
main();`;

test('the report ends with the line and four callers, of which a recursion is one', (context) => {
  needLinux(context);
  const args = ['judge', '--input', '-', '--time-limit', '1', 'my $& (1).js'];
  const { stdout } = cli(args, { cwd: folder({ 'my $& (1).js': NESTED }), input: SMALLEST });
  expect(
    stdout.split('\nDiagnosis:\n')[1],
  ).toBe(`  When it was stopped, the program was at my $& (1).js:4: for (;;); // \\x1b[2J
    called from my $& (1).js:3: if (depth > 0) return 1 + spin(depth - 1);
    called from my $& (1).js:6: const read = () => spin(2); // long long long long long long...
    called from my $& (1).js:7: const solve = () => read();
    called from my $& (1).js:8: const main = () => solve();
  A slow built-in call is seen only once it has ended, so the slow step may be on a line that ran shortly before.
  Seen on your input.
`);
});
