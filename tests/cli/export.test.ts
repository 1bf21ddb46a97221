import { expect, test } from 'vitest';
import { cli } from '../support/process.js';

test.each([
  [[], 'export needs to know what to write'],
  [['polygon'], 'cannot export "polygon"'],
])('%j is a wrong call', (args, fault) => {
  const stderr = `cf2111d: ${fault}; expected submission, hydro or kattis\n`;
  expect(cli(['export', ...args])).toMatchObject({ status: 2, stdout: '', stderr });
});

test('the help gives each default beside its choice', () => {
  expect(cli(['export', '--help']).stdout).toMatch(
    /^ {2}submission .*standard output\n {2}hydro .*cf2111d-hydro\.zip\n {2}kattis .*cf2111d\.zip$/m,
  );
});
