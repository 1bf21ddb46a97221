import { accessSync, constants, realpathSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { tryTo } from './errors.js';
import { writeTo } from './write.js';

/** Writes a whole file or nothing: after a failure, what was at `path` is still there. */
export function save(path: string, data: Uint8Array | string): void {
  tryTo(`write ${path}`, () => {
    const old = path === '-' ? undefined : statSync(path, { throwIfNoEntry: false });
    // A stream or a device cannot be replaced, and has nothing to lose.
    if (path === '-' || (old && !old.isFile())) return writeTo(path, data);
    const target = old ? realpathSync(path) : path;
    if (old) accessSync(target, constants.W_OK);
    const draft = join(dirname(target), `.cf2111d-${process.pid}.tmp`);
    try {
      writeFileSync(draft, data, { mode: old?.mode });
      renameSync(draft, target);
    } finally {
      rmSync(draft, { force: true });
    }
  });
}
