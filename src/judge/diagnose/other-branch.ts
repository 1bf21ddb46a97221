import type { Evidence } from './evidence.js';

/** The verdict, even a pass, may then be about code that Codeforces never runs. */
export function otherBranch({ solution }: Evidence): string | undefined {
  if (!solution.lacksWindowsBranch) return undefined;
  return "Codeforces takes your file's branch for Windows. That did not compile here, so this system's branch was judged.";
}
