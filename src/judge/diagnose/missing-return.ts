import { bareCode, isC, linesOf, withoutBlocks } from '../languages/source.js';
import type { Evidence } from './evidence.js';
import { lineIn, returnsNoValue } from './sanitizer-report.js';

/** The head of the last function whose body is still open: `solve(int n) {` or `solve = [&](int n) -> int {`. */
const OPEN_FUNCTION = /(\w+)\s*(?:=\s*\[.*\]\s*)?\([^{};]*\)[^{};]*\{[^{]*$/;

const isMissingReturn = (warning: string): boolean =>
  warning.includes('non-void') && warning.includes('[-Wreturn-type]');

/**
 * Names a function that returns no value, from the compiler's warning. In C++ the sanitizers find this fault, so the
 * warning is used only without them, or in C, where they let it pass.
 */
export async function missingReturn({ solution, failure }: Evidence, earlier: string[]): Promise<string | undefined> {
  const { source, sanitized, warnings = '' } = solution;
  if (!failure || !source || earlier.length > 0) return undefined;
  if (typeof (await sanitized?.result) === 'object' && !isC(source)) return undefined;
  const warning = warnings.split('\n').find((each) => isMissingReturn(each) && lineIn(each, source));
  if (!warning) return undefined;
  const line = Number(lineIn(warning, source));
  const column = Number(/:\d+:(\d+):/.exec(warning)?.[1] ?? Number.POSITIVE_INFINITY);
  // The warning points at the function's closing brace, and Clang does not name the function. So its name is taken from
  // the code before that brace.
  const code = linesOf(bareCode(source.text)).slice(0, line);
  const head = withoutBlocks([...code.slice(0, -1), code[line - 1]?.slice(0, column - 1)].join('\n'));
  return `${source.name}:${line}: ${returnsNoValue(OPEN_FUNCTION.exec(head)?.[1])}`;
}
