import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { tryTo } from '../../io/errors.js';
import { interruptible } from '../../io/interrupts.js';
import { MIB } from '../../problem/limits.js';
import { Runner } from './runner.js';

/** Room for an input, and for what a compiler or a sanitized run may have held at the same time. */
const SPARE_BYTES = 16 * MIB;

/** Work that goes on beside the main work. Its result is undefined if it was cancelled. */
export interface Task<T> {
  readonly result: Promise<T | undefined>;
  cancel(): void;
}

/** What every run needs: a temporary folder, the runner that watches it, and a signal that interrupts it. */
export class Workspace {
  private readonly controller = new AbortController();
  readonly signal: AbortSignal = this.controller.signal;
  private readonly tasks: Task<unknown>[] = [];
  private paths = 0;

  constructor(
    private readonly folder: string,
    readonly runner: Runner,
  ) {}

  newPath(name: string): string {
    return join(this.folder, `${name}-${++this.paths}`);
  }

  newFolder(name: string): string {
    const path = this.newPath(name);
    tryTo(`make the folder ${path}`, () => mkdirSync(path));
    return path;
  }

  /**
   * A compiler or a program that cannot write fails as if by its own fault. So a failure counts only if the disk can
   * hold the `bytes` that were written, and some more. Only a write shows that, since a quota may apply.
   */
  requireRoom(bytes: number): void {
    const path = this.newPath('room');
    try {
      tryTo(`write to the temporary folder ${tmpdir()}`, () =>
        writeFileSync(path, new Uint8Array(bytes + SPARE_BYTES)),
      );
    } finally {
      discard(path, 0);
    }
  }

  /** Starts `work` in the background, in a workspace of its own. Interrupting or closing this workspace cancels it. */
  beside<T>(work: (workspace: Workspace) => Promise<T>): Task<T> {
    const inner = new Workspace(this.newFolder('beside'), this.runner);
    const result = work(inner).catch((error: unknown) => {
      if (!inner.signal.aborted) throw error;
      return undefined;
    });
    // This prevents an unhandled rejection. Whoever awaits the result still gets the error.
    result.catch(() => {});
    const task = { result, cancel: () => inner.interrupt() };
    this.tasks.push(task);
    return task;
  }

  interrupt(): void {
    this.controller.abort();
    for (const task of this.tasks) task.cancel();
  }

  async close(): Promise<void> {
    this.interrupt();
    await Promise.allSettled(this.tasks.map(({ result }) => result));
    this.runner.close();
    discard(this.folder, 3);
  }
}

/**
 * Removes a path if it can. Windows refuses while a leftover process holds a file open, which must not stop the judge.
 */
export function discard(path: string, maxRetries: number): void {
  try {
    rmSync(path, { recursive: true, force: true, maxRetries });
  } catch {
    // It stays in the system's temporary folder.
  }
}

/**
 * Runs `work` in a new workspace. A signal such as Ctrl-C stops the work and removes the folder, and only then ends
 * this process.
 */
export const withWorkspace = <T>(work: (workspace: Workspace) => Promise<T>): Promise<T> =>
  interruptible(async (signal) => {
    const folder = tryTo(`make a folder in ${tmpdir()}`, () => realpathSync(mkdtempSync(join(tmpdir(), 'cf2111d-'))));
    const workspace = new Workspace(folder, new Runner());
    signal.addEventListener('abort', () => workspace.interrupt());
    return work(workspace).finally(() => workspace.close());
  });
