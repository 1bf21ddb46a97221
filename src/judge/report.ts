// A judgement, as text for a person and as JSON.
import type { Colors } from 'picocolors/types.js';
import { isStandardOutput } from '../io/streams.js';
import { MIB } from '../problem/limits.js';
import { groupCount, roomCount } from '../problem/problem.js';
import { SUITE, type Test } from '../suite/suite.js';
import { decode, toText } from '../text/decode.js';
import { escapeControls, plural } from '../text/quote.js';
import { formatOutput } from '../text/write-output.js';
import { describeTest, type Failure } from './diagnose/evidence.js';
import type { Judgement } from './judge.js';
import { timeMsOf } from './run/program.js';
import type { Result, Verdict } from './verdict.js';

const MAX_LINES = 20;
const MAX_COLUMNS = 200;
const NAME_WIDTH = Math.max(...SUITE.map(({ name }) => name.length));

const paint = (verdict: Verdict, colors: Colors): string =>
  (verdict === 'accepted' ? colors.green : colors.red)(verdict);

const section = (title: string, body: string, colors: Colors): string => `${colors.bold(`${title}:`)}\n${body}`;

const faultLine = ({ verdict, message }: Result, colors: Colors): string => `${paint(verdict, colors)}: ${message}\n`;

const outputOf = ({ run }: Result): string => toText(run.output);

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

/** `saveTo` is the file that `--save` names, if any. */
export function asText(judgement: Judgement, saveTo: string | undefined, colors: Colors): string {
  const { verdict, results, failure, diagnosis, versions, compilerMessage } = judgement;
  const headline = paint(verdict, colors);
  const title = verdict === 'accepted' ? 'Warning, it may still fail on Codeforces' : 'Diagnosis';
  const cause = diagnosis ? section(title, block(diagnosis), colors) : '';
  const remarks = cause + (versions ? section('Versions, for comparison', block(versions), colors) : '');
  const saved = saveTo ? `${whereSaved(judgement, saveTo)}\n` : '';
  if (compilerMessage) return `${headline}\n${block(compilerMessage)}${remarks}${saved}`;
  if (!failure) {
    return `\n${headline} on ${results.size > 1 ? `all ${results.size} tests` : 'this input'}\n${remarks}${saved}`;
  }

  const { counterexample } = failure;
  const story = counterexample
    ? smallInputStory(failure, counterexample, saved, colors)
    : testStory(failure, saved, colors);
  const { run } = counterexample ?? failure.result;
  const stderr = run.stderr.trim() ? section('Your stderr', block(run.stderr, 'ends'), colors) : '';
  return `\n${story}${stderr}${remarks}`;
}

export function whereSaved({ failure }: Judgement, path: string): string {
  if (!failure) return 'No input failed, so nothing was saved.';
  if (isStandardOutput(path)) return 'The failing input follows this report.';
  return `The failing input is saved in ${escapeControls(path)}.`;
}

function testStory({ test, result }: Failure, saved: string, colors: Colors): string {
  const size = `${plural(result.problems.length, 'case')}, ${plural(roomCount(result.problems), 'room')}`;
  const origin = test.about
    ? `The test: ${test.about} (${size}). To get it, run cf2111d gen ${test.name}`
    : `The test: ${describeTest(test)} (${size}).`;
  return `${faultLine(result, colors)}${origin}\n${saved}${unflushedRemark(result)}`;
}

function smallInputStory({ test, result }: Failure, smallest: Result, saved: string, colors: Colors): string {
  // The test's own fault is told if the small input fails in another way, or if the test is the user's own input.
  const isOwnInput = test.generator === undefined;
  const tellsTest = smallest.problems !== result.problems && (isOwnInput || smallest.verdict !== result.verdict);
  const testName = isOwnInput ? describeTest(test) : `test ${test.name}`;
  const input = decode(smallest.bytes);
  const lines = input.split('\n');
  const fits = lines.length <= MAX_LINES && lines.every((line) => line.length <= MAX_COLUMNS);
  return [
    tellsTest ? section(`What is wrong on ${testName}`, `  ${faultLine(result, colors)}\n`, colors) : '',
    section('Smallest failing input found', fits ? block(input) : inPlaceOfInput(smallest), colors),
    saved || (fits ? '' : 'To get it, run again with --save FILE.\n'),
    fits ? outputSection(smallest, colors) : unflushedRemark(smallest),
    section('What is wrong', `  ${faultLine(smallest, colors)}`, colors),
    fits ? section('An optimal answer', block(formatOutput(smallest.cases)), colors) : '',
  ].join('');
}

function outputSection(result: Result, colors: Colors): string {
  const title = result.run.exceeded ? 'The start of your output' : 'Your output';
  return unflushedRemark(result) || section(title, block(outputOf(result)), colors);
}

/** A stopped program may have printed into a buffer, so we cannot say that it printed nothing. */
function unflushedRemark(result: Result): string {
  if (!result.run.exceeded || outputOf(result).trim()) return '';
  return 'No output arrived, but what a stopped program has not flushed is lost.\n';
}

function inPlaceOfInput({ problems }: Result): string {
  const size = `${plural(groupCount(problems), 'group')} and ${plural(roomCount(problems), 'room')}`;
  return `  ${plural(problems.length, 'case')} with ${size}: too long to print.\n`;
}

export function asJson({ verdict, results, failure, diagnosis, versions }: Judgement): string {
  const tests = [...results].map(([{ name }, { verdict, message, run }]) => ({
    name,
    verdict,
    message,
    timeMs: timeMsOf(run),
    memoryBytes: run.memoryBytes ?? null,
  }));
  const smallest = failure?.counterexample;
  const counterexample = smallest && {
    input: decode(smallest.bytes),
    output: outputOf(smallest),
    message: smallest.message,
    stderr: smallest.run.stderr,
  };
  const remarks = [diagnosis, versions].filter(Boolean).join('\n');
  const report = { verdict, tests, counterexample: counterexample ?? null, diagnosis: remarks || null };
  return `${JSON.stringify(report, null, 2)}\n`;
}
