import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ANSWER, judgedFile, printingAnswer } from '../../support/judge.js';
import { asIfOn, folder, need, pathWith, run, STUB, scripts } from '../../support/process.js';

test('the real tool is found behind a stub', (context) => {
  need(context, 'gcc');
  const PATH = pathWith(scripts({ gcc: STUB }));
  expect(judgedFile({ 'a.c': printingAnswer() }, { PATH }).verdict).toBe('accepted');
});

test('CXX and CC choose the compiler, with arguments or with spaces in its path', (context) => {
  need(context, 'g++');
  const source = printingAnswer('CHOSEN;');
  expect(judgedFile({ 'a.cpp': source }, { CXX: 'g++ -DCHOSEN' }).verdict).toBe('accepted');
  const CC = join(scripts({ 'my cc': 'exec gcc -DCHOSEN "$@"' }), 'my cc');
  expect(judgedFile({ 'a.c': source }, { CC }).verdict).toBe('accepted');
  expect(() => judgedFile({ 'a.cpp': source }, { CXX: 'g++-99' })).toThrow('without g++-99, which CXX names');
});

test("an app from Windows' Store is found, though it cannot be looked at", (context) => {
  const PATH = folder();
  symlinkSync(
    run(need(context, 'python3'), ['-c', 'import sys; print(sys.executable)']).stdout.trim(),
    join(PATH, 'python.exe'),
  );
  const blind = `const { statSync } = fs;
    fs.statSync = (path, ...rest) => { if (/python.exe$/.test(path)) throw new Error('EACCES'); return statSync(path, ...rest); };
    fs.existsSync = () => false;`;
  expect(judgedFile({ 'a.py': `print("${ANSWER}")` }, { ...asIfOn('win32', blind), PATH }).verdict).toBe('accepted');
});
