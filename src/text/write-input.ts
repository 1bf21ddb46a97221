import type { Problem } from '../problem/problem.js';

/** Problems as an input in the contest's exact format. */
export function formatInput(problems: readonly Problem[]): string {
  const cases = problems.map(({ groups, rooms }) => `${groups} ${rooms.length}\n${[...rooms].join(' ')}\n`);
  return `${problems.length}\n${cases.join('')}`;
}
