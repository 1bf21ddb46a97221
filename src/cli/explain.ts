import { embed } from '../explain/page/data.js';
import { type CaseReview, reviewCases } from '../explain/review.js';
import { explanation } from '../explain/table.js';
import { packageFile, packagePath } from '../io/assets.js';
import { FileError, UsageError } from '../io/errors.js';
import { PAGE } from '../io/kinds.js';
import { loadInput, loadOutput } from '../io/read.js';
import { requireDistinct, requireReplaceable, save } from '../io/save.js';
import { isStandardOutput } from '../io/streams.js';
import { print } from '../io/write.js';
import { sum } from '../lists.js';
import { InputError } from '../problem/errors.js';
import { MAX_EXPLAINED_ROOMS, SOLVER_SIZE } from '../problem/limits.js';
import { checkOutput, type OutputResult } from '../text/check-output.js';
import { toText } from '../text/decode.js';
import { escapeControls, plural } from '../text/quote.js';
import type { Cases } from '../text/read-cases.js';
import { readProblems } from '../text/read-input.js';
import { outputLimit } from '../text/read-output.js';
import { formatInput } from '../text/write-input.js';
import { announceWait } from './interactive.js';

interface Options {
  readonly case?: number;
  readonly all?: boolean;
  readonly html?: string;
}

export async function runExplain(
  inputPath: string | undefined,
  outputPath: string | undefined,
  options: Options,
): Promise<void> {
  const { html, all = false } = options;
  if (inputPath === undefined && !html) throw new UsageError('explain needs an INPUT, which may be -, or --html FILE');
  if (inputPath === '-' && outputPath === '-') throw new UsageError('standard input cannot be both INPUT and OUTPUT');
  const source = inputPath ?? packagePath('examples/sample.in');
  if (html) requireDistinct(html, source, 'the input');
  if (html && outputPath) requireDistinct(html, outputPath, 'the output');
  // `--html` reads like a switch, so the word after it may be a file that was meant as INPUT or OUTPUT.
  if (html) requireReplaceable(html, PAGE, 'the call is cf2111d explain INPUT [OUTPUT] --html why.html');

  announceWait(source, 'the input');
  const { file, cases } = loadInput(source);
  if (options.case && options.case > cases.length) {
    throw new UsageError(`there is no case ${options.case}; the input has ${plural(cases.length, 'case')}`);
  }
  // The page holds every case, whichever it opens on.
  if (html) requireFewRooms('--html', cases);
  else if (all) requireFewRooms('--all', cases, options.case);
  const { output, result } = outputPath === undefined ? {} : loadAndCheck(outputPath, cases);
  const verdict = result ? `Verdict: ${result.verdict} (${result.message})\n` : '';
  if (html) {
    const data = { input: inputTextOf(file), output: output && toText(output), result, case: options.case };
    await save(html, embed(packageFile('dist/page.html'), data));
    if (!isStandardOutput(html)) print(`${verdict}Wrote ${escapeControls(html)}; open it in a browser.\n`);
  } else {
    print(`${explanation(only(options.case, reviewCases(cases, output)), all).join('\n')}\n${verdict}`);
  }
}

/** Counts the rooms of case `number`, or else of all cases. */
function requireFewRooms(option: string, cases: Cases, number?: number): void {
  const counts = Array.from(cases, ({ rooms }) => rooms.length);
  const rooms = number ? counts[number - 1] : sum(counts, Number);
  if (rooms <= MAX_EXPLAINED_ROOMS) return;
  throw new InputError(`${rooms} rooms are too many for ${option}; the limit is ${MAX_EXPLAINED_ROOMS}`);
}

/** A legacy code page's no-break spaces are lost in the text, so of such a file the page gets only the numbers. */
function inputTextOf(file: Uint8Array): string {
  const text = toText(file);
  return text.includes('\uFFFD') ? formatInput(readProblems(file, SOLVER_SIZE)) : text;
}

/** Checks an output. Its bytes are returned too, unless the file is unreadable or too large. */
function loadAndCheck(path: string, cases: Cases): { output?: Uint8Array; result: OutputResult } {
  announceWait(path, 'the output');
  const file = loadOutput(path, cases);
  if (file instanceof FileError) return { result: { verdict: 'presentation-error', message: file.message } };
  return { output: file.length <= outputLimit(cases) ? file : undefined, result: checkOutput(cases, file) };
}

function* only(number: number | undefined, reviews: Iterable<CaseReview>): Generator<CaseReview> {
  for (const review of reviews) if (number === undefined || review.number === number) yield review;
}
