import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { cli, folder, runAtTerminal } from './process.js';

/** Judging on the sample alone is enough for most tests, and quick. */
export const ON_SAMPLE = ['--input', resolve('examples/sample.in')];

/** A shell command that prints a right answer to the sample. */
export const PRINT_ANSWER = `cat '${resolve('examples/sample.out')}'`;

export const node = (script) => ['--', process.execPath, '-e', script];
export const sh = (script) => ['--', 'sh', '-c', script, process.execPath];

export function judged(args, options) {
  const { status, stdout, stderr } = cli(['judge', '--json', ...args], options);
  if (status > 1) throw new Error(stderr);
  return JSON.parse(stdout);
}

/** All that a terminal of this width is sent while a file is judged on the sample. */
export function judgedAtTerminal(context, FILE, { cwd, env = process.env, columns = 200 }) {
  const command = `stty cols ${columns}; "$NODE" "$MAIN" judge --input "$SAMPLE" --time-limit 60 "$FILE"`;
  return runAtTerminal(context, command, {
    cwd,
    env: { ...env, SAMPLE: ON_SAMPLE[1], FILE, TERM: 'xterm', NO_COLOR: '1' },
  }).stdout;
}

/** This input cannot shrink, and its one answer is ANSWER. */
export const SMALLEST = '1 1 1 100';
export const ANSWER = '100 100 100 100 100 100';

/** Judges on standard input alone, with no hurry. */
export const ON_STDIN = ['--input', '-', '--time-limit', '60'];

/** Judges the first of `files` on the smallest input. */
export function judgedFile(files, env = {}, cwd = folder(files)) {
  const args = [...ON_STDIN, `./${Object.keys(files)[0]}`];
  return judged(args, { cwd, input: SMALLEST, env: { ...process.env, ...env } });
}

/** A right solution in C++, with `statement` run after each case is read and sorted. */
export const rightCpp = (statement = '', top = '') =>
  `${top}\n${readFileSync('solutions/accepted/plain.cpp', 'utf8')}`.replace('for (int group', `${statement}\n$&`);

/** A C or C++ program that prints ANSWER after `statement`, which is on line 3. */
export const printingAnswer = (statement = '', top = '') =>
  `${top}\nint main() {\n${statement}\n__builtin_printf("${ANSWER}"); }`;

/**
 * A solution in C++ whose variables are unset until it reads them, after `streams` has chosen from where. The stack is
 * littered first, so that what they hold differs from one run to the next on any system. It is never 1, as all
 * counts of the smallest input are, since the program would then act as if it had read them.
 */
export const forgetfulCpp = (streams, afterCase = '') => `#include <algorithm>
#include <cstdio>
#include <fstream>
#include <iostream>
#include <vector>
#include <unistd.h>
using namespace std;
[[gnu::noinline]] void litter() { volatile int stack[4096]; for (auto &x : stack) x = 2 + getpid() % 47; }
[[gnu::noinline]] void solve() {
  ${streams}
  int t, n, m;
  cin >> t;
  while (t--) {
    cin >> n >> m;
    vector<int> a(m);
    for (int &x : a) cin >> x;
    sort(a.begin(), a.end());
    for (int g = 0; g < n; g++)
      for (int k = 0; k < 6; k++) cout << ((g + k) % 2 ? a[g / 2] : a[m - 1 - g / 2]) << ' ';
    ${afterCase}
  }
}
int main() { litter(); solve(); }`;

/** Needs 200 MiB of stack. */
export const DEEP_STACK =
  'volatile char table[200 << 20]; for (int i = sizeof table; i > 0; i -= 4096) table[i - 1] = 1;';

/** A shell command that uses this much processor time, however busy the machine is. */
export const compute = (ms) =>
  `"$0" -e 'while (Object.values(process.cpuUsage()).reduce((a, b) => a + b) < ${1000 * ms});'`;
export const LOOP = 'while :; do :; done';

export const limitedTo = (seconds, script, options) =>
  judged([...ON_SAMPLE, '--time-limit', String(seconds), ...sh(script)], options).tests[0];

export const MAY_READ_FILE =
  'The program never read its standard input. If it reads a file, use standard input instead.';

export const ACCEPTED_IN_SILENCE = { verdict: 'accepted', diagnosis: null };

export const lacksNeighbour = (verdict, name) => ({
  verdict,
  diagnosis: `Only one file is submitted, so the program does not get your ${name}.
Judge a bundle in one file instead, or a COMMAND after --.`,
});

/** C that Codeforces' GCC 5 takes with warnings at most. */
export const OLD_C = `typedef enum { false, true } bool;
  int compare(const int *a, const int *b) { return *a - *b; }
  void qsort(void *, unsigned long, unsigned long, int (*)(const void *, const void *));
  int stop() { return; }
  main() { int a[2] = {2, 1}; long address = a; qsort(a, 2, sizeof *a, compare); puts("${ANSWER}"); }`;

/** Judges the first of `files` on the smallest input, which needs no search. A loop is stopped after `seconds`. */
export function judgedRunaway(files, { seconds = 1, env = {} } = {}) {
  const args = ['--input', '-', '--time-limit', String(seconds), Object.keys(files)[0]];
  return judged(args, { cwd: folder(files), input: SMALLEST, env: { ...process.env, ...env } });
}

/**
 * The diagnosis of a program that was stopped at the first of these lines of its source, and had come there through the
 * others. A runtime that `answersLate` gets a remark on that.
 */
export function stoppedAt(name, source, lines, { where = 'at', answersLate = name.endsWith('.js') } = {}) {
  const places = lines.map((line) => {
    const text = source.split('\n')[line - 1].trim();
    return `${name}:${line}: ${text.length > 60 ? `${text.slice(0, 60)}...` : text}`;
  });
  const remark =
    'A slow built-in call is seen only once it has ended, so the slow step may be on a line that ran shortly before.\n';
  return `When it was stopped, the program was ${where} ${places.join('\n  called from ')}\n${answersLate ? remark : ''}Seen on your input.`;
}

export const NO_LINE = 'The line at which the program was stopped could not be found.';

export const OTHER_BRANCH =
  "Codeforces takes your file's branch for Windows. That did not compile here, so this system's branch was judged.";
