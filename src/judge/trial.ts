import type { Input } from '../cases/smaller.js';
import { MEMORY_LIMIT_MIB, MIB, OUTPUT_LIMIT_MIB } from '../problem/limits.js';
import { toCase } from '../problem/problem.js';
import type { Program } from '../process/launch.js';
import { type Limits, type Run, runProgram } from '../process/run.js';
import { SEES_PROCESSES } from '../process/system.js';
import type { Workspace } from '../process/workspace.js';
import { checkOutput, type OutputResult } from '../text/check-output.js';
import { inputBytes } from '../text/write-input.js';

type BrokenLimit = 'time-limit' | 'memory-limit' | 'output-limit';
export type Verdict = OutputResult['verdict'] | BrokenLimit | 'runtime-error' | 'compile-error';

/** One run of a program on one input, and its verdict. */
export interface Trial {
  readonly problems: Input;
  readonly run: Run;
  readonly verdict: Verdict;
  readonly message: string;
}

export const limitsFor = (timeMs: number): Limits => ({
  timeMs,
  memoryBytes: MEMORY_LIMIT_MIB * MIB,
  stderrBytes: 64 * 1024,
});

/** A smaller input may show a wrong answer or a crash as well, but hardly a broken limit. */
export const isShrinkable = ({ verdict, run }: Trial): boolean => verdict !== 'accepted' && !run.exceeded;

export class Judge {
  constructor(
    private readonly program: Program,
    readonly timeLimitMs: number,
    private readonly workspace: Workspace,
  ) {}

  /** A trial that counts. Wall time may have gone to other programs, so where only that is known it gets a second try. */
  async test(problems: Input): Promise<Trial> {
    const trial = await this.trial(problems);
    return trial.run.exceeded === 'wall' && !SEES_PROCESSES ? this.trial(problems) : trial;
  }

  async trial(problems: Input, timeMs: number = this.timeLimitMs): Promise<Trial> {
    const run = await runProgram(this.program, inputBytes(problems), limitsFor(timeMs), this.workspace);
    const fault = faultOf(run, timeMs);
    if (fault) return { problems, run, verdict: fault[0], message: `the program ${fault[1]}` };
    return { problems, run, ...checkOutput(problems.map(toCase), run.output) };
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
