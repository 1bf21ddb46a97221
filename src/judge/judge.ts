import { shrink } from '../cases/shrink.js';
import { SUITE, type Test } from '../cases/suite.js';
import { MEMORY_LIMIT_MIB, MIB, OUTPUT_LIMIT_MIB } from '../problem/limits.js';
import { type Problem, toCase } from '../problem/problem.js';
import type { Program } from '../process/launch.js';
import { type Run, runProgram } from '../process/run.js';
import { SEES_PROCESSES } from '../process/system.js';
import type { Workspace } from '../process/workspace.js';
import { checkOutput, type OutputResult } from '../text/check-output.js';
import { formatInput } from '../text/write-input.js';

const SHRINK_MS: number = 5000;

export type Verdict =
  OutputResult['verdict'] | 'time-limit' | 'memory-limit' | 'output-limit' | 'runtime-error' | 'compile-error';

/** One run of a program on one input, and its verdict. */
export interface Trial {
  readonly problems: readonly Problem[];
  readonly run: Run;
  readonly verdict: Verdict;
  readonly message: string;
}

export interface TestResult {
  readonly name: string;
  readonly verdict: Verdict;
  readonly message: string;
  readonly timeMs: number;
  readonly memoryBytes: number | null;
}

/** A smaller input may show a wrong answer or a crash as well, but hardly a broken limit. */
export const isShrinkable = ({ verdict, run }: Trial): boolean => verdict !== 'accepted' && !run.exceeded;

export class Judge {
  constructor(
    private readonly program: Program,
    private readonly timeLimitMs: number,
    private readonly workspace: Workspace,
  ) {}

  /** Runs the tests in order, and returns the first trial that fails. */
  async runSuite(onStart: (test: Test) => void, onResult: (result: TestResult) => void): Promise<Trial | undefined> {
    for (const test of SUITE) {
      onStart(test);
      let trial = await this.trial(test.problems(), this.timeLimitMs);
      // Wall time may have gone to other programs.
      if (trial.run.exceeded === 'wall' && !SEES_PROCESSES) trial = await this.trial(trial.problems, this.timeLimitMs);
      const { verdict, message, run } = trial;
      onResult({
        name: test.name,
        verdict,
        message,
        timeMs: Math.round(run.processorMs ?? run.wallMs),
        memoryBytes: run.memoryBytes,
      });
      if (verdict !== 'accepted') return trial;
    }
    return undefined;
  }

  /** The trial of the smallest input found that fails too, though perhaps in another way. */
  async shrink(failure: Trial): Promise<Trial> {
    let smallest = failure;
    const deadline = performance.now() + SHRINK_MS;
    const timeLeft = (): number => deadline - performance.now();
    // A smaller input on which the program hangs must not use up the time.
    const patience = Math.min(this.timeLimitMs, 500 + 4 * failure.run.wallMs);
    const fails = async (problems: readonly Problem[]): Promise<boolean> => {
      const trial = await this.trial(problems, Math.min(patience, timeLeft()));
      if (isShrinkable(trial)) smallest = trial;
      return smallest === trial;
    };
    await shrink(failure.problems, fails, () => timeLeft() > 0);
    return smallest;
  }

  private async trial(problems: readonly Problem[], timeMs: number): Promise<Trial> {
    const limits = { timeMs, memoryBytes: MEMORY_LIMIT_MIB * MIB, stderrBytes: 65_536 };
    const run = await runProgram(this.program, formatInput(problems), limits, this.workspace);
    if (run.exceeded) return { problems, run, ...brokenLimit(run, timeMs) };
    if (run.crash) return { problems, run, verdict: 'runtime-error', message: `the program ${run.crash}` };
    return { problems, run, ...checkOutput(problems.map(toCase), run.output) };
  }
}

function brokenLimit({ exceeded, processorMs, wallMs }: Run, limitMs: number): Pick<Trial, 'verdict' | 'message'> {
  const broken = (verdict: Verdict, what: string): ReturnType<typeof brokenLimit> => ({
    verdict,
    message: `the program ${what}`,
  });
  if (exceeded === 'memory') return broken('memory-limit', `used more than ${MEMORY_LIMIT_MIB} MiB`);
  if (exceeded === 'output') return broken('output-limit', `printed more than ${OUTPUT_LIMIT_MIB} MiB`);
  if (exceeded === 'time') return broken('time-limit', `ran for more than ${limitMs / 1000} s of processor time`);
  const doing = processorMs === undefined ? 'computing or waiting' : 'most of it waiting, not computing';
  return broken('time-limit', `was stopped after ${(wallMs / 1000).toFixed(1)} s, ${doing}`);
}
