import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import {
  DEEP_STACK,
  judged,
  judgedFile,
  ON_SAMPLE,
  ON_STDIN,
  PRINT_ANSWER,
  printingAnswer,
  SMALLEST,
  sh,
} from '../../support/judge.js';
import { asIfOn, folder, MAIN, need, needLinux, pathWith, run, scripts } from '../../support/process.js';

/** A shell command that uses this much processor time, however busy the machine is. */
const compute = (ms) => `"$0" -e 'while (Object.values(process.cpuUsage()).reduce((a, b) => a + b) < ${1000 * ms});'`;
const LOOP = 'while :; do :; done';

const limitedTo = (seconds, script, options) =>
  judged([...ON_SAMPLE, '--time-limit', String(seconds), ...sh(script)], options).tests[0];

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

  test('the time of an orphan counts', (context) => {
    needLinux(context);
    expect(limitedTo(0.5, `(setsid sh -c '${LOOP}' &); sleep 999`).message).toContain('processor time');
  });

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
    expect(lines(options, 'kills')).toBe(2);
  });

  test('a time-out that does not repeat does not count', (context) => {
    // The first start is made to look an hour long, so the limit can be far from what the second needs.
    const clock = `const now = performance.now.bind(performance);
      performance.now = () => now() + (fs.existsSync('started') ? 3.6e6 : 0);`;
    const script = `[ -e started ] || { sleep 0.3; touch started; ${LOOP}; }; ${PRINT_ANSWER}`;
    expect(limitedTo(60, script, onWindows(context, clock)).verdict).toBe('accepted');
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
