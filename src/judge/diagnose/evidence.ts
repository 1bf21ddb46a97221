// All that advice may rest on.
import type { Test } from '../../suite/suite.js';
import { escapeControls } from '../../text/quote.js';
import type { Solution } from '../languages/solution.js';
import type { Task, Workspace } from '../run/workspace.js';
import type { Result, Tester } from '../verdict.js';

/** The first test that the program failed. */
export interface Failure {
  readonly test: Test;
  /** The result on that test. */
  readonly result: Result;
  /**
   * The result on the smallest failing input found, which may be the test's own. After a broken limit it is looked for
   * only once the advice is given, and there may be none.
   */
  readonly counterexample?: Result;
}

/** All that advice may rest on. */
export interface Evidence {
  readonly solution: Solution;
  readonly results: Map<Test, Result>;
  readonly failure?: Failure;
  /** What the sanitizers find on the tests. It is for use after a pass, and is cancelled after a failure. */
  readonly afterPass: Task<string | undefined>;
  readonly tester: Tester;
  readonly workspace: Workspace;
}

/** Names a test so that the contestant can get it. */
export function describeTest({ name, generator }: Test): string {
  if (generator) return `test ${name}; to get it, run cf2111d gen ${name}`;
  return name === '-' ? 'your input' : escapeControls(name);
}
