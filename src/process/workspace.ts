import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { attempt } from '../io/errors.js';
import type { Workspace } from './run.js';

const INTERRUPTS: NodeJS.Signals[] = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'];

/** Lends `work` a temporary folder. An interrupt stops the work, removes the folder, and only then takes its course. */
export async function withWorkspace<T>(work: (workspace: Workspace) => Promise<T>): Promise<T> {
  const folder = attempt(`make a folder in ${tmpdir()}`, () => resolve(mkdtempSync(join(tmpdir(), 'cf2111d-'))));
  const controller = new AbortController();
  const interrupt = (name: NodeJS.Signals): void => controller.abort(name);
  for (const name of INTERRUPTS) process.on(name, interrupt);
  try {
    return await work({ folder, signal: controller.signal });
  } finally {
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
    for (const name of INTERRUPTS) process.off(name, interrupt);
    if (controller.signal.aborted) process.kill(process.pid, controller.signal.reason);
  }
}
