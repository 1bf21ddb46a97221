import { type Case, type Problem, toCase } from '../problem/problem.js';
import { inputBytes } from '../text/write-input.js';

/** An input in the forms that a trial needs: for the report, for the program and for the checker. */
export interface Paper {
  readonly problems: readonly Problem[];
  readonly bytes: Uint8Array;
  readonly cases: Case[];
}

export const toPaper = (problems: readonly Problem[]): Paper => ({
  problems,
  bytes: inputBytes(problems),
  cases: problems.map(toCase),
});
