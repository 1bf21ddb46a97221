import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { ANSWER, judged, LOOP, node, ON_SAMPLE, PRINT_ANSWER, SMALLEST, sh } from '../support/judge.js';
import { inputText } from '../support/naive.js';
import { largeProblem, SAMPLE_IN, utf16le } from '../support/problems.js';
import { cli, folder, need } from '../support/process.js';

test('a crash shows both ends of stderr as text, and --save writes the input', () => {
  const cwd = folder();
  const crash =
    'require("fs").writeSync(2, "first\\n" + "noise\\n".repeat(5000) + "last \\x1b[31m words"); process.exit(7)';
  const { status, stdout } = cli(['judge', '--save', 'bad.in', ...node(crash)], { cwd });
  expect(status).toBe(1);
  expect(stdout).toContain('runtime-error: the program exited with code 7');
  expect(stdout).toContain('Your stderr:\n  first\n');
  expect(stdout.endsWith('  noise\n  last \\x1b[31m words\n')).toBe(true);
  expect(stdout.split('\n').length).toBeLessThan(40);
  expect(readFileSync(join(cwd, 'bad.in'), 'utf8')).toBe('1\n1 1\n100\n');
});

test('the time limit is 2.5 s unless another is given', () => {
  expect(cli(['judge', '--help']).stdout).toMatch(/--time-limit <SECONDS>[^-]*\(default:\s+2\.5\)/);
});

test('a command gets its arguments with no shell between', () => {
  const { counterexample } = judged([...node('console.log(process.argv[1])'), '$HOME;*']);
  expect(counterexample).toEqual({
    input: '1\n1 1\n100\n',
    output: '$HOME;*\n',
    message: expect.stringContaining('$HOME;*'),
    stderr: '',
  });
});

test('a wrong answer shows what the program wrote to stderr on the small input', (context) => {
  need(context, 'sh');
  const program = sh('echo "DEBUG $(tail -n 1)" >&2; echo 1');
  expect(cli(['judge', ...program]).stdout).toMatch(/wrong-answer.*Your stderr:\n {2}DEBUG 100\n$/s);
  expect(judged(program)).toMatchObject({ counterexample: { stderr: 'DEBUG 100\n' }, diagnosis: null });
});

describe("the test's own fault", () => {
  // It names a room that does not exist on the sample, and prints nothing on any smaller input.
  const TWO_FAULTS = sh('[ "$(head -n 1)" != 3 ] || echo 1');
  const fault = (needed) =>
    `wrong-answer: case 1, class 1: group 1 is in room 1, which does not exist in this case; the output has 1 number, not ${needed}`;

  test.for([
    ['is told if the small input fails in another way', TWO_FAULTS, 'test 01-sample'],
    ['is told with --input', [...ON_SAMPLE, ...sh('echo 1')], ON_SAMPLE[1]],
  ])('%s', ([, args, where], context) => {
    need(context, 'sh');
    expect(cli(['judge', ...args]).stdout).toContain(
      `\nWhat is wrong on ${where}:\n  ${fault(54)}\n\nSmallest failing`,
    );
  });

  test.for([
    ['if the small input fails in the same way', sh('echo 1')],
    ['if it is the smallest input itself', ['--input', '-', ...sh('echo 1')]],
  ])('is not told again %s', ([, args], context) => {
    need(context, 'sh');
    const { stdout } = cli(['judge', ...args], { input: SMALLEST });
    expect(stdout.match(/What is wrong.*\n.*/g)).toEqual([`What is wrong:\n  ${fault(6)}`]);
  });
});

test('a broken limit shows what the program wrote to stderr', (context) => {
  need(context, 'sh');
  const { stdout } = cli(['judge', '--time-limit', '0.3', ...sh(`echo "got here" >&2; ${LOOP}`)]);
  expect(stdout).toMatch(/\n {2}time-limit: .*\nAn optimal answer:\n.*\nYour stderr:\n {2}got here\n$/);
});

describe('--save', () => {
  const saving = (context, path, ...args) => {
    need(context, 'sh');
    const cwd = folder();
    return { ...cli(['judge', ...ON_SAMPLE, '--save', path, ...args], { cwd }), files: readdirSync(cwd) };
  };

  test.for([
    ['a wrong answer', sh('echo 1')],
    ['a broken limit', ['--time-limit', '0.1', ...sh(`read line; ${LOOP}`)]],
  ])('says where the input went after %s', ([, args], context) => {
    expect(saving(context, 'bad.in', ...args)).toMatchObject({
      stdout: expect.stringContaining('\nThe failing input is saved in bad.in.\n'),
      files: ['bad.in'],
    });
  });

  test('says so on stderr with --json', (context) => {
    const { stdout, stderr } = saving(context, 'bad.in', '--json', ...sh('echo 1'));
    expect(JSON.parse(stdout).verdict).toBe('wrong-answer');
    expect(stderr).toContain('cf2111d: The failing input is saved in bad.in.\n');
  });

  test('to standard output puts the input last', (context) => {
    expect(saving(context, '-', ...sh('echo 1')).stdout).toMatch(/follows this report\..*\n1\n1 1\n100\n$/s);
  });

  test('says if there was nothing to save', (context) => {
    expect(saving(context, 'bad.in', ...sh(PRINT_ANSWER))).toMatchObject({
      stdout: expect.stringContaining('nothing was saved'),
      files: [],
    });
  });

  test.each(['a.py', 'debug.h'])('leaves the program %s alone, and runs nothing', (name) => {
    const cwd = folder({ [name]: 'precious', 'b.js': '' });
    expect(cli(['judge', '--save', name, 'b.js'], { cwd })).toMatchObject({
      status: 2,
      stdout: '',
      stderr: `cf2111d: ${name} does not look like an input, and would be lost; remove it or name another file (the call is cf2111d judge FILE --save failing.in)\n`,
    });
    expect(readFileSync(join(cwd, name), 'utf8')).toBe('precious');
  });

  test.each([
    ['an earlier input', 'bad.in', { 'bad.in': SAMPLE_IN }],
    ['a new file of any name', 'new.py', {}],
  ])('writes to %s', (_, name, files) => {
    const cwd = folder(files);
    cli(['judge', '--input', '-', '--save', name, ...node('')], { cwd, input: SMALLEST });
    expect(readFileSync(join(cwd, name), 'utf8')).toBe('1\n1 1\n100\n');
  });

  test('that fails claims nothing, and does not cost the report', (context) => {
    const { status, stdout, stderr } = saving(context, 'no/bad.in', ...sh('echo 1'));
    expect([status, stderr]).toEqual([2, expect.stringContaining('cannot write no/bad.in')]);
    expect(stdout).toContain('Smallest failing input found');
    expect(stdout).not.toContain('bad.in');
  });
});

describe('--input', () => {
  test('takes any form, and hands the program the exact one, once', (context) => {
    need(context, 'sh');
    const cwd = folder({ 'my.in': utf16le(`Input\r\n${SAMPLE_IN.replaceAll(' ', ', ')}`) });
    expect(judged(['--input', 'my.in', ...sh(`cat >>seen; ${PRINT_ANSWER}`)], { cwd })).toMatchObject({
      verdict: 'accepted',
      tests: [{ name: 'my.in' }],
      counterexample: null,
      diagnosis: null,
    });
    expect(readFileSync(join(cwd, 'seen'), 'utf8')).toBe(SAMPLE_IN);
  });

  test('shrinks a failure, and reads what --save wrote', (context) => {
    need(context, 'sh');
    const cwd = folder();
    expect(cli(['judge', ...ON_SAMPLE, '--save', 'bad.in', ...sh('echo 1')], { cwd }).status).toBe(1);
    expect(readFileSync(join(cwd, 'bad.in'), 'utf8')).toBe('1\n1 1\n100\n');
    expect(cli(['judge', '--input', 'bad.in', ...sh('yes 100 | head -n 6')], { cwd })).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('accepted on this input'),
    });
  });

  test.for([
    ['a.in b.in c.in', 0, 'accepted accepted accepted'],
    ['bad.in a.in', 1, 'wrong-answer'],
    ['a.in bad.in b.in', 1, 'accepted wrong-answer'],
  ])('given %s, judges each in order, up to the first failure', ([list, status, verdicts], context) => {
    need(context, 'sh');
    const cwd = folder({ 'a.in': SMALLEST, 'b.in': SMALLEST, 'c.in': SMALLEST, 'bad.in': '1 1 1 101' });
    const names = list.split(' ');
    const args = [...names.flatMap((name) => ['--input', name]), ...sh(`echo ${ANSWER}`)];
    const result = cli(['judge', '--json', ...args], { cwd });
    const tests = verdicts.split(' ').map((verdict, index) => ({ name: names[index], verdict }));
    expect([result.status, JSON.parse(result.stdout).tests]).toMatchObject([status, tests]);
  });

  test.each([
    'a.js --input 1 2 3',
    '--input 1 2 3 a.js --time-limit 3',
    '--input 1 2 a.js --input 3',
    '--input 1 2 --input 3 -- node a.js',
  ])('takes every input in %s', (call) => {
    const cwd = folder({ 1: SMALLEST, 2: SMALLEST, 3: SMALLEST, 'a.js': `console.log('${ANSWER}')` });
    const { verdict, tests } = judged(
      call.split(' ').map((word) => (word === 'node' ? process.execPath : word)),
      { cwd },
    );
    expect([verdict, ...tests.map(({ name }) => name)]).toEqual(['accepted', '1', '2', '3']);
  });

  test('reads standard input once, however often it is named', () => {
    const args = ['--input', '-', '--input', '-', ...node(`console.log('${ANSWER}')`)];
    expect(judged(args, { input: SMALLEST }).tests).toMatchObject([{ name: '-', verdict: 'accepted' }]);
  });

  test.each([
    [Array(1001).fill(largeProblem(1)), 't = 1001 is too large'],
    [[largeProblem(), largeProblem(1)], 'the limit is 100000 rooms'],
  ])("refuses input %# as past the contest's limits", (problems, message) => {
    const result = cli(['judge', '--input', '-', ...node('')], { input: inputText(problems) });
    expect(result).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
  });
});

test.each([
  [[], 'judge takes one FILE'],
  [['a.cpp', '--', 'ls'], 'judge takes one FILE'],
  [['--input', 'a.txt'], 'judge takes one FILE'],
  [['a.cpp', 'a.in'], 'an input of your own goes after --input'],
  [['b.cpp'], 'cannot read b.cpp: no such file'],
  [['a.txt'], 'cannot tell the language of a.txt'],
  [['a.cpp'], 'without g++; install GCC or Clang'],
  [['--', 'no-such-command'], 'cannot run no-such-command: no such command'],
  [['a.cpp', '--time-limit', '0'], 'seconds above 0'],
  [['a.cpp', '--save', 'a.cpp'], 'a.cpp is the program to judge'],
  [['ruby', 'a.rb'], "in PowerShell, write '--' in quotes"],
  [['--', './a.txt'], 'cannot run ./a.txt: it is not executable'],
  [['a.cpp', '--input', 'b.in'], 'cannot read b.in: no such file'],
  [['a.cpp', '--input', 'a.txt'], 'a.txt: the input is empty'],
  [['a.cpp', '--input', 'a.txt', '--save', './a.txt'], 'a.txt is the input'],
  [['a.cpp', '--input', 'a.txt', '--input', 'b.in', '--save', './a.txt'], 'a.txt is the input'],
])('cannot judge %j', (args, message) => {
  const cwd = folder({ 'a.cpp': '', 'a.txt': '' });
  const result = cli(['judge', ...args], { cwd, env: { PATH: cwd } });
  expect(result).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
});
