import { expect, test } from 'vitest';
import { solve } from '../../src/index.js';
import { inputText, outputText } from '../support/naive.js';
import { largeProblem, SAMPLE_PROBLEMS } from '../support/problems.js';
import { cli, folder, need, needOldNode, run } from '../support/process.js';

test('runs under Node 15.8.0, on the sample and on a largest input', (context) => {
  const node = needOldNode(context);
  expect(run(node, ['--version']).stdout).toBe('v15.8.0\n');
  const cwd = folder();
  cli(['export', 'submission', '-o', 'd.js'], { cwd });
  for (const problems of [SAMPLE_PROBLEMS, [largeProblem()]]) {
    const { status, stdout, stderr } = run(node, ['d.js'], {
      cwd,
      input: inputText(problems).replaceAll('\n', '\r\n'),
    });
    expect([status, stderr, stdout === outputText(problems.flatMap(solve))]).toEqual([0, '', true]);
  }
});

test('loses no byte on slow, non-blocking pipes', (context) => {
  const submission = cli(['export', 'submission']).stdout;
  const problem = largeProblem(20_000);
  // Opening Node's own streams makes both descriptors non-blocking.
  const cwd = folder({ 'd.js': submission, 'a.in': inputText([problem]), 'open.js': 'process.stdin; process.stdout' });
  const script = '(head -c 99 a.in; sleep 0.5; tail -c +100 a.in) | "$0" -r ./open.js d.js | (sleep 1; cat)';
  const { stdout } = run(need(context, 'sh'), ['-c', script, process.execPath], { cwd });
  expect(stdout === outputText(solve(problem))).toBe(true);
});
