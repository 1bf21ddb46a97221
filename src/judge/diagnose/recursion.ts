import { barePython } from '../languages/source.js';
import type { Evidence } from './evidence.js';
import { STACK_CRASH } from './sanitizer.js';

/** Python dies of an overflow without a word, once a program has raised the limit that would have caught it. */
export function deepRecursion({ solution: { source }, failure }: Evidence): string | undefined {
  if (!source?.copyName.endsWith('.py') || !STACK_CRASH.test(failure?.result.run.crash ?? '')) return undefined;
  if (!barePython(source.text).includes('setrecursionlimit')) return undefined;
  return `Python crashes like this when its stack overflows, and setrecursionlimit does not enlarge the stack.
If the recursion must be this deep, call threading.stack_size(2**27) and run it in a new thread.`;
}
