// From a failure or a pass to advice. To add a kind of advice, write a function and put it in ADVICE.
import type { Evidence } from './evidence.js';
import { ignoresInput, readsFile, writesFile } from './files.js';
import { missingReturn } from './missing-return.js';
import { needsNeighbour, ranInEmptyFolder } from './neighbour.js';
import { otherBranch } from './other-branch.js';
import { deepRecursion } from './recursion.js';
import { flakiness, lineEnds } from './reruns.js';
import { sanitizerFinding } from './sanitizer.js';
import { threadException } from './threads.js';

/** Returns one piece of advice, or nothing if it does not apply. `earlier` is the advice given so far. */
type Advice = (evidence: Evidence, earlier: string[]) => string | undefined | Promise<string | undefined>;

const ADVICE: Advice[] = [
  readsFile,
  writesFile,
  threadException,
  deepRecursion,
  sanitizerFinding,
  missingReturn,
  flakiness,
  lineEnds,
  ignoresInput,
  needsNeighbour,
  ranInEmptyFolder,
  otherBranch,
];

export async function diagnose(evidence: Evidence): Promise<string[]> {
  const said: string[] = [];
  for (const advise of ADVICE) {
    const text = await advise(evidence, said);
    if (text) said.push(text);
  }
  return said;
}
