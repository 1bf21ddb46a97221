import { spawn } from 'node:child_process';
import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import {
  compute,
  DEEP_STACK,
  judged,
  judgedFile,
  LOOP,
  limitedTo,
  ON_STDIN,
  PRINT_ANSWER,
  printingAnswer,
  SMALLEST,
} from '../../support/judge.js';
import { asIfOn, folder, need, needLinux, run } from '../../support/process.js';

test('a program is accepted while it shares its core with four others', (context) => {
  needLinux(context);
  const [, core] = readFileSync('/proc/self/status', 'utf8').match(/Cpus_allowed_list:\s*(\d+)/);
  const pinned = ['-c', core];
  for (let i = 0; i < 4; i++) {
    // Detached, as the program is, because Linux may give each detached group one share of a core.
    const rival = spawn(need(context, 'taskset'), [...pinned, 'sh', '-c', LOOP], { detached: true });
    onTestFinished(() => rival.kill());
  }
  const program = `taskset ${pinned.join(' ')} ${compute(400)}; ${PRINT_ANSWER}`;
  expect(limitedTo(0.6, program).verdict).toBe('accepted');
});

test('a FILE and a COMMAND both get the large stack', (context) => {
  needLinux(context);
  const files = { 'a.c': printingAnswer(DEEP_STACK) };
  const cwd = folder(files);
  expect(judgedFile(files, {}, cwd)).toMatchObject({ verdict: 'accepted', diagnosis: null });
  expect(run(need(context, 'gcc'), ['a.c'], { cwd }).status).toBe(0);
  expect(judged([...ON_STDIN, '--', './a.out'], { cwd, input: SMALLEST }).verdict).toBe('accepted');
});

test.for([
  ['kill -SEGV $$', 'was killed by SIGSEGV'],
  ['exit 139', 'exited with code 139'],
])('with bash as /bin/sh, after %s, the program %s', ([script, ending], context) => {
  needLinux(context);
  const shell = join(folder(), 'sh');
  symlinkSync(need(context, 'bash'), shell);
  const patch = `const processes = require('child_process'), { spawn } = processes;
    processes.spawn = (file, ...rest) => spawn(file === '/bin/sh' ? '${shell}' : file, ...rest);`;
  expect(limitedTo(60, script, { env: asIfOn('linux', patch) }).message).toBe(`the program ${ending}`);
});

test('the time of an orphan counts', (context) => {
  needLinux(context);
  need(context, 'setsid');
  expect(limitedTo(0.5, `(setsid sh -c '${LOOP}' &); sleep 999`).message).toContain('processor time');
});
