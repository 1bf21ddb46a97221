// The judge's findings, as text for a person and as JSON.
import type { Colors } from 'picocolors/types.js';
import { sum } from '../lists.js';
import { MIB } from '../problem/limits.js';
import { SUITE } from '../suite/suite.js';
import { decode, toUtf8 } from '../text/decode.js';
import { escapeControls, plural } from '../text/quote.js';
import { formatOutput } from '../text/write-output.js';
import type { Findings, TestResult } from './investigate.js';
import { roomCount } from './shrink/candidates.js';
import { isShrinkable, type Trial, type Verdict } from './verdict.js';

const MAX_LINES: number = 20;
const MAX_COLUMNS: number = 200;
const NAME_WIDTH: number = Math.max(...SUITE.map(({ name }) => name.length));

const paint = (verdict: Verdict, colors: Colors): string =>
  (verdict === 'accepted' ? colors.green : colors.red)(verdict);

const outputOf = ({ run }: Trial): string => decode(toUtf8(run.output));

export function testLine({ name, verdict, timeMs, memoryBytes }: TestResult, colors: Colors): string {
  const memory = memoryBytes === null ? '-' : String(Math.ceil(memoryBytes / MIB));
  const figures = `${String(timeMs).padStart(5)} ms ${memory.padStart(4)} MiB`;
  return `${escapeControls(name).padEnd(NAME_WIDTH)} ${colors.dim(figures)}  ${paint(verdict, colors)}\n`;
}

/** Someone's text, indented, escaped and cut. A traceback has its point at one end or the other, by its language. */
export function block(text: string, keep: 'start' | 'ends' = 'start'): string {
  const lines = text.trimEnd().split(/\r?\n/, keep === 'start' ? MAX_LINES + 1 : undefined);
  if (lines.length > MAX_LINES) {
    if (keep === 'start') lines[MAX_LINES] = '...';
    else lines.splice(MAX_LINES / 4, lines.length - MAX_LINES, '...');
  }
  const clip = (line: string): string => (line.length > MAX_COLUMNS ? `${line.slice(0, MAX_COLUMNS)}...` : line);
  const shown = lines.map((line) => `  ${escapeControls(clip(line).replaceAll('\t', '    '))}\n`).join('');
  return text.trim() === '' ? '  (nothing)\n' : shown;
}

/** `saved` is the file that the failing input goes to, if any. */
export function asText(findings: Findings, saved: string | undefined, colors: Colors): string {
  const { verdict, tests, failed, diagnosis, compilerMessage } = findings;
  const section = (title: string, body: string): string => `${colors.bold(`${title}:`)}\n${body}`;
  const headline = paint(verdict, colors);
  if (compilerMessage) return `${headline}\n${block(compilerMessage)}`;
  const title = failed ? 'Diagnosis' : 'Warning, it may still fail on Codeforces';
  const cause = diagnosis ? section(title, block(diagnosis)) : '';
  if (!failed) return `\n${headline} on ${tests.length > 1 ? `all ${tests.length} tests` : 'this input'}\n${cause}`;

  const { exam, trial } = failed;
  if (!isShrinkable(trial)) {
    const origin = exam.about ? `The test: ${exam.about}. To get it, run cf2111d gen ${exam.name}\n` : '';
    return `\n${headline}: ${trial.message}\n${origin}${cause}`;
  }
  const input = decode(trial.bytes);
  const lines = input.split('\n');
  const fits = lines.length <= MAX_LINES && lines.every((line) => line.length <= MAX_COLUMNS);
  return [
    '\n',
    section('Smallest failing input found', fits ? block(input) : inPlaceOfInput(trial, saved)),
    fits ? section('Your output', block(outputOf(trial))) : '',
    section('What is wrong', `  ${paint(trial.verdict, colors)}: ${trial.message}\n`),
    fits ? section('An optimal answer', block(formatOutput(trial.cases))) : '',
    trial.run.stderr.trim() ? section('Your stderr', block(trial.run.stderr, 'ends')) : '',
    cause,
  ].join('');
}

function inPlaceOfInput({ problems }: Trial, saved: string | undefined): string {
  const groups = sum(problems, (problem) => problem.groups);
  const size = `${plural(groups, 'group')} and ${plural(roomCount(problems), 'room')}`;
  const where = saved ? `It is in ${escapeControls(saved)}.` : 'To get it, run again with --save FILE.';
  return `  ${plural(problems.length, 'case')} with ${size}: too long to print.\n  ${where}\n`;
}

export function asJson({ verdict, tests, failed, diagnosis }: Findings): string {
  const trial = failed && isShrinkable(failed.trial) ? failed.trial : null;
  const counterexample = trial && {
    input: decode(trial.bytes),
    output: outputOf(trial),
    message: trial.message,
    stderr: trial.run.stderr,
  };
  return `${JSON.stringify({ verdict, tests, counterexample, diagnosis: diagnosis ?? null }, null, 2)}\n`;
}
