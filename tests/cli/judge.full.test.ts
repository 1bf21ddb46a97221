import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { judgedAtTerminal, rightCpp, sh } from '../support/judge.js';
import { inputText } from '../support/naive.js';
import { cli, folder, need, needCpp23, runAtTerminal } from '../support/process.js';

test('the README shows what judge really prints', (context) => {
  need(context, 'g++');
  const [, args, shown] = readFileSync('README.md', 'utf8').match(/^\$ npx cf2111d (judge .*)\n([^`]*)```/m);
  const withoutFigures = (text) => text.replace(/ +\d+ ms +\S+ MiB/g, '');
  expect(withoutFigures(cli(args.split(' ')).stdout)).toBe(withoutFigures(shown));
});

test('progress and colour appear only at a terminal, and colour not under NO_COLOR', (context) => {
  const atTerminal = (NO_COLOR) =>
    runAtTerminal(context, '"$NODE" "$MAIN" judge -- true', {
      env: { ...process.env, TERM: 'xterm', NO_COLOR },
    }).stdout;
  expect(atTerminal('')).toContain('\x1b[31mpresentation-error');
  expect(atTerminal('1')).toContain('running test 1 of');
  expect(atTerminal('1')).not.toContain('\x1b[31m');
  expect(cli(['judge', '--', 'true']).stdout).not.toContain('\x1b');
});

test('an input too long to print is followed by no rows', (context) => {
  need(context, 'sh');
  const input = inputText([{ groups: 1, rooms: Array.from({ length: 60 }, (_, i) => 100 + i) }]);
  const { stdout } = cli(['judge', '--input', '-', ...sh('[ "$(cat)" != "$INPUT" ]')], {
    input,
    env: { ...process.env, INPUT: input.trim() },
  });
  expect(stdout).toContain('1 case with 1 group and 60 rooms: too long to print.');
  expect(stdout).not.toMatch(/Your output|An optimal answer/);
});

describe('while the other standards of C++ are tried', () => {
  const CLEAR = '\r\x1b[K';

  /** The progress line that shows the error, and what stays on the screen. */
  function shown(context, files, columns) {
    needCpp23(context);
    const sent = judgedAtTerminal(context, Object.keys(files)[0], { cwd: folder(files), columns });
    const report = sent.split('\r\n').map((line) => line.split(CLEAR).at(-1));
    return { progress: sent.split(CLEAR).find((text) => text.startsWith('as C++')), report: report.join('\n') };
  }

  test.for([
    [
      'a typo',
      '\nint main() { sorte(); }',
      /^as C\+\+17: my file\.cpp:2:14: error: .*sorte.*; trying C\+\+20 and 23\.\.\.$/,
    ],
    ['a typo in a bundled file', '#line 40 "main.cpp"\noops', /^as C\+\+17: main\.cpp:40:1: error: /],
    ['a typo in newer code', 'int main() { 1 <=> ; }', /^as C\+\+20: my file\.cpp:1:\d+: error: .*C\+\+23 and 17/],
    [
      "an error in a library's template",
      '#include <algorithm>\nstruct S {} s[2];\nint main() { std::max(s[0], s[1]); }',
      /^as C\+\+17: my file\.cpp:3:\d+: error: /,
    ],
    ["the linker's error", 'void missing(); int main() { missing(); }', /undefined reference.*missing/],
  ])('a terminal shows %s, and clears it for the report', ([, source, expected], context) => {
    const { progress, report } = shown(context, { 'my file.cpp': source });
    expect(progress).toMatch(expected);
    expect(report).toMatch(/^compile-error\n/);
    expect(report).not.toContain('trying');
  });

  test('the error of a right program leaves no trace', (context) => {
    const { progress, report } = shown(context, { 'a.cpp': rightCpp('char8_t letter;') });
    expect(progress).toContain('char8_t');
    expect(report).toMatch(/^.*accepted\n\naccepted on this input\n$/);
  });

  test("the line stays text, and within the terminal's width", (context) => {
    expect(shown(context, { 'a\x1b[2J.cpp': 'oops' }, 30).progress).toBe('as C++17: a\\x1b[2J.cpp:1:1: e');
    // Each of these signs takes two columns.
    expect(shown(context, { '解答解答解答.cpp': 'oops' }, 20).progress).toBe('as C++17: 解答解答');
  });

  test('a pipe and --json get no such line', (context) => {
    need(context, 'g++');
    const cwd = folder({ 'a.cpp': 'oops' });
    for (const options of [[], ['--json']]) {
      const { stdout, stderr } = cli(['judge', ...options, 'a.cpp'], { cwd });
      expect(stdout).toContain('compile-error');
      expect(stdout + stderr).not.toContain('as C++');
    }
  });
});
