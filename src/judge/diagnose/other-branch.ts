import type { Evidence } from './evidence.js';

/** A failure or a warning may then be about code that Codeforces never runs. */
export function otherBranch({ solution, failure }: Evidence, earlier: string[]): string | undefined {
  if (!solution.lacksWindowsBranch || (!failure && earlier.length === 0)) return undefined;
  return "Codeforces takes your file's branch for Windows. That did not compile here, so this system's branch was judged.";
}
