import { spawn } from 'node:child_process';
import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import {
  ANSWER,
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
import { asIfOn, folder, MAIN, need, needLinux, needPathIn, pathWith, run, scripts } from '../../support/process.js';

describe.each(['linux', 'darwin'])('on %s', (platform) => {
  const limited = (context, seconds, script) => {
    needLinux(context);
    return limitedTo(seconds, script, { env: asIfOn(platform) });
  };

  test('timeMs is processor time', (context) => {
    const { verdict, timeMs } = limited(context, 60, `sleep 1; ${compute(300)}; ${PRINT_ANSWER}`);
    expect([verdict, timeMs >= 280 && timeMs < 1000]).toEqual(['accepted', true]);
  });

  test('a program that only waits is stopped, and told so', (context) => {
    expect(limited(context, 0.1, 'sleep 999')).toMatchObject({
      verdict: 'time-limit',
      message: expect.stringContaining('waiting'),
    });
  });

  test("the children's time counts", (context) => {
    const script = `${compute(300)} & ${compute(300)}; wait; ${PRINT_ANSWER}`;
    expect(limited(context, 0.5, script).verdict).toBe('time-limit');
  });

  test('an endless loop is stopped', (context) => expect(limited(context, 0.4, LOOP).verdict).toBe('time-limit'));
});

describe('on Linux', () => {
  test('sleeping past the limit is no fault', (context) => {
    needLinux(context);
    expect(limitedTo(1, `sleep 1.1; ${PRINT_ANSWER}`).verdict).toBe('accepted');
  });

  test('a pause of the judge, as after Ctrl-Z, is not held against the program', (context) => {
    needLinux(context);
    // The program stops the process that watches it, its shell's parent, for longer than it may wait.
    const watcher = '$(cut -d " " -f 4 /proc/$PPID/stat)';
    const script = `kill -STOP ${watcher}; sleep 2; kill -CONT ${watcher}; sleep 0.1; ${PRINT_ANSWER}`;
    expect(limitedTo(0.5, script).verdict).toBe('accepted');
  });
});

/** Starts each rival on one core, for the rest of the test. Returns the words that put a command on that core too. */
function onBusyCore(context, ...rivals) {
  needLinux(context);
  const [, core] = readFileSync('/proc/self/status', 'utf8').match(/Cpus_allowed_list:\s*(\d+)/);
  for (const command of rivals) {
    // Detached, as the program is, because Linux may give each detached group one share of a core.
    const rival = spawn(need(context, 'taskset'), ['-c', core, ...command], { detached: true });
    onTestFinished(() => rival.kill());
  }
  return `taskset -c ${core}`;
}

test('a program is accepted while it shares its core with four others', (context) => {
  const pinned = onBusyCore(context, ...Array(4).fill(['sh', '-c', LOOP]));
  expect(limitedTo(0.6, `${pinned} ${compute(400)}; ${PRINT_ANSWER}`).verdict).toBe('accepted');
});

describe("beside a process whose time Linux's ticks charge to the program", () => {
  function besideThief(context) {
    needLinux(context);
    const thief = join(folder(), 'thief');
    expect(run(need(context, 'gcc'), ['-o', thief, 'tests/judge/run/tick-thief.c']).status).toBe(0);
    return onBusyCore(context, [thief]);
  }

  test('an endless loop gets time-limit', (context) => {
    expect(limitedTo(4.5, `read line; exec ${besideThief(context)} sh -c '${LOOP}'`).verdict).toBe('time-limit');
  });

  test('a program just within the limit is accepted', (context) => {
    expect(limitedTo(4.5, `${besideThief(context)} ${compute(4200)} && ${PRINT_ANSWER}`).verdict).toBe('accepted');
  });
});

test('a FILE and a COMMAND both get the large stack', (context) => {
  needLinux(context);
  const files = { 'a.c': printingAnswer(DEEP_STACK) };
  const cwd = folder(files);
  expect(judgedFile(files, {}, cwd)).toMatchObject({ verdict: 'accepted', diagnosis: null });
  expect(run(need(context, 'gcc'), ['a.c'], { cwd }).status).toBe(0);
  expect(judged([...ON_STDIN, '--', './a.out'], { cwd, input: SMALLEST }).verdict).toBe('accepted');
});

describe.for([
  ['an old CPython', (context) => needPathIn(context, 'OLD_PYTHON')],
  ['PyPy', (context) => need(context, 'pypy3')],
])('under %s, a deep recursion', ([, find]) => {
  function verdictOf(context, start) {
    needLinux(context);
    const source = `import sys, threading
sys.setrecursionlimit(10**6)
def depth(n): return n and 1 + depth(n - 1)
def main(): depth(100000); print("${ANSWER}")
${start}`;
    const PATH = pathWith(scripts({ python3: `exec '${find(context)}' "$@"` }));
    return judgedFile({ 'a.py': source }, { PATH }).verdict;
  }

  test('crashes, as it does by hand', (context) => expect(verdictOf(context, 'main()')).toBe('runtime-error'));

  test('works in a thread with a stack size of its own', (context) => {
    const start = 'threading.stack_size(1 << 27); threading.Thread(target=main).start()';
    expect(verdictOf(context, start)).toBe('accepted');
  });
});

test.for([
  ['4m', 'one-line.js'],
  ['4m', 'plain.cpp'],
  ['200k', 'plain.cpp'],
  ['4k', 'by-floor.py'],
])('with a temporary disk of %s, the right %s gets no verdict', ([size, name], context) => {
  needLinux(context);
  const env = { ...process.env, TMPDIR: folder() };
  const mount = `mount -t tmpfs -o size=${size} none "$TMPDIR" && exec "$@"`;
  const onDisk = (...command) =>
    run('unshare', ['--map-root-user', '--mount', 'sh', '-c', mount, 'sh', ...command], { env });
  need(context, 'the right to mount a disk', onDisk('true').status === 0);
  const { status, stdout, stderr } = onDisk(process.execPath, MAIN, 'judge', `solutions/accepted/${name}`);
  expect([status, stderr]).toEqual([2, expect.stringMatching(/^cf2111d: cannot .*: the disk is full\n$/)]);
  expect(stdout).toMatch(/^(.* accepted\n)*$/);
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
