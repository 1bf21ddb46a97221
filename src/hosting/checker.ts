// The checker as judges call it. Each function takes the call's arguments and returns its exit code.
import { extname, join } from 'node:path';
import { FileError, UsageError } from '../io/errors.js';
import { loadInput, loadOutput, peek } from '../io/read.js';
import { requireDistinct, writeTo } from '../io/write.js';
import { isProgram } from '../judge/languages/languages.js';
import { MIB, OUTPUT_LIMIT_MIB } from '../problem/limits.js';
import { checkOutput, type OutputResult } from '../text/check-output.js';
import { announce, asLine, failure, KATTIS_ACCEPTED, KATTIS_REJECTED, type Outcome, TESTLIB } from './protocols.js';

/** How an output starts, and a report never does. A report may start with a file's name, such as `1.in`. */
const OUTPUT_START = /^\s*-?\d+\s/;
/** A line end with something after it. A report is a single line. */
const SECOND_LINE = /(\n|\r(?!\n))./s;

/** Drops testlib's `--testset NAME` and `--group NAME`, which mean nothing for this problem. */
export function withoutLabels(args: string[]): string[] {
  const at = args.slice(0, -1).findIndex((arg) => arg === '--testset' || arg === '--group');
  return at < 0 ? args : [...args.slice(0, at), ...withoutLabels(args.slice(at + 2))];
}

export function runChecker(call: string[]): number {
  const args = withoutLabels(call);
  const operands = args.filter((arg) => arg !== '--kattis');
  try {
    return operands.length < args.length ? kattis(operands) : testlib(args);
  } catch (error) {
    return announce(failure(error));
  }
}

function testlib(args: string[]): number {
  const [input, output, answer = input, report, format = ''] = args;
  const hasOption = args.slice(0, 4).some((arg) => /^-./.test(arg));
  if (args.length < 2 || args.length > 5 || hasOption || !/^(-appes)?$/i.test(format)) {
    const cause = args.length > 4 && !hasOption ? 'wrong call; check takes one OUTPUT' : 'wrong call';
    throw new UsageError(`${cause}; expected INPUT OUTPUT [ANSWER [REPORT [-appes]]]`);
  }
  if (report === undefined) return announce(checkFiles(input, output));
  for (const source of [input, output, answer]) requireDistinct(report, source, 'one of the files to check');
  refuseGlob(report, output);
  let outcome: Outcome;
  try {
    outcome = checkFiles(input, output);
  } catch (error) {
    outcome = failure(error);
  }
  writeTo(report, format ? asXml(outcome) : outcome.message);
  return TESTLIB[outcome.verdict].exitCode;
}

/** In `check a.in *.out`, the third file lands in the place of REPORT. */
function refuseGlob(report: string, output: string): void {
  const harm = 'and the report would replace it; check takes one OUTPUT';
  if (OUTPUT_START.test(peek(report))) throw new UsageError(`${report} looks like an output, ${harm}`);
  const extension = extname(output);
  // The first line may be very long, as when a program prints all its rooms to debug.
  if (extension && extname(report) === extension && SECOND_LINE.test(peek(report, OUTPUT_LIMIT_MIB * MIB))) {
    throw new UsageError(`${report} is another ${extension} file with several lines, ${harm}`);
  }
  if (isProgram(report)) throw new UsageError(`${report} is a program, ${harm}`);
}

function kattis([input, , feedback]: string[]): number {
  if (!feedback) throw new UsageError('wrong call; expected --kattis INPUT ANSWER FEEDBACK_DIR');
  const result = checkFiles(input, '-');
  writeTo(join(feedback, 'judgemessage.txt'), asLine(result));
  return result.verdict === 'accepted' ? KATTIS_ACCEPTED : KATTIS_REJECTED;
}

function checkFiles(input: string, output: string): OutputResult {
  if (input === '-' && output === '-') throw new UsageError('wrong call; standard input cannot be both files');
  const { cases } = loadInput(input);
  const file = loadOutput(output, cases);
  if (!(file instanceof FileError)) return checkOutput(cases, file);
  // A missing output is the contestant's fault. Any other error, such as a denied permission, is the judge's.
  if (file.code !== 'ENOENT') throw file;
  return { verdict: 'presentation-error', message: file.message };
}

/** All but ASCII is written as character references, so the text is right whatever the declared encoding can hold. */
function asXml({ verdict, message }: Outcome): string {
  const named: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
  const text = message.replace(/[&<>"]|[^ -~]/gu, (character) => named[character] ?? `&#${character.codePointAt(0)};`);
  return `<?xml version="1.0" encoding="windows-1251"?><result outcome = "${verdict}">${text}</result>`;
}
