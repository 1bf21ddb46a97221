import { decode } from '../../text/decode.js';
import type { Evidence } from './diagnose.js';

export function printedNothing({ results, failure }: Evidence): string | undefined {
  // A program that has passed a test knows where to print.
  if (!failure || results.size > 1) return undefined;
  const { exceeded, crash, output } = failure.result.run;
  if (exceeded || crash || decode(output).trim() !== '') return undefined;
  return 'The program printed nothing. It must read standard input and write standard output, not files.';
}
