// From a failure or a pass to advice. To add a kind of advice, write a function and put it in ADVICE.
import type { Test } from '../../suite/suite.js';
import type { Solution } from '../languages/solution.js';
import type { Task, Workspace } from '../run/workspace.js';
import type { Result, Tester } from '../verdict.js';
import { ignoresInput, readsFile, writesFile } from './files.js';
import { missingReturn } from './missing-return.js';
import { needsNeighbour } from './neighbour.js';
import { flakiness, lineEnds } from './reruns.js';
import { sanitizerFinding } from './sanitizer.js';
import { threadException } from './threads.js';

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

/** Says what the runs have shown, or nothing. `earlier` is what has been said before it. */
type Advice = (evidence: Evidence, earlier: string[]) => string | undefined | Promise<string | undefined>;

const ADVICE: Advice[] = [
  readsFile,
  writesFile,
  threadException,
  sanitizerFinding,
  missingReturn,
  flakiness,
  lineEnds,
  ignoresInput,
  needsNeighbour,
];

export async function diagnose(evidence: Evidence): Promise<string | undefined> {
  const said: string[] = [];
  for (const advise of ADVICE) {
    const text = await advise(evidence, said);
    if (text) said.push(text);
  }
  return said.join('\n') || undefined;
}
