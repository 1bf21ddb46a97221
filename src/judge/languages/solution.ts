// What each toolchain's file is given, and what it makes of that.
import type { Program } from '../run/run.js';
import type { Task, Workspace } from '../run/workspace.js';
import type { Source } from './source.js';

export interface Build {
  readonly source: Source;
  /** An empty folder, in which the compiler and the program run. */
  readonly folder: string;
  readonly workspace: Workspace;
}

/** The second build of C and C++. There is none if the compiler has no sanitizers. */
export type Sanitized = Program | 'cannot start' | undefined;

/** The contestant's program, with all that is known of it. Of an executable or a command, nothing is. */
export interface Solution extends Program {
  readonly source?: Source;
  readonly sanitized?: Task<Sanitized>;
  readonly warnings?: string;
  /** On Windows, and so on Codeforces, its language reads CRLF as LF. */
  readonly hidesCr?: boolean;
}

/** Codeforces defines it, and many solutions read a local file when it is missing. */
export const ONLINE_JUDGE = 'ONLINE_JUDGE';
