// The checker as judges call it. Each function takes the call's arguments and returns its exit code.
import { join } from 'node:path';
import { FileError, UsageError } from '../io/errors.js';
import { REPORT } from '../io/kinds.js';
import { loadInput, loadOutput } from '../io/read.js';
import { requireDistinct, requireReplaceable, save } from '../io/save.js';
import { writeTo } from '../io/write.js';
import { checkOutput, type OutputResult } from '../text/check-output.js';
import { announce, asLine, failure, KATTIS_ACCEPTED, KATTIS_REJECTED, type Outcome, TESTLIB } from './protocols.js';

/** A person may name a file by a slip. A judge names the right one, and expects it to be written whatever it holds. */
type Caller = 'person' | 'judge';

/** Drops testlib's `--testset NAME` and `--group NAME`, which mean nothing for this problem. */
export function withoutLabels(args: string[]): string[] {
  const at = args.slice(0, -1).findIndex((arg) => arg === '--testset' || arg === '--group');
  return at < 0 ? args : [...args.slice(0, at), ...withoutLabels(args.slice(at + 2))];
}

export async function runChecker(call: string[], caller: Caller): Promise<number> {
  const args = withoutLabels(call);
  const operands = args.filter((arg) => arg !== '--kattis');
  try {
    return operands.length < args.length ? kattis(operands) : await testlib(args, caller);
  } catch (error) {
    return announce(failure(error));
  }
}

async function testlib(args: string[], caller: Caller): Promise<number> {
  const [input, output, answer = input, report, format = ''] = args;
  const hasOption = args.slice(0, 4).some((arg) => /^-./.test(arg));
  if (args.length < 2 || args.length > 5 || hasOption || !/^(-appes)?$/i.test(format)) {
    const cause = args.length > 4 && !hasOption ? 'wrong call; check takes one OUTPUT' : 'wrong call';
    throw new UsageError(`${cause}; expected INPUT OUTPUT [ANSWER [REPORT [-appes]]]`);
  }
  if (report === undefined) return announce(checkFiles(input, output));
  for (const source of [input, output, answer]) requireDistinct(report, source, 'one of the files to check');
  const isForPerson = caller === 'person' && !format;
  // In `check a.in *.out`, the third output lands in the place of REPORT.
  if (isForPerson) requireReplaceable(report, REPORT, 'check takes one OUTPUT');
  let outcome: Outcome;
  try {
    outcome = checkFiles(input, output);
  } catch (error) {
    outcome = failure(error);
  }
  if (isForPerson) await save(report, outcome.message);
  else writeTo(report, format ? asXml(outcome) : outcome.message);
  return TESTLIB[outcome.verdict].exitCode;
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
