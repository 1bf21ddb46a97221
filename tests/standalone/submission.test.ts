import { expect, test } from 'vitest';
import { solve } from '../../src/index.js';
import { inputText, outputText } from '../support/naive.js';
import { largeProblem, SAMPLE_IN, SAMPLE_PROBLEMS } from '../support/problems.js';
import { cli, folder, needOldNode, run } from '../support/process.js';

const submission = cli(['export', 'submission']).stdout;

test('is one small, readable file of plain ASCII', () => {
  expect(submission.length).toBeLessThanOrEqual(65_535);
  expect(submission).toMatch(/^[ -~\n]+$/);
  expect(submission).toContain('function seatGroups(');
  expect(submission.match(/require\(.*?\)/g)).toEqual(['require("fs")']);
});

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

test('takes the EOF error of a Windows pipe as the end', () => {
  const windows = `const fs = require('fs'), { readSync } = fs;
    fs.readSync = (...args) => {
      const count = readSync(...args);
      if (count === 0 && args[0] === 0) throw Object.assign(new Error('EOF'), { code: 'EOF' });
      return count;
    };`;
  const cwd = folder({ 'd.js': submission, 'windows.js': windows });
  const result = run(process.execPath, ['-r', './windows.js', 'd.js'], { cwd, input: SAMPLE_IN });
  expect(result).toMatchObject({ status: 0, stdout: outputText(SAMPLE_PROBLEMS.flatMap(solve)) });
});
