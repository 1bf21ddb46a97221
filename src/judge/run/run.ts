import { readFile } from '../../io/read.js';
import { writeTo } from '../../io/write.js';
import { MIB, OUTPUT_LIMIT_MIB } from '../../problem/limits.js';
import { discard, type Workspace } from './workspace.js';

/** Without `cwd` and `env`, it gets the judge's own. */
export interface Program {
  readonly command: string[];
  readonly cwd?: string;
  readonly env?: NodeJS.ProcessEnv;
}

export interface Limits {
  readonly timeMs: number;
  readonly memoryBytes: number;
  /** How much of each end of stderr is kept. */
  readonly stderrLength: number;
}

export interface Run {
  /** `wall` means that it was stopped by the clock on the wall, not by its processor time. */
  readonly exceeded?: 'time' | 'wall' | 'memory' | 'output';
  /** How it ended, unless that was with exit code 0. */
  readonly crash?: string;
  readonly wallMs: number;
  /** Missing if the system does not tell. */
  readonly processorMs?: number;
  /** Missing if the system does not tell, or the program ended before it could be measured. */
  readonly memoryBytes?: number;
  readonly stderr: string;
  /** Whether it read any of its standard input. Missing if the system does not tell. */
  readonly hasRead?: boolean;
  /** Empty if it is over the limit. */
  readonly output: Uint8Array;
}

/**
 * Runs a program once, and leaves none of its processes behind that the system lets it find.
 * The output is read into `space` if it fits there.
 */
export async function runProgram(
  program: Program,
  input: Uint8Array | string,
  limits: Limits,
  workspace: Workspace,
  space?: Uint8Array,
): Promise<Run> {
  workspace.signal.throwIfAborted();
  // Files, as on most judges: Node's pipes are sockets, on which opening /dev/stdin or /dev/stdout fails.
  // Each run has its own, because a child that is left over from an earlier one may still hold those.
  const inputPath = workspace.newPath('stdin');
  const outputPath = workspace.newPath('stdout');
  try {
    writeTo(inputPath, input);
    const run = await workspace.runner.run({ program, inputPath, outputPath, limits }, workspace.signal);
    const output = run.exceeded === 'output' ? new Uint8Array() : readFile(outputPath, OUTPUT_LIMIT_MIB * MIB, space);
    return { ...run, output };
  } finally {
    for (const path of [inputPath, outputPath]) discard(path, 0);
  }
}
