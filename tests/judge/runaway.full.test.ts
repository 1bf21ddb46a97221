// The small input after a broken limit, with real programs that wait out real limits.
import { describe, expect, test } from 'vitest';
import { judged, LOOP, node, ON_SAMPLE, PRINT_ANSWER, sh } from '../support/judge.js';
import { inputText } from '../support/naive.js';
import { largeProblem } from '../support/problems.js';
import { cli, folder, MAIN, need, needLinux, read } from '../support/process.js';

const UNFLUSHED = 'No output arrived, but what a stopped program has not flushed is lost.';

describe('a program that runs away from 2 groups on', () => {
  const TINY = '1\n2 2\n100 101\n';
  /** The arguments that judge such a program. Otherwise it prints nothing, which breaks no limit. */
  const runningAway = (seconds, runaway) => [
    ...['--time-limit', seconds],
    ...sh(`read t; while read n m && read rooms; do if [ $n -ge 2 ]; then ${runaway}; fi; done`),
  ];
  /** A case that differs from TINY in its rooms, so that there is little to search. */
  const onOneCase = (args, options) => cli(['judge', '--input', '-', ...args], { input: '1 2 2 101 100', ...options });

  test.for([
    ['time-limit', '0.4', LOOP, 'ran for more than 0.4 s of processor time'],
    [
      'memory-limit',
      '60',
      `exec "$0" -e 'for (all = []; ; ) all.push(Buffer.alloc(1e7, 1))'`,
      'used more than 512 MiB',
    ],
    ['output-limit', '60', 'exec yes', 'printed more than 64 MiB'],
  ])('gets %s, and saves an input that breaks the real limit', ([verdict, seconds, runaway, fault], context) => {
    needLinux(context);
    const cwd = folder();
    const { status, stdout } = onOneCase(['--json', '--save', 'bad.in', ...runningAway(seconds, runaway)], { cwd });
    const counterexample = { input: TINY, message: `the program ${fault}` };
    expect([status, JSON.parse(stdout)]).toMatchObject([1, { verdict, counterexample }]);
    expect(read(cwd, 'bad.in')).toBe(TINY);
  });

  test('is shown the start of an endless output', (context) => {
    need(context, 'sh');
    const program = runningAway('60', 'exec yes');
    expect(onOneCase(program).stdout).toContain(`\nThe start of your output:\n${'  y\n'.repeat(20)}  ...\nWhat is`);
    expect(JSON.parse(onOneCase(['--json', ...program]).stdout).counterexample.output).toBe('y\n'.repeat(32 * 1024));
  });

  test('is not told that it printed nothing, but that what it has not flushed is lost', (context) => {
    need(context, 'sh');
    expect(onOneCase(runningAway('0.4', LOOP)).stdout).toContain(
      `  100 101\n${UNFLUSHED}\nWhat is wrong:\n  time-limit: `,
    );
  });

  test('keeps the advice on a file that only the test has filled', (context) => {
    need(context, 'sh');
    const script = `read t; : >answer; [ $t = 1 ] || ${PRINT_ANSWER} >answer; ${LOOP}`;
    expect(judged([...ON_SAMPLE, '--time-limit', '0.3', ...sh(script)], { cwd: folder() })).toMatchObject({
      counterexample: { input: '1\n1 1\n100\n' },
      diagnosis: expect.stringContaining('but wrote to answer.'),
    });
  });
});

test.for([
  ['that has flushed some output is told nothing of buffers', `echo 1; ${LOOP}`, false],
  ['whose output is empty is told of buffers, also where no input is shown', LOOP, true],
])('a stopped program %s', ([, script, isTold], context) => {
  need(context, 'sh');
  const { stdout } = cli(['judge', '--input', '-', '--time-limit', '0.2', ...sh(script)], {
    input: inputText([largeProblem()]),
  });
  expect([stdout.includes('\ntime-limit: '), stdout.includes(UNFLUSHED)]).toEqual([true, isTold]);
});

test('a slow program gets no small input: the report names the test and its size, and --save writes it', (context) => {
  needLinux(context);
  const cwd = folder();
  // It is right, and spends 5 ms on every case. It also starts Node twice, which can take 0.6 s, so a low limit would
  // stop it on one room.
  const script = `const input = fs.readFileSync(0, 'utf8');
    fs.writeSync(2, 'got here');
    while (process.cpuUsage().user < 5000 * Number.parseInt(input));
    child_process.spawnSync(process.execPath, [process.argv[1]], { input, stdio: ['pipe', 1] });`;
  const [, report] = cli(['judge', '--save', 'bad.in', ...node(script), MAIN], { cwd }).stdout.split('\n\n');
  expect(report.split('\n')).toEqual([
    expect.stringMatching(/^time-limit: /),
    'The test: m = 1, in every digit width (1000 cases, 1000 rooms). To get it, run cf2111d gen 03-one-room',
    'The failing input is saved in bad.in.',
    UNFLUSHED,
    'Your stderr:',
    '  got here',
    '',
  ]);
  expect(read(cwd, 'bad.in')).toBe(cli(['gen', '03-one-room']).stdout);
});

test('a broken limit on an input of your own names that input and its size', (context) => {
  need(context, 'sh');
  const cwd = folder({ 'large.in': inputText([largeProblem()]) });
  expect(cli(['judge', '--input', 'large.in', '--time-limit', '0.2', ...sh(LOOP)], { cwd }).stdout).toContain(
    '\nThe test: large.in (1 case, 100000 rooms).\n',
  );
});
