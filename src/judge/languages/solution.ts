// What a language's build function takes, and what it returns.
import type { Program } from '../run/program.js';
import type { Task, Workspace } from '../run/workspace.js';
import type { Source } from './source.js';

export interface Build {
  readonly source: Source;
  /** An empty folder, in which the compiler and the program run. */
  readonly folder: string;
  readonly workspace: Workspace;
  /** Whether C and C++ may include the files beside the source. At first they may not, as on Codeforces. */
  readonly seesNeighbours?: boolean;
  /** Shows a line of progress to a person who is waiting. */
  onStep(doing: string): void;
}

/** The same build in a new folder, so that several compilers can run at once. */
export const inNewFolder = (build: Build): Build => ({ ...build, folder: build.workspace.newFolder('program') });

/** The second build of C and C++. It is undefined if the compiler has no sanitizers. */
export type Sanitized = Program | 'cannot start' | undefined;

/** The contestant's program. Only a source file has the optional fields; an executable or a command has none. */
export interface Solution extends Program {
  readonly source?: Source;
  readonly sanitized?: Task<Sanitized>;
  readonly warnings?: string;
  /** Whether its language reads CRLF as LF on Windows, and so on Codeforces. */
  readonly hidesCr?: boolean;
  /** The name and version of the Python that runs it. */
  readonly interpreter?: string;
  /** The name of a file beside the source, without which the program does not work. */
  readonly neighbour?: string;
  /**
   * Python shows what it needs only as it runs, so it starts with its neighbours hidden. This tells whether a run has
   * tried to import one of them.
   */
  missedImport?(): MissedImport | undefined;
}

export interface MissedImport {
  /** Whether the program crashed on that import. If not, it may not need the neighbour at all. */
  readonly wasFatal: boolean;
  /** The same program, allowed to import its neighbours. */
  readonly withNeighbours: Solution;
}

/** Codeforces defines it, and many solutions read a local file when it is missing. */
export const ONLINE_JUDGE = 'ONLINE_JUDGE';
