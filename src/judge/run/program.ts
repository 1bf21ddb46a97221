// A program, the limits that it runs under, and what one run of it did.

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
