import { type Case, type Problem, toCase } from '../problem/problem.js';
import type { Test } from '../suite/suite.js';
import { inputBytes } from '../text/write-input.js';

/** An input in three forms: `problems` for the shrinker, `bytes` for the program, and `cases` for the checker. */
export interface Input {
  readonly problems: readonly Problem[];
  readonly bytes: Uint8Array;
  readonly cases: Case[];
}

export const toInput = (problems: readonly Problem[]): Input => ({
  problems,
  bytes: inputBytes(problems),
  cases: problems.map(toCase),
});

const generated = new Map<Test, Input>();

/** A test is generated once, by whoever asks first. */
export function inputOf(test: Test): Input {
  const input = generated.get(test) ?? toInput(test.problems());
  generated.set(test, input);
  return input;
}
