import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { cli, MAIN, need, needLinux, run } from '../support/process.js';

test('the README shows what judge really prints', (context) => {
  need(context, 'g++');
  const [, args, shown] = readFileSync('README.md', 'utf8').match(/^\$ npx cf2111d (judge .*)\n([^`]*)```/m);
  const withoutFigures = (text) => text.replace(/ +\d+ ms +\S+ MiB/g, '');
  expect(withoutFigures(cli(args.split(' ')).stdout)).toBe(withoutFigures(shown));
});

test('progress and colour appear only at a terminal, and colour not under NO_COLOR', (context) => {
  needLinux(context);
  const atTerminal = (NO_COLOR) =>
    run(need(context, 'script'), ['-qec', '"$NODE" "$MAIN" judge -- true', '/dev/null'], {
      env: { ...process.env, NODE: process.execPath, MAIN, TERM: 'xterm', NO_COLOR },
    }).stdout;
  expect(atTerminal('')).toContain('\x1b[31mpresentation-error');
  expect(atTerminal('1')).toContain('running test 1 of');
  expect(atTerminal('1')).not.toContain('\x1b[31m');
  expect(cli(['judge', '--', 'true']).stdout).not.toContain('\x1b');
});
