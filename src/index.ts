export { maxMoves } from './problem/bound.js';
export { type CheckResult, check } from './problem/check.js';
export { InputError } from './problem/errors.js';
export type { Problem } from './problem/problem.js';
export { solve } from './problem/solve.js';
export { parseInput } from './text/read-input.js';
