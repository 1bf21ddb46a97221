import { expect, test } from 'vitest';
import { solve } from '../../src/index.js';
import { inputText, outputText } from '../support/naive.js';
import { largeProblem, SAMPLE_PROBLEMS } from '../support/problems.js';
import { cli, folder, needOldNode, run } from '../support/process.js';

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
