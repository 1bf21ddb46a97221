import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { constants } from 'node:os';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { launchOnPosix } from '../../../src/judge/run/posix.js';
import { judged, LOOP, sh } from '../../support/judge.js';
import { folder, MAIN, need, needLinux } from '../../support/process.js';

const isRunning = (pid) => existsSync(`/proc/${pid}`) && !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, 'utf8'));

describe('unruly programs', () => {
  // It ignores SIGTERM, and starts one child in its process group and one that leaves it and loses its parent.
  const FAMILY = `trap '' TERM; sleep 99 & echo $! >> pids; (setsid sleep 99 & echo $! >> pids); echo $$ >> pids; touch ready; wait`;

  async function startJudging(cwd, TMPDIR) {
    const args = [MAIN, 'judge', '--time-limit', '999', ...sh(FAMILY)];
    const judge = spawn(process.execPath, args, { cwd, env: { ...process.env, TMPDIR } });
    await vi.waitFor(() => expect(existsSync(join(cwd, 'ready'))).toBe(true), 60_000);
    return judge;
  }

  function expectNoProcess(cwd, runs = 1) {
    const pids = readFileSync(join(cwd, 'pids'), 'utf8').trim().split('\n');
    expect(pids).toHaveLength(3 * runs);
    return vi.waitFor(() => expect(pids.filter(isRunning)).toEqual([]), 10_000);
  }

  function expectNoTrace(cwd, temporary, runs = 1) {
    expect(readdirSync(temporary)).toEqual([]);
    return expectNoProcess(cwd, runs);
  }

  test('a time-out leaves nothing behind', async (context) => {
    needLinux(context);
    const [cwd, TMPDIR] = [folder(), folder()];
    expect(judged(['--time-limit', '0.5', ...sh(FAMILY)], { cwd, env: { ...process.env, TMPDIR } }).verdict).toBe(
      'time-limit',
    );
    // It runs on the test, and on the smallest input.
    await expectNoTrace(cwd, TMPDIR, 2);
  });

  test.for(['SIGINT', 'SIGTERM'])('%s leaves nothing behind', async (signal, context) => {
    needLinux(context);
    const [cwd, TMPDIR] = [folder(), folder()];
    const judge = await startJudging(cwd, TMPDIR);
    judge.kill(signal);
    expect(await once(judge, 'exit')).toEqual([null, signal]);
    await expectNoTrace(cwd, TMPDIR);
  });

  test('Ctrl-C leaves nothing behind while a program is asked for its stack, and ignores that', async (context) => {
    needLinux(context);
    need(context, 'python3');
    const [cwd, TMPDIR] = [folder(), folder()];
    const pids = join(cwd, 'pids');
    // It would not get a variable whose name it spells out.
    const source = `import os, signal
signal.signal(signal.SIGTERM, lambda *_: open(os.environ["pids".upper()], "w").write(str(os.getpid())))
input()
while True: pass`;
    writeFileSync(join(cwd, 'a.py'), source);
    const args = [MAIN, 'judge', '--time-limit', '0.5', 'a.py'];
    const judge = spawn(process.execPath, args, { cwd, env: { ...process.env, TMPDIR, PIDS: pids } });
    await vi.waitFor(() => expect(readFileSync(pids, 'utf8')).not.toBe(''), 60_000);
    judge.kill('SIGINT');
    expect(await once(judge, 'exit')).toEqual([null, 'SIGINT']);
    expect(readdirSync(TMPDIR)).toEqual([]);
    await vi.waitFor(() => expect(isRunning(readFileSync(pids, 'utf8'))).toBe(false), 10_000);
  });

  test('a judge that is killed outright leaves no process behind', async (context) => {
    needLinux(context);
    const cwd = folder();
    const judge = await startJudging(cwd, folder());
    judge.kill('SIGKILL');
    await expectNoProcess(cwd);
  });

  test.for([
    ['an endless loop', ''],
    ['one that ignores SIGXCPU, as Go does,', "trap '' XCPU;"],
  ])('%s ends though nobody watches it any more', async ([, trap], context) => {
    needLinux(context);
    const { child, stop } = await launchOnPosix({ command: ['sh', '-c', trap + LOOP] }, 'ignore', 'ignore', 100);
    onTestFinished(stop);
    const [exitCode] = await once(child, 'exit');
    expect(exitCode).toBe(128 + (trap ? constants.signals.SIGKILL : constants.signals.SIGXCPU));
  });

  test.for([
    ['floods stderr', '1', 'yes >&2', 'time-limit'],
    ['prints for ever', '60', 'yes', 'output-limit'],
    [
      'leaves the memory to its children',
      '60',
      'for i in 1 2; do "$0" -e "b = Buffer.alloc(3e8, 1); setTimeout(() => b, 1e5)" & done; wait',
      'memory-limit',
    ],
  ])('one that %s', ([, seconds, script, verdict], context) => {
    needLinux(context);
    expect(judged(['--time-limit', seconds, ...sh(script)]).verdict).toBe(verdict);
  });
});
