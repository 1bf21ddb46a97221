// What a language's build function takes, and what it returns.
import { dirname, sep } from 'node:path';
import type { DumpRequest, Program } from '../run/program.js';
import type { Task, Workspace } from '../run/workspace.js';
import { type Source, withOwnName } from './source.js';

export interface Build {
  readonly source: Source;
  /** An empty folder, in which the compiler and the program run. */
  readonly folder: string;
  readonly workspace: Workspace;
  /** For C and C++, the compiler's options that this text of the source depends on. */
  readonly options?: string[];
  /** Shows a line of progress to a person who is waiting. */
  onStep(doing: string): void;
}

/** The same build in a new folder, so that several compilers can run at once. */
export const inNewFolder = (build: Build): Build => ({ ...build, folder: build.workspace.newFolder('program') });

/** For a stack dump that needs a build of its own. The first call starts that build, and later calls share it. */
export function builtOnDemand(build: Build, make: (build: Build) => Promise<StackDump>): Solution['stackDump'] {
  let task: Task<StackDump> | undefined;
  return async () => {
    task ??= build.workspace.beside(async (workspace) => make(inNewFolder({ ...build, workspace })));
    return task.result;
  };
}

/** The second build of C and C++. It is undefined if the compiler has no sanitizers. */
export type Sanitized = Program | 'cannot start' | undefined;

/** The contestant's program. All the optional fields but `script` are those of a source file. */
export interface Solution extends Program {
  /** The path of an executable script, as it was typed. */
  readonly script?: string;
  readonly source?: Source;
  readonly sanitized?: Task<Sanitized>;
  readonly warnings?: string;
  /** Whether the branch of its `#if`s for Windows did not compile, so that this system's was built. */
  readonly lacksWindowsBranch?: boolean;
  /** Whether its language reads CRLF as LF on Windows, and so on Codeforces. */
  readonly hidesCr?: boolean;
  /** The name and version of the Python or Node that runs it. */
  readonly interpreter?: string;
  /** The path of our copy of the source, if the program's own errors may show it. */
  readonly copy?: string;
  /** The first call may start another build, so this is called only when a limit may be broken. */
  stackDump?(): Promise<StackDump | undefined>;
}

/** How to run a solution so that it can be asked for its stack, and how to read the answer. */
export interface StackDump {
  /** Replaces the solution's command. It must work in any folder. */
  readonly command?: string[];
  /** Adds to the solution's environment. */
  readonly env?: NodeJS.ProcessEnv;
  readonly request: DumpRequest;
  /** Matches the stack of each thread in the dump, innermost frame first. */
  readonly stack: RegExp;
  /** Matches a stack whose thread only waits, for a runtime that prints all threads. */
  readonly waiting?: RegExp;
  /** Whether the runtime answers only after a built-in call has ended, when the program may be on a later line. */
  readonly answersLate?: boolean;
  /** The text that names the source in a frame, if that is not our copy's usual name. */
  readonly file?: string;
}

/**
 * A traceback names our copy, or a file that the program has named after it. This puts the contestant's own name back,
 * and leaves out our folder.
 */
export function withOwnPath(traceback: string, { copy, source }: Pick<Solution, 'copy' | 'source'>): string {
  if (!source) return traceback;
  if (!copy) return withOwnName(traceback, source);
  const folder = dirname(copy) + sep;
  // Python doubles the backslashes of a path that it quotes.
  const quotedFolder = folder.replaceAll('\\', '\\\\');
  const parts = traceback.split(copy).map((part) => part.replaceAll(folder, '').replaceAll(quotedFolder, ''));
  return parts.map((part) => withOwnName(part, source)).join(source.path);
}

/** Codeforces defines it, and many solutions read a local file when it is missing. */
export const ONLINE_JUDGE = 'ONLINE_JUDGE';
