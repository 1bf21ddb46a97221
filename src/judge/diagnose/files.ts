// A program that uses files in place of standard input and output.
import { existsSync, readdirSync, readFileSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { readStart } from '../../io/read.js';
import { statusOf } from '../../io/status.js';
import { writeTo } from '../../io/write.js';
import { decode, toText } from '../../text/decode.js';
import { withOwnPath } from '../languages/solution.js';
import { LINUX } from '../run/system.js';
import { discard } from '../run/workspace.js';
import type { Result, Tester } from '../verdict.js';
import type { Evidence } from './evidence.js';
import { repeats } from './reruns.js';

const NEVER_READ = 'The program never read its standard input.';
const MAY_READ_FILE = `${NEVER_READ} If it reads a file, use standard input instead.`;
const REMEDY = 'Use standard input and output, not files.';

/** The end of a string such as "data.in" or "C:/cp/input.txt". */
const FILE_NAME = /\b[\w-]+\.(txt|in|inp|dat)(?=["'])/gi;
const NOT_FOUND = /no.?such.?file|FileNotFound/i;

/** Whether a file was written during this judging, and starts with a room. */
function holdsAnswer(path: string): boolean {
  const status = statusOf(path);
  if (!status?.isFile() || status.mtimeMs < performance.timeOrigin) return false;
  try {
    return /^\s*\d{3,9}\s/.test(toText(readStart(path)));
  } catch {
    return false; // an unreadable file shows nothing
  }
}

const answerFileIn = (folder: string): string | undefined =>
  readdirSync(folder).find((name) => holdsAnswer(join(folder, name)));

/**
 * What the latest run in a folder did, as a text to compare. The output of a stopped run is left out, since it ends at
 * a random place.
 */
const behaviourOf = (latest: Result, folder: string): string =>
  [latest.verdict, answerFileIn(folder), latest.run.exceeded ? '' : decode(latest.run.output)].join('\n');

const isSameCrash = (one: Result, other: Result): boolean =>
  one.verdict === 'runtime-error' && one.message === other.message && one.run.stderr === other.run.stderr;

/**
 * Tells whether the program takes its input from the file `name`, by running it with the input in that file. The sign
 * is a read of the file, where its access time shows one, or else a change in behaviour that comes every time.
 */
async function usesInputIn(folder: string, name: string, failed: Result, tester: Tester): Promise<boolean> {
  const path = join(folder, name);
  if (existsSync(path)) return false;
  const withoutFile = behaviourOf(failed, folder);
  writeTo(path, failed.bytes);
  // With its times at 0, a read stands out, and the file is never taken for an answer that the program wrote.
  utimesSync(path, 0, 0);
  const result = await tester.runWithRetry(failed);
  const isRead = LINUX && Boolean(statusOf(path)?.atimeMs);
  const withFile = behaviourOf(result, folder);
  const actsSo = (again: Result): boolean => behaviourOf(again, folder) === withFile;
  const changes = !isRead && withFile !== withoutFile && (await repeats(tester, failed, actsSo));
  discard(path, 0);
  // A harmless guard reads the file too, if it is there. So a crash that stays the same shows nothing.
  if (isSameCrash(failed, result)) return false;
  // Unset variables can make each run without the file differ, so those runs need only be unlike the run with it.
  return isRead || (changes && repeats(tester, failed, (again) => !actsSo(again)));
}

/** A run that used up its time may only have been slow to start, so it takes a second one to tell. */
async function neverReads(result: Result, tester: Tester): Promise<boolean> {
  if (result.run.hasRead !== false) return false;
  return result.run.exceeded !== 'time' || (await tester.runOnce(result)).run.hasRead === false;
}

/**
 * A file's name in the source proves nothing by itself. It is reported only if the program's error message has that
 * name too, or if the program uses such a file once it holds the input.
 */
export async function readsFile({ solution, failure, tester }: Evidence): Promise<string | undefined> {
  const { source, command, cwd, sanitized } = solution;
  if (!source || !cwd || !failure || failure.result.run.hasRead) return undefined;
  const { stderr } = failure.result.run;
  for (const name of new Set(source.text.match(FILE_NAME))) {
    const isMissed = NOT_FOUND.test(stderr) && stderr.includes(name);
    const isOpened = isMissed || (await usesInputIn(cwd, name, failure.result, tester));
    if (isOpened) return `${NEVER_READ} It opens ${name}. ${REMEDY}`;
  }
  // After a failed freopen, the sanitizers blame whatever uses the numbers that were never read. The real cause must be
  // told before their finding, so it cannot wait for `ignoresInput`.
  const hasFreopen = sanitized && readFileSync(command[0]).includes('freopen');
  return hasFreopen && (await neverReads(failure.result, tester)) ? MAY_READ_FILE : undefined;
}

export function writesFile({ solution, results, failure }: Evidence): string | undefined {
  // A program that has passed a test knows where to print.
  if (!failure || results.size > 1 || decode(failure.result.run.output).trim() !== '') return undefined;
  const name = answerFileIn(solution.cwd ?? '.');
  return name && `The program printed nothing, but wrote to ${withOwnPath(name, solution)}. ${REMEDY}`;
}

/**
 * Given only if no earlier advice explains the failure. It is not given after the memory limit, which a program may
 * break before it comes to read.
 */
export async function ignoresInput({ failure, tester }: Evidence, earlier: string[]): Promise<string | undefined> {
  if (!failure || earlier.length > 0) return undefined;
  const { stderr, exceeded } = failure.result.run;
  if (stderr.trim() !== '' || exceeded === 'memory') return undefined;
  return (await neverReads(failure.result, tester)) ? MAY_READ_FILE : undefined;
}
