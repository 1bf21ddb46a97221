// A judgement, as text for a person and as JSON.
import type { Colors } from 'picocolors/types.js';
import { MIB } from '../problem/limits.js';
import { groupCount, roomCount } from '../problem/problem.js';
import { SUITE, type Test } from '../suite/suite.js';
import { decode, toUtf8 } from '../text/decode.js';
import { escapeControls, plural } from '../text/quote.js';
import { formatOutput } from '../text/write-output.js';
import type { Judgement } from './judge.js';
import type { Run } from './run/program.js';
import { isShrinkable, type Result, type Verdict } from './verdict.js';

const MAX_LINES = 20;
const MAX_COLUMNS = 200;
const NAME_WIDTH = Math.max(...SUITE.map(({ name }) => name.length));

const paint = (verdict: Verdict, colors: Colors): string =>
  (verdict === 'accepted' ? colors.green : colors.red)(verdict);

const outputOf = ({ run }: Result): string => decode(toUtf8(run.output));

const timeMsOf = ({ processorMs, wallMs }: Run): number => Math.round(processorMs ?? wallMs);

export function testLine({ name }: Test, { verdict, run }: Result, colors: Colors): string {
  const memory = run.memoryBytes ? String(Math.ceil(run.memoryBytes / MIB)) : '-';
  const figures = `${String(timeMsOf(run)).padStart(5)} ms ${memory.padStart(4)} MiB`;
  return `${escapeControls(name).padEnd(NAME_WIDTH)} ${colors.dim(figures)}  ${paint(verdict, colors)}\n`;
}

/**
 * Indents someone's text, escapes it, and cuts it to size. `keep: 'ends'` is for a traceback, whose point comes first
 * in some languages and last in others.
 */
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
export function asText(judgement: Judgement, saved: string | undefined, colors: Colors): string {
  const { verdict, results, failure, diagnosis, versions, compilerMessage } = judgement;
  const section = (title: string, body: string): string => `${colors.bold(`${title}:`)}\n${body}`;
  const headline = paint(verdict, colors);
  const title = verdict === 'accepted' ? 'Warning, it may still fail on Codeforces' : 'Diagnosis';
  const cause = diagnosis ? section(title, block(diagnosis)) : '';
  const remarks = cause + (versions ? section('Versions, for comparison', block(versions)) : '');
  if (compilerMessage) return `${headline}\n${block(compilerMessage)}${remarks}`;
  if (!failure) return `\n${headline} on ${results.size > 1 ? `all ${results.size} tests` : 'this input'}\n${remarks}`;

  const { test, smallest } = failure;
  if (!isShrinkable(smallest)) {
    const origin = test.about ? `The test: ${test.about}. To get it, run cf2111d gen ${test.name}\n` : '';
    return `\n${headline}: ${smallest.message}\n${origin}${remarks}`;
  }
  const input = decode(smallest.bytes);
  const lines = input.split('\n');
  const fits = lines.length <= MAX_LINES && lines.every((line) => line.length <= MAX_COLUMNS);
  return [
    '\n',
    section('Smallest failing input found', fits ? block(input) : inPlaceOfInput(smallest, saved)),
    fits ? section('Your output', block(outputOf(smallest))) : '',
    section('What is wrong', `  ${paint(smallest.verdict, colors)}: ${smallest.message}\n`),
    fits ? section('An optimal answer', block(formatOutput(smallest.cases))) : '',
    smallest.run.stderr.trim() ? section('Your stderr', block(smallest.run.stderr, 'ends')) : '',
    remarks,
  ].join('');
}

function inPlaceOfInput({ problems }: Result, saved: string | undefined): string {
  const size = `${plural(groupCount(problems), 'group')} and ${plural(roomCount(problems), 'room')}`;
  const where = saved ? `It is in ${escapeControls(saved)}.` : 'To get it, run again with --save FILE.';
  return `  ${plural(problems.length, 'case')} with ${size}: too long to print.\n  ${where}\n`;
}

export function asJson({ verdict, results, failure, diagnosis, versions }: Judgement): string {
  const tests = [...results].map(([{ name }, { verdict, message, run }]) => ({
    name,
    verdict,
    message,
    timeMs: timeMsOf(run),
    memoryBytes: run.memoryBytes ?? null,
  }));
  const smallest = failure && isShrinkable(failure.smallest) ? failure.smallest : null;
  const counterexample = smallest && {
    input: decode(smallest.bytes),
    output: outputOf(smallest),
    message: smallest.message,
    stderr: smallest.run.stderr,
  };
  const remarks = [diagnosis, versions].filter(Boolean).join('\n');
  return `${JSON.stringify({ verdict, tests, counterexample, diagnosis: remarks || null }, null, 2)}\n`;
}
