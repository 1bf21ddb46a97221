// The exit codes and messages with which testlib and Kattis expect a verdict.
import { STDERR } from '../io/streams.js';
import { send } from '../io/terminal.js';
import type { OutputResult } from '../text/check-output.js';
import { escapeControls } from '../text/quote.js';

/** `fail` is never the contestant's fault. The verdicts are spelled as in testlib's XML. */
export interface Outcome {
  readonly verdict: OutputResult['verdict'] | 'fail';
  readonly message: string;
}

export const TESTLIB: Record<Outcome['verdict'], { exitCode: number; prefix: string }> = {
  accepted: { exitCode: 0, prefix: 'ok' },
  'wrong-answer': { exitCode: 1, prefix: 'wrong answer' },
  'presentation-error': { exitCode: 2, prefix: 'wrong output format' },
  fail: { exitCode: 3, prefix: 'FAIL' },
};

export const KATTIS_ACCEPTED = 42;
export const KATTIS_REJECTED = 43;

export const failure = (error: unknown): Outcome => ({
  verdict: 'fail',
  message: escapeControls(error instanceof Error ? error.message : String(error)),
});

export const asLine = ({ verdict, message }: Outcome): string => `${TESTLIB[verdict].prefix} ${message}\n`;

/** Says an outcome in one line on standard error, where Hydro reads it, and returns testlib's exit code. */
export function announce(outcome: Outcome): number {
  try {
    send(STDERR, asLine(outcome));
  } catch {
    // A crash here would exit with 1, which reads as a wrong answer.
  }
  return TESTLIB[outcome.verdict].exitCode;
}
