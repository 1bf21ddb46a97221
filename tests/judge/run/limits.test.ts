import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { launchOnPosix } from '../../../src/judge/run/posix.js';
import { judged, LOOP, limitedTo, PRINT_ANSWER, SMALLEST, sh } from '../../support/judge.js';
import { asIfOn, folder, MAIN, needLinux, pathWith, scripts } from '../../support/process.js';

describe('on Linux', () => {
  test.for([
    ['an endless loop', LOOP, 'processor time'],
    ['a program that only waits', 'sleep 999', 'waiting'],
  ])('%s is stopped, and told why', ([, script, reason], context) => {
    needLinux(context);
    expect(limitedTo(0.1, script)).toMatchObject({ verdict: 'time-limit', message: expect.stringContaining(reason) });
  });

  test('a program may wait for three times its limit, and no longer', async (context) => {
    needLinux(context);
    const HOUR_MS = 3_600_000;
    const launched = await launchOnPosix({ command: ['sleep', '999'] }, 'ignore', 'ignore', HOUR_MS);
    const overstays = [2.99, 3.01].map((factor) => launched.hasOverstayed(factor * HOUR_MS));
    launched.stop();
    expect(overstays).toEqual([false, true]);
  });

  test("the system's own limit on time is far above ours", (context) => {
    needLinux(context);
    const { counterexample } = judged(['--input', '-', ...sh('ulimit -S -t; ulimit -H -t')], { input: SMALLEST });
    expect(counterexample.output).toBe('25\n50\n');
  });

  test("the system's signal for that limit is a time-out, and no crash", (context) => {
    needLinux(context);
    expect(limitedTo(60, 'read line; kill -XCPU $$').verdict).toBe('time-limit');
  });

  test('the memory limit is 512 MiB', (context) => {
    needLinux(context);
    // Node itself takes about 40 MiB. The larger program stays until it has been seen.
    const holding = (mebibytes, ms) =>
      `"$0" -e 'b = Buffer.alloc(${mebibytes} << 20, 1); setTimeout(() => b, ${ms})'; ${PRINT_ANSWER}`;
    expect(limitedTo(60, holding(400, 100)).verdict).toBe('accepted');
    expect(limitedTo(60, holding(513, 30_000))).toMatchObject({
      verdict: 'memory-limit',
      message: 'the program used more than 512 MiB',
    });
  });

  test.for([
    ['kill -SEGV $$', 'was killed by SIGSEGV'],
    ['exit 139', 'exited with code 139'],
    ['no-such-command', 'exited with code 127'],
  ])('after %s, the program %s', ([script, ending], context) => {
    needLinux(context);
    expect(limitedTo(60, script)).toMatchObject({ verdict: 'runtime-error', message: `the program ${ending}` });
  });
});

// Wine shows the rest, in tests/systems.
describe('as if on Windows', () => {
  function onWindows(context, patch = '') {
    needLinux(context);
    const cwd = folder();
    const PATH = pathWith(scripts({ taskkill: 'echo >>"$KILLS"; exit 1' }));
    return { cwd, env: { ...asIfOn('win32', patch), PATH, KILLS: join(cwd, 'kills') } };
  }
  const lines = ({ cwd }, name) => (existsSync(join(cwd, name)) ? readFileSync(join(cwd, name)).length : 0);

  test('a loop is stopped though taskkill fails, and is run once more before it counts', (context) => {
    const options = onWindows(context);
    expect(limitedTo(0.1, LOOP, options).verdict).toBe('time-limit');
    // Twice on the test, and twice on the smallest input.
    expect(lines(options, 'kills')).toBe(4);
  });

  test('a time-out that does not repeat does not count', (context) => {
    // The watcher's clock stands still until the first run hangs, and stops again after 3 s. So that run must pass the
    // limit of 2 s and the second cannot, however busy the machine is.
    const clock = `const realTimeout = setTimeout;
      let now = 0;
      if (process.send) {
        performance.now = () => now;
        setTimeout = (action, ms) => realTimeout(() => { if (fs.existsSync('hung') && now < 3000) now += ms; action(); }, 1);
      }`;
    const options = onWindows(context, clock);
    const script = `echo >>runs; [ -e hung ] || { : >hung; exec sleep 999; }; ${PRINT_ANSWER}`;
    expect(limitedTo(2, script, options).verdict).toBe('accepted');
    expect(lines(options, 'runs')).toBe(2);
  });

  test('no pid is killed after its process has ended', (context) => {
    const options = onWindows(context);
    expect(limitedTo(60, PRINT_ANSWER, options).verdict).toBe('accepted');
    expect(lines(options, 'kills')).toBe(0);
  });

  test('files that cannot be removed do not cost the verdict', (context) => {
    const locked = "fs.rmSync = () => { throw Object.assign(new Error('EBUSY'), { code: 'EBUSY' }); };";
    expect(limitedTo(60, PRINT_ANSWER, onWindows(context, locked)).verdict).toBe('accepted');
  });

  test('Ctrl-C exits with 130', async (context) => {
    const options = onWindows(context);
    const judge = spawn(
      process.execPath,
      [MAIN, 'judge', '--time-limit', '999', ...sh(`echo >ready; ${LOOP}`)],
      options,
    );
    await vi.waitFor(() => expect(lines(options, 'ready')).toBe(1), 60_000);
    judge.kill('SIGINT');
    expect(await once(judge, 'exit')).toEqual([130, null]);
  });
});
