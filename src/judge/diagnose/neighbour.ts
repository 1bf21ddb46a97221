import type { Evidence } from './evidence.js';

/** Only a program that passes is warned. After a failure, this would read as the cause. */
export function needsNeighbour({ solution: { neighbour }, failure }: Evidence): string | undefined {
  if (failure || !neighbour) return undefined;
  return `The program needs your own ${neighbour}, which Codeforces will not get: only one file is submitted.`;
}
