// The judge's findings as text for a person.

import type { Colors } from 'picocolors/types.js';
import { sum } from '../cases/lists.js';
import { SUITE } from '../cases/suite.js';
import { MIB } from '../problem/limits.js';
import { toCase } from '../problem/problem.js';
import { decode, toUtf8 } from '../text/decode.js';
import { escapeControls, plural } from '../text/quote.js';
import { formatInput } from '../text/write-input.js';
import { formatOutput } from '../text/write-output.js';
import type { Findings } from './investigate.js';
import { isShrinkable, type TestResult, type Trial, type Verdict } from './judge.js';

const MAX_LINES: number = 20;
const MAX_COLUMNS: number = 200;
const NAME_WIDTH: number = Math.max(...SUITE.map(({ name }) => name.length));

export const paintVerdict = (verdict: Verdict, colors: Colors): string =>
  (verdict === 'accepted' ? colors.green : colors.red)(verdict);

export function testLine({ name, verdict, timeMs, memoryBytes }: TestResult, colors: Colors): string {
  const memory = memoryBytes === null ? '-' : String(Math.ceil(memoryBytes / MIB));
  const figures = `${String(timeMs).padStart(5)} ms ${memory.padStart(4)} MiB`;
  return `${name.padEnd(NAME_WIDTH)} ${colors.dim(figures)}  ${paintVerdict(verdict, colors)}\n`;
}

/** Someone's text, indented, escaped, and cut to the lines at one end. */
export function block(text: string, keep: 'start' | 'end' = 'start'): string {
  const lines = text.trimEnd().split(/\r?\n/, keep === 'start' ? MAX_LINES + 1 : undefined);
  if (lines.length > MAX_LINES) {
    if (keep === 'start') lines[MAX_LINES] = '...';
    else lines.splice(0, lines.length - MAX_LINES, '...');
  }
  const clip = (line: string): string => (line.length > MAX_COLUMNS ? `${line.slice(0, MAX_COLUMNS)}...` : line);
  const shown = lines.map((line) => `  ${escapeControls(clip(line).replaceAll('\t', '    '))}\n`).join('');
  return text.trim() === '' ? '  (nothing)\n' : shown;
}

/** What a contestant needs to find the fault. `whereInputIs` follows an input that is too long to print. */
export function counterexampleReport(trial: Trial, whereInputIs: string, colors: Colors): string {
  const { problems, run, verdict, message } = trial;
  const input = formatInput(problems);
  const lines = input.split('\n');
  const fits = lines.length <= MAX_LINES && lines.every((line) => line.length <= MAX_COLUMNS);
  const groups = sum(problems, (problem) => problem.groups);
  const rooms = sum(problems, (problem) => problem.rooms.length);
  const summary = `${plural(problems.length, 'case')} with ${plural(groups, 'group')} and ${plural(rooms, 'room')}`;
  const sections = [
    ['Smallest failing input found', fits ? block(input) : `  ${summary}: too long to print.\n  ${whereInputIs}\n`],
    ['Your output', block(decode(toUtf8(run.output)))],
    ['What is wrong', `  ${paintVerdict(verdict, colors)}: ${message}\n`],
    ['An optimal answer', block(formatOutput(problems.map(toCase)))],
    ...(run.crash ? [['The end of its stderr', block(run.stderr, 'end')]] : []),
  ];
  return sections.map(([title, body]) => `${colors.bold(`${title}:`)}\n${body}`).join('');
}

export function asText(
  { verdict, tests, failure, compilerMessage }: Findings,
  options: { save?: string },
  colors: Colors,
): string {
  const headline = paintVerdict(verdict, colors);
  if (compilerMessage) return `${headline}\n${block(compilerMessage)}`;
  if (!failure) return `\n${headline} on all ${tests.length} tests\n`;
  if (isShrinkable(failure)) {
    const where = options.save ? `It is in ${escapeControls(options.save)}.` : 'To get it, run again with --save FILE.';
    return `\n${counterexampleReport(failure, where, colors)}`;
  }
  const { name, about } = SUITE[tests.length - 1];
  return `\n${headline}: ${failure.message}\nThe test: ${about}. To get it, run cf2111d gen ${name}\n`;
}

export function asJson({ verdict, tests, failure }: Findings): string {
  const counterexample =
    failure && isShrinkable(failure)
      ? { input: formatInput(failure.problems), output: decode(toUtf8(failure.run.output)), message: failure.message }
      : null;
  return `${JSON.stringify({ verdict, tests, counterexample }, null, 2)}\n`;
}
