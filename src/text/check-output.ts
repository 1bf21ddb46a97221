import { type CheckResult, checkSeating, describeFault, findFaults } from '../problem/check.js';
import { MIB } from '../problem/limits.js';
import { type Case, groupCount } from '../problem/problem.js';
import { findMiscount, type Miscount } from './miscount.js';
import { plural } from './quote.js';
import type { Cases } from './read-cases.js';
import { OutputReader, outputLimit, type PrintedSchedule } from './read-output.js';

export interface OutputResult {
  readonly verdict: CheckResult['verdict'] | 'presentation-error';
  readonly message: string;
}

interface FaultReport extends OutputResult {
  /** Whether the message says that the output ends early, or goes on after the last case. */
  readonly tellsLength?: boolean;
}

/** The verdict on a whole output, with its first fault in reading order, and then any wrong count of numbers. */
export function checkOutput(cases: Cases, output: Uint8Array): OutputResult {
  const limit = outputLimit(cases);
  if (output.length > limit) return { verdict: 'presentation-error', message: `the output is over ${limit / MIB} MiB` };
  const reader = new OutputReader(output);
  const fault = firstFault(cases, reader);
  if (!fault) return { verdict: 'accepted', message: `optimal in ${plural(cases.length, 'case')}` };
  const { verdict, message, tellsLength = false } = fault;
  const miscount = findMiscount(reader.bytes, groupCount(cases));
  return { verdict, message: miscount ? message + remarkOn(miscount, tellsLength) : message };
}

function firstFault(cases: Cases, reader: OutputReader): FaultReport | undefined {
  let number = 0;
  for (const problem of cases) {
    number++;
    const result = checkCase(problem, reader.readCase(problem.groups));
    if (result.verdict === 'accepted') continue;
    const { message } = result;
    return { ...result, message: `case ${number}${message.startsWith('class ') ? ',' : ':'} ${message}` };
  }
  const surplus = reader.surplus();
  return surplus ? { verdict: 'presentation-error', message: surplus, tellsLength: true } : undefined;
}

function checkCase(problem: Case, schedule: PrintedSchedule): FaultReport {
  if (schedule.formatError === undefined) return checkSeating(problem, schedule);
  const [earlier] = findFaults(problem, schedule.seats, 1);
  if (earlier) return { verdict: 'wrong-answer', message: describeFault(earlier, schedule) };
  return { verdict: 'presentation-error', message: schedule.formatError, tellsLength: schedule.endsEarly };
}

function remarkOn({ found, needed, line }: Miscount, isLengthTold: boolean): string {
  if (isLengthTold) return line ? `; line ${line.number} has ${plural(line.count, 'number')}` : '';
  const count = `; the output has ${plural(found, 'number')}, not ${needed}`;
  return line ? `${count}, and line ${line.number} has ${line.count}` : count;
}
