import { bound } from '../problem/bound.js';
import { describeFault, type Fault, findFaults, movesOf } from '../problem/check.js';
import type { Case } from '../problem/problem.js';
import { plural } from '../text/quote.js';
import { OutputReader, type Reading } from '../text/read-output.js';

/** A case's optimum, and how someone's schedule compares with it. */
export interface Account {
  readonly number: number;
  readonly problem: Case;
  readonly optimum: number;
  /** Missing if there is no output, or none that can be read as far as this case. */
  readonly reading?: Reading;
  readonly faults: Fault[];
  /** Only a complete, legal schedule has moves that count. */
  readonly moves?: number;
}

export function* accountsOf(cases: Iterable<Case>, output?: Uint8Array): Generator<Account> {
  let reader = output && new OutputReader(output);
  let number = 0;
  for (const problem of cases) {
    const reading = reader?.readCase(problem.groups);
    // After a format error, nobody knows where the next case starts.
    if (reading?.formatError) reader = undefined;
    const faults = reading ? findFaults(problem, reading.seats, Number.POSITIVE_INFINITY) : [];
    const moves = reading && !reading.formatError && faults.length === 0 ? movesOf(reading.seats) : undefined;
    yield { number: ++number, problem, optimum: bound(problem), reading, faults, moves };
  }
}

/** The moves that a schedule loses. An illegal or unreadable one is worse than any loss. */
export function severity({ reading, moves, optimum }: Account): number {
  if (!reading) return 0;
  return moves === undefined ? Number.MAX_SAFE_INTEGER : optimum - moves;
}

/** What keeps a schedule from counting, in at most `limit` faults and two more lines. */
export function complaints({ reading, faults }: Account, limit: number): string[] {
  if (!reading) return [];
  const lines = faults.slice(0, limit).map((fault) => describeFault(fault, reading));
  if (faults.length > limit) lines.push(`and ${plural(faults.length - limit, 'more fault')}`);
  return reading.formatError ? [...lines, reading.formatError] : lines;
}
