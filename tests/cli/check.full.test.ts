import { resolve } from 'node:path';
import { describe, expect, test } from 'vitest';
import { SAMPLE_IN, SAMPLE_OUT } from '../support/problems.js';
import { folder, runAtTerminal } from '../support/process.js';

describe('at a terminal', () => {
  const OK = 'ok optimal in 3 cases\n';
  const unchecked = (name) => `cf2111d: ${name} was not checked, since check takes one OUTPUT\n`;

  function shown(context, command) {
    const { status, stdout } = runAtTerminal(context, `"$NODE" ${command}`, {
      cwd: folder({ in: SAMPLE_IN, 'anna.out': SAMPLE_OUT, 'boris.out': '' }),
      env: { ...process.env, CHECKER: resolve('dist/checker.cjs') },
    });
    return [status, stdout.replaceAll('\r\n', '\n')];
  }

  test.for([
    ['in *.out', 0, OK + unchecked('boris.out')],
    ['--testset tests in *.out --group 1', 0, OK + unchecked('boris.out')],
    ['in anna.out \x1b\\[2J.out', 0, OK + unchecked('\\x1b[2J.out')],
    [
      'in gone.out anna.out',
      2,
      `wrong output format cannot read gone.out: no such file or folder\n${unchecked('anna.out')}`,
    ],
    [
      'in *.out clara.out',
      0,
      'cf2111d: boris.out and clara.out were not checked, since check takes one OUTPUT; the verdict is now in clara.out\n',
    ],
  ])('check %j names the file that it did not check', ([args, status, text], context) => {
    expect(shown(context, `"$MAIN" check ${args}`)).toEqual([status, text]);
  });

  test.for([
    ['"$MAIN" check in anna.out', 0, OK],
    ['"$MAIN" check in anna.out ./anna.out', 0, OK],
    ['"$MAIN" check in anna.out anna.ans', 0, OK],
    ['"$MAIN" check in - answer <anna.out', 0, OK],
    ['"$MAIN" check in *.out report', 0, ''],
    ['"$MAIN" check in *.out clara.out -appes', 0, ''],
    ['"$MAIN" check in *.out clara.out | cat', 0, ''],
    ['"$MAIN" check in *.out | cat', 0, OK],
    ['"$MAIN" check in *.out 2>log; cat log', 0, OK],
    ['"$MAIN" check gone *.out', 3, 'FAIL cannot read gone: no such file or folder\n'],
    ['"$MAIN" check --kattis in boris.out . <anna.out', 42, ''],
    ['"$CHECKER" in *.out', 0, OK],
  ])('%s adds nothing', ([command, status, text], context) => {
    expect(shown(context, command)).toEqual([status, text]);
  });
});
