// Prints the tables of docs/benchmark.md. Needs g++, on Linux or macOS; the page is timed if CHROMIUM is set.

import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { times } from '../src/lists.js';
import { MAX_ROOM } from '../src/problem/limits.js';
import { distinct, Random } from '../src/suite/random.js';
import { formatInput } from '../src/text/write-input.js';
import { timeToPicture } from './page.js';
import { compile, type Figures, pairedRatio, race } from './race.js';

const WORKLOADS: { name: string; cases: number; rooms: number; rounds: number }[] = [
  { name: '10^5 rooms', cases: 1, rooms: 1e5, rounds: 61 },
  { name: '1000 cases of 100', cases: 1000, rooms: 100, rounds: 61 },
  { name: '10^6 rooms', cases: 1, rooms: 1e6, rounds: 15 },
  { name: '10^7 rooms', cases: 1, rooms: 1e7, rounds: 3 },
];

const JUDGING_ROUNDS = 15;
const PLAIN_SOURCE = 'solutions/accepted/plain.cpp';
const SLOW = 'solutions/time-limit';
const USUAL_SOURCE = `#include <bits/stdc++.h>\n${readFileSync(PLAIN_SOURCE, 'utf8')}`;

const COMPILE_ERRORS: [name: string, right: string, wrong: string][] = [
  ['a misspelt name', 'std::sort', 'std::sorte'],
  ['a missing semicolon', 'int n, m;', 'int n, m'],
  ['a wrong operator', 'std::cin >> t', 'std::cin << t'],
  ['a misused constructor', 'rooms(m)', 'rooms(m, 0, 0, 0)'],
  ['a function never defined', 'int t;', 'int t; void missing(); missing();'],
];

const folder = mkdtempSync(join(tmpdir(), 'cf2111d-bench-'));
const input = join(folder, 'input.txt');
const answer = join(folder, 'answer.txt');
const plain = join(folder, 'plain');
const empty = join(folder, 'empty.cjs');
const node = process.execPath;
const cf2111d = (...args: string[]): string[] => [node, 'dist/main.cjs', ...args];
const call = (...args: string[]): Buffer => execFileSync(node, cf2111d(...args).slice(1));

/** A command that must exit with 1. For the judge that is a verdict, and only a verdict may be timed. */
const refusal = (...command: string[]): string[] => ['sh', '-c', '"$@"; [ $? = 1 ]', 'sh', ...command];

const row = (...cells: string[]): void => console.log(`| ${cells.join(' | ')} |`);
const cells = ({ ms, mib }: Figures): string[] => [ms.toFixed(1), mib.toFixed(0)];

function heading(...titles: string[]): void {
  console.log();
  row(...titles);
  row(...titles.map(() => '---'));
}

function measureSolving(): void {
  heading('Input', 'Program', 'ms', 'MiB', '(time − empty Node) ÷ C++', 'time ÷ C++');
  for (const { name, cases, rooms, rounds } of WORKLOADS) {
    const random = new Random(1);
    const draw = (): number => random.between(1e8, MAX_ROOM);
    writeFileSync(input, formatInput(times(cases, () => ({ groups: rooms, rooms: distinct(rooms, draw) }))));
    call(input, '-o', answer);
    const commands = [
      [plain],
      [node, empty],
      cf2111d(input),
      [node, 'dist/submission.cjs'],
      cf2111d('check', input, answer),
    ];
    const [cpp, idle, command, submission, check] = race(folder, commands, input, rounds);
    const ratios = ({ ms }: Figures): string[] => [((ms - idle.ms) / cpp.ms).toFixed(2), (ms / cpp.ms).toFixed(2)];
    row(name, 'C++', ...cells(cpp), '', '');
    row('', 'empty Node', ...cells(idle), '', (idle.ms / cpp.ms).toFixed(2));
    row('', '**command**', ...cells(command), ...ratios(command));
    row('', 'submission', ...cells(submission), ...ratios(submission));
    row('', `check (${(check.ms / command.ms).toFixed(1)} × the command)`, ...cells(check), '', '');
  }
}

function measureJudging(): void {
  const suite = join(folder, 'suite');
  const source = join(folder, 'usual.cpp');
  const binary = join(folder, 'usual');
  const rebuilt = join(folder, 'rebuilt');
  call('gen', '--suite', suite);
  writeFileSync(source, USUAL_SOURCE);
  compile(source, binary);
  const loop = 'for test in "$1"/*.in; do "$2" <"$test" >"$1/output"; done';
  const commands = [
    ['sh', '-c', loop, 'sh', suite, binary],
    cf2111d('judge', '--', binary),
    ['sh', '-c', `g++ -O2 -std=c++17 -o "$2" "$3" && ${loop}`, 'sh', suite, rebuilt, source],
    cf2111d('judge', source),
  ];
  const [bare, prebuilt, compiledAndBare, fromSource] = race(folder, commands, empty, JUDGING_ROUNDS);
  heading('A right C++ solution', 'ms', 'MiB', '÷ the row above');
  row('bare runs', ...cells(bare), '');
  row('**judge**, prebuilt', ...cells(prebuilt), pairedRatio(prebuilt, bare));
  row('one compile + bare runs', ...cells(compiledAndBare), '');
  row('**judge**, from source, with sanitizers', ...cells(fromSource), pairedRatio(fromSource, compiledAndBare));
}

function measureCompileErrors(): void {
  heading('A compile error', 'one compile, ms', 'seen, ms', '÷ one compile', 'verdict, ms', '÷ one compile');
  const source = join(folder, 'broken.cpp');
  for (const [name, right, wrong] of COMPILE_ERRORS) {
    writeFileSync(source, USUAL_SOURCE.replace(right, wrong));
    const commands = [
      refusal('g++', '-O2', '-std=c++17', '-o', join(folder, 'broken'), source),
      ['--until', 'broken.cpp:', ...refusal(...cf2111d('judge', source))],
      refusal(...cf2111d('judge', source)),
    ];
    const [compiler, seen, verdict] = race(folder, commands, empty, JUDGING_ROUNDS);
    const withRatio = (figures: Figures): string[] => [figures.ms.toFixed(1), pairedRatio(figures, compiler)];
    row(name, compiler.ms.toFixed(1), ...withRatio(seen), ...withRatio(verdict));
  }
}

function measureBrokenLimits(): void {
  heading('A broken limit', 'from verdict to report, ms');
  const slowCpp = join(folder, 'first-pivot.cpp');
  writeFileSync(slowCpp, `#include <bits/stdc++.h>\n${readFileSync(`${SLOW}/first-pivot.cpp`, 'utf8')}`);
  for (const path of [`${SLOW}/endless-shift.js`, `${SLOW}/middle-pivot.js`, slowCpp]) {
    const judging = refusal(...cf2111d('judge', path));
    const [wait] = race(folder, [['--from', 'time-limit', '--until', 'When it was stopped', ...judging]], empty, 5);
    row(basename(path), wait.ms.toFixed(1));
  }
}

function measureTools(): void {
  heading('Task', 'ms', 'MiB');
  const tasks: [string, string[]][] = [
    ['export hydro', cf2111d('export', 'hydro', '-o', join(folder, 'hydro.zip'))],
    ['export kattis', cf2111d('export', 'kattis', '-o', join(folder, 'kattis.zip'))],
  ];
  const results = race(
    folder,
    tasks.map(([, command]) => command),
    empty,
    3,
  );
  for (const [index, [name]] of tasks.entries()) row(name, ...cells(results[index]));
}

async function measurePage(browser: string): Promise<void> {
  const page = join(folder, 'page.html');
  writeFileSync(input, call('gen', 'max-random'));
  call(input, '-o', answer);
  call('explain', input, answer, '--html', page);
  row('open the page on 10^5 groups and their schedule', (await timeToPicture(browser, page)).toFixed(1), '');
}

try {
  console.log(`${cpus().length} cores of ${cpus()[0].model}, ${process.platform}, Node ${process.version}`);
  compile('bench/measure.cpp', join(folder, 'measure'));
  compile(PLAIN_SOURCE, plain);
  writeFileSync(empty, '');
  measureSolving();
  measureJudging();
  measureCompileErrors();
  measureBrokenLimits();
  measureTools();
  if (process.env.CHROMIUM) await measurePage(process.env.CHROMIUM);
} finally {
  rmSync(folder, { recursive: true });
}
