// A program, the limits that it runs under, and what one run of it did.

/** A command to run. Without `cwd` or `env`, it gets the judge's own. */
export interface Program {
  readonly command: string[];
  readonly cwd?: string;
  readonly env?: NodeJS.ProcessEnv;
  /** Its stack, if that is not a native program's. Windows takes the size from the executable. */
  readonly stackMib?: number;
  /** With this, a program that breaks a limit is asked for its stack before it is killed. */
  readonly dumpRequest?: DumpRequest;
}

/** How to make a runtime print its stack to stderr. */
export interface DumpRequest {
  readonly signal: NodeJS.Signals;
  /** Whether only the main thread can answer. Otherwise the signal goes to a thread that is running. */
  readonly toMainThread?: boolean;
  /** The end of the dump, for a runtime that goes on after it. */
  readonly lastWords?: string;
}

export interface Limits {
  readonly timeMs: number;
  readonly memoryBytes: number;
  /** How much of each end of stderr is kept. */
  readonly stderrLength: number;
}

export interface Run {
  /** The limit that it broke. `time` is processor time, and `wall` is time on the clock. */
  readonly exceeded?: 'time' | 'wall' | 'memory' | 'output';
  /** How it ended, such as `exited with code 1`. Missing after exit code 0. */
  readonly crash?: string;
  readonly wallMs: number;
  /** Missing if the system does not tell. */
  readonly processorMs?: number;
  /** Missing if the system does not tell, or the program ended before it could be measured. */
  readonly memoryBytes?: number;
  readonly stderr: string;
  /** Whether it read any of its standard input. Missing if the system does not tell. */
  readonly hasRead?: boolean;
  /** After a broken limit, only the start of what the program had flushed. */
  readonly output: Uint8Array;
}

/** Processor time, or time on the clock where the system does not tell that. */
export const timeMsOf = ({ processorMs, wallMs }: Run): number => Math.round(processorMs ?? wallMs);
