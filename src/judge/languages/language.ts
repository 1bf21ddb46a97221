// What each toolchain's file provides, and what it is given to work with.
import type { Program } from '../run/launch.js';
import type { Task, Workspace } from '../run/workspace.js';
import type { Source } from './source.js';

/** The program does not compile; the message is the compiler's. */
export class CompileError extends Error {}

export interface Build {
  readonly source: Source;
  /** An empty folder, in which the compiler and the program run. */
  readonly folder: string;
  readonly workspace: Workspace;
}

/** What a C or C++ build offers for finding the cause of a fault. */
export interface Debugging {
  readonly source: Source;
  /** The second build. It has no result if the compiler has no sanitizers. */
  readonly sanitized: Task<Program | undefined>;
  readonly warnings: string;
}

export interface Built {
  readonly command: string[];
  /** Added to the environment. */
  readonly env?: NodeJS.ProcessEnv;
  readonly debugging?: Debugging;
}

export interface Language {
  readonly extensions: string[];
  build(build: Build): Promise<Built>;
}

/** Codeforces defines it, and many solutions read a local file when it is missing. */
export const ONLINE_JUDGE: string = 'ONLINE_JUDGE';
