import { expect, test } from 'vitest';
import { solve } from '../../src/index.js';
import { inputText, outputText } from '../support/naive.js';
import { largeProblem, SAMPLE_IN, SAMPLE_PROBLEMS } from '../support/problems.js';
import { cli, folder, run } from '../support/process.js';

const submission = cli(['export', 'submission']).stdout;

test('is one small, readable file of plain ASCII', () => {
  expect(submission.length).toBeLessThanOrEqual(65_535);
  expect(submission).toMatch(/^[ -~\n]+$/);
  expect(submission).toContain('function seatGroups(');
  expect(submission.match(/require\(.*?\)/g)).toEqual(["require('fs')"]);
  expect(submission.match(/^function (\w+)/m)[1]).toBe('seatGroups');
  expect(submission).not.toContain('fstat');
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

test('takes any bytes that are not digits as a gap, and an input of any length', () => {
  const cwd = folder({ 'd.js': submission });
  for (const problems of [SAMPLE_PROBLEMS, [largeProblem(250_000)]]) {
    const input = `\ufeff${inputText(problems).trim().replaceAll(' ', ', ')}`;
    expect(run(process.execPath, ['d.js'], { cwd, input }).stdout === outputText(problems.flatMap(solve))).toBe(true);
  }
});
