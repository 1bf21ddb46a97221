import { mkdirSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { constants, tmpdir } from 'node:os';
import { join } from 'node:path';
import { tryTo } from '../../io/errors.js';
import { Runner } from './runner.js';
import { INTERRUPTS, WINDOWS } from './system.js';

/** Work that goes on beside the main work. Its result is undefined if it was cancelled. */
export interface Task<T> {
  readonly result: Promise<T | undefined>;
  cancel(): void;
}

/** Where runs keep their files, who watches them, and the signal that interrupts them. */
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

  /** Starts `work` in a workspace of its own, which ends when this one does, at the latest. */
  beside<T>(work: (workspace: Workspace) => Promise<T>): Task<T> {
    const inner = new Workspace(this.newFolder('beside'), this.runner);
    const result = work(inner).catch((error: unknown) => {
      if (!inner.signal.aborted) throw error;
      return undefined;
    });
    // A failure matters only to whoever still asks for the result.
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

/** Windows keeps what a leftover process holds open. That must not cost a verdict. */
export function discard(path: string, maxRetries: number): void {
  try {
    rmSync(path, { recursive: true, force: true, maxRetries });
  } catch {
    // It stays in the system's temporary folder.
  }
}

/** Lends `work` a temporary folder. An interrupt stops the work, removes the folder, and only then takes its course. */
export async function withWorkspace<T>(work: (workspace: Workspace) => Promise<T>): Promise<T> {
  const folder = tryTo(`make a folder in ${tmpdir()}`, () => realpathSync(mkdtempSync(join(tmpdir(), 'cf2111d-'))));
  const workspace = new Workspace(folder, new Runner());
  let received: NodeJS.Signals | undefined;
  const interrupt = (name: NodeJS.Signals): void => {
    received = name;
    workspace.interrupt();
  };
  for (const name of INTERRUPTS) process.on(name, interrupt);
  try {
    return await work(workspace);
  } finally {
    await workspace.close();
    for (const name of INTERRUPTS) process.off(name, interrupt);
    // On Windows a process that signals itself exits with 1, which is a verdict.
    if (received && WINDOWS) process.exit(128 + constants.signals[received]);
    if (received) process.kill(process.pid, received);
  }
}
