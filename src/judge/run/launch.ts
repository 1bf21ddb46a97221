// How a program is started and stopped. posix.ts and windows.ts each implement this.
import { type ChildProcess, type SpawnOptions, spawn } from 'node:child_process';
import { once } from 'node:events';
import type { Readable } from 'node:stream';
import { codeOf, UsageError } from '../../io/errors.js';
import { escapeControls } from '../../text/quote.js';
import type { DumpRequest, Program, Run } from './program.js';

/** The time and memory of all a program's processes together. */
export type Usage = Pick<Run, 'processorMs' | 'memoryBytes'>;

export interface Launched {
  readonly child: ChildProcess;
  readonly stderr: Readable;
  usage(): Usage;
  /** Whether it has been running so long that it must be stopped, however little processor time it has used. */
  hasOverstayed(wallMs: number): boolean;
  /** Missing on Windows, which has no signals. */
  signal?(request: DumpRequest): void;
  /** Kills the program, and as many of its children as can be found. */
  stop(): void;
  /**
   * Called after the exit, with the program's stderr. Tells how it ended and, if the system knows, its processor time
   * and whether the system stopped it for that.
   */
  onExit(stderr: string): Promise<Partial<Run>>;
}

export type Launch = (program: Program, stdin: number, stdout: number, limitMs: number) => Promise<Launched>;

const REASONS: Record<string, string> = {
  ENOENT: 'no such command',
  EACCES: 'it is not executable',
  EFTYPE: 'it is not executable',
  UNKNOWN: 'it is not executable',
};

export const cannotRun = (file: string, why: string): UsageError =>
  new UsageError(escapeControls(`cannot run ${file}: ${REASONS[why] ?? why}`));

/** Node throws some failures to start and emits others. Both become one error that names `file`. */
export async function start(file: string, [first, ...args]: string[], options: SpawnOptions): Promise<ChildProcess> {
  try {
    const child = spawn(first, args, options);
    await once(child, 'spawn');
    return child;
  } catch (error) {
    throw cannotRun(file, codeOf(error) ?? String(error));
  }
}

export function describeExit({ exitCode, signalCode }: Pick<ChildProcess, 'exitCode' | 'signalCode'>): Run['crash'] {
  if (signalCode) return `was killed by ${signalCode}`;
  return exitCode === 0 ? undefined : `exited with code ${exitCode}`;
}
