import { type CheckResult, checkSeating, describeFault, findFaults } from '../problem/check.js';
import { MIB } from '../problem/limits.js';
import type { Case } from '../problem/problem.js';
import { plural } from './quote.js';
import { OutputReader, outputLimit, type PrintedSchedule } from './read-output.js';

export interface OutputResult {
  readonly verdict: CheckResult['verdict'] | 'presentation-error';
  readonly message: string;
}

/** The verdict on a whole output, with its first fault in reading order. */
export function checkOutput(cases: Iterable<Case>, output: Uint8Array): OutputResult {
  const limit = outputLimit(cases);
  if (output.length > limit) return { verdict: 'presentation-error', message: `the output is over ${limit / MIB} MiB` };
  const reader = new OutputReader(output);
  let number = 0;
  for (const problem of cases) {
    number++;
    const { verdict, message } = checkCase(problem, reader.readCase(problem.groups));
    if (verdict === 'accepted') continue;
    return { verdict, message: `case ${number}${message.startsWith('class ') ? ',' : ':'} ${message}` };
  }
  const surplus = reader.surplus();
  if (surplus) return { verdict: 'presentation-error', message: surplus };
  return { verdict: 'accepted', message: `optimal in ${plural(number, 'case')}` };
}

function checkCase(problem: Case, schedule: PrintedSchedule): OutputResult {
  if (schedule.formatError === undefined) return checkSeating(problem, schedule);
  const [earlier] = findFaults(problem, schedule.seats, 1);
  if (earlier) return { verdict: 'wrong-answer', message: describeFault(earlier, schedule) };
  return { verdict: 'presentation-error', message: schedule.formatError };
}
