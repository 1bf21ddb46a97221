import { type Problem, toCase } from '../problem/problem.js';
import { formatInput } from '../text/write-input.js';
import { formatOutput } from '../text/write-output.js';
import { GENERATORS } from './generators.js';
import { DEFAULT_SEED, Random } from './random.js';

export interface Test {
  readonly name: string;
  /** The generator's name and description. A test from `judge --input` has neither. */
  readonly generator?: string;
  readonly about?: string;
  problems(seed?: number): Problem[];
}

/** The names start with a number, so that tools that sort by name run the small tests first. */
export const SUITE: Required<Test>[] = GENERATORS.map(([name, about, generate], index) => ({
  name: `${String(index + 1).padStart(2, '0')}-${name}`,
  generator: name,
  about,
  problems: (seed = DEFAULT_SEED) => generate(new Random(seed)),
}));

/** A test's input and an optimal answer, as their files hold them. */
export function filesOf(problems: Problem[]): { input: string; answer: string } {
  return { input: formatInput(problems), answer: formatOutput(problems.map(toCase)) };
}
