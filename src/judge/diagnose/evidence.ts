// All that advice may rest on.
import type { Test } from '../../suite/suite.js';
import type { Solution } from '../languages/solution.js';
import type { Task, Workspace } from '../run/workspace.js';
import type { Result, Tester } from '../verdict.js';

/** The test that failed, the result on it, and that on the smallest failing input found, which may be the same. */
export interface Failure {
  readonly test: Test;
  readonly result: Result;
  readonly smallest: Result;
}

export interface Evidence {
  readonly solution: Solution;
  readonly results: Map<Test, Result>;
  readonly failure?: Failure;
  /** What the sanitizers find on the tests. It is cancelled after a failure. */
  readonly afterPass: Task<string | undefined>;
  readonly tester: Tester;
  readonly workspace: Workspace;
}
