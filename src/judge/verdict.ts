// One run on one input, and its verdict.
import { MEMORY_LIMIT_MIB, MIB, OUTPUT_LIMIT_MIB } from '../problem/limits.js';
import { checkOutput, type OutputResult } from '../text/check-output.js';
import { encode, toText } from '../text/decode.js';
import type { Input } from './input.js';
import { withPathsAsWritten } from './languages/local-paths.js';
import { type Solution, withOwnPath } from './languages/solution.js';
import type { Limits, Run } from './run/program.js';
import { runProgram } from './run/run.js';
import { SEES_PROCESSES } from './run/system.js';
import type { Workspace } from './run/workspace.js';

type BrokenLimit = 'time-limit' | 'memory-limit' | 'output-limit';
export type Verdict = OutputResult['verdict'] | BrokenLimit | 'runtime-error' | 'compile-error';

export interface Result extends Input {
  /** To save memory, the run's output is dropped if it was accepted. */
  readonly run: Run;
  readonly verdict: Verdict;
  readonly message: string;
}

/** Holds any right output that is written in the usual ways. */
const USUAL_OUTPUT_BYTES = 8 * MIB;

export const limitsFor = (timeMs: number): Limits => ({
  timeMs,
  memoryBytes: MEMORY_LIMIT_MIB * MIB,
  stderrLength: 64 * 1024,
});

/** Runs one program on input after input. */
export class Tester {
  /** Every output is read into this buffer, because allocating a new one takes longer than checking the output. */
  private readonly space = new Uint8Array(USUAL_OUTPUT_BYTES);

  constructor(
    readonly solution: Solution,
    readonly timeLimitMs: number,
    private readonly workspace: Workspace,
  ) {}

  /**
   * For a run that decides a verdict. Where we cannot see the program's processes, a time-out may only mean that the
   * machine was busy, so the program gets a second try.
   */
  async runWithRetry(input: Input): Promise<Result> {
    const result = await this.runOnce(input);
    return result.run.exceeded === 'wall' && !SEES_PROCESSES ? this.runOnce(input) : result;
  }

  async runOnce(input: Input, timeMs: number = this.timeLimitMs): Promise<Result> {
    const run = await runProgram(this.solution, input.bytes, limitsFor(timeMs), this.workspace, this.space);
    const fault = faultOf(run, timeMs);
    const printed = this.withPathsAsWritten(run.output);
    const result = fault
      ? { verdict: fault[0], message: `the program ${fault[1]}` }
      : checkOutput(input.cases, printed);
    const output = result.verdict === 'accepted' ? new Uint8Array() : printed.slice();
    return { ...input, ...result, run: { ...run, output, stderr: withOwnPath(run.stderr, this.solution) } };
  }

  /** A program may print a path that it could not open, and its author must not see our disguise of it. */
  private withPathsAsWritten(output: Uint8Array): Uint8Array {
    const disguises = this.solution.source?.disguises ?? [];
    return disguises.length > 0 ? encode(withPathsAsWritten(toText(output), disguises)) : output;
  }
}

/** What is wrong with a run, whatever it printed. */
function faultOf({ exceeded, crash, processorMs, wallMs }: Run, limitMs: number): [Verdict, string] | undefined {
  switch (exceeded) {
    case 'memory':
      return ['memory-limit', `used more than ${MEMORY_LIMIT_MIB} MiB`];
    case 'output':
      return ['output-limit', `printed more than ${OUTPUT_LIMIT_MIB} MiB`];
    case 'time':
      return ['time-limit', `ran for more than ${limitMs / 1000} s of processor time`];
    case 'wall': {
      const doing = processorMs === undefined ? 'computing or waiting' : 'most of it waiting, not computing';
      return ['time-limit', `was stopped after ${(wallMs / 1000).toFixed(1)} s, ${doing}`];
    }
    default:
      return crash ? ['runtime-error', crash] : undefined;
  }
}
