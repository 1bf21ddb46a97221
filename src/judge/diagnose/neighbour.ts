import type { Evidence } from './evidence.js';

/** A warning after a pass. After a failure it is left out, where it would read as the cause. */
export function needsNeighbour({ solution: { neighbour }, failure }: Evidence): string | undefined {
  if (failure || !neighbour) return undefined;
  return `The program needs ${neighbour}, which Codeforces will not have: only one file is submitted.`;
}
