import { bound } from '../problem/bound.js';
import { describeFault, type Fault, findFaults, movesOf } from '../problem/check.js';
import type { Case } from '../problem/problem.js';
import { plural } from '../text/quote.js';
import { OutputReader, type PrintedSchedule } from '../text/read-output.js';

/** A case's optimum, and how someone's schedule compares with it. */
export interface CaseReview {
  readonly number: number;
  readonly problem: Case;
  readonly optimum: number;
  /** Missing if there is no output, or if an earlier case has a format error. */
  readonly schedule?: PrintedSchedule;
  readonly faults: Fault[];
  /** Missing unless the schedule is complete and legal. */
  readonly moves?: number;
}

export function* reviewCases(cases: Iterable<Case>, output?: Uint8Array): Generator<CaseReview> {
  let reader = output && new OutputReader(output);
  let number = 0;
  for (const problem of cases) {
    number++;
    const schedule = reader?.readCase(problem.groups);
    // After a format error, nobody knows where the next case starts.
    if (schedule?.formatError) reader = undefined;
    const faults = schedule ? findFaults(problem, schedule.seats, Number.POSITIVE_INFINITY) : [];
    const moves = schedule && !schedule.formatError && faults.length === 0 ? movesOf(schedule.seats) : undefined;
    yield { number, problem, optimum: bound(problem), schedule, faults, moves };
  }
}

/** The moves that a schedule loses. An illegal or unreadable one is worse than any loss. */
export function movesLost({ schedule, moves, optimum }: CaseReview): number {
  if (!schedule) return 0;
  return moves === undefined ? Number.MAX_SAFE_INTEGER : optimum - moves;
}

/** Why a schedule does not count: its first `limit` faults, how many more there are, and its format error, if any. */
export function describeFaults({ schedule, faults }: CaseReview, limit: number): string[] {
  if (!schedule) return [];
  const lines = faults.slice(0, limit).map((fault) => describeFault(fault, schedule));
  if (faults.length > limit) lines.push(`and ${plural(faults.length - limit, 'more fault')}`);
  return schedule.formatError ? [...lines, schedule.formatError] : lines;
}
