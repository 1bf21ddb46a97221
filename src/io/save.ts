// Writing a file that the user has named. It replaces only a file of its own kind, and then whole or not at all.
import {
  accessSync,
  chmodSync,
  constants,
  lstatSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { escapeControls } from '../text/quote.js';
import { tryTo, UsageError } from './errors.js';
import { interruptible } from './interrupts.js';
import type { Kind } from './kinds.js';
import { readStart } from './read.js';
import { statusOf } from './status.js';
import { STDIN } from './streams.js';
import { type Content, writeTo } from './write.js';

/**
 * The names of streams: `-`, /dev/stdout and its kin, and Windows' devices and pipes. They are known by name, since
 * /dev/stdout looks like a plain file once the shell has redirected it to one.
 */
const STREAM = /^(-$|\/dev\/(std|fd\/)|\\\\\.\\)/;

/** Refuses a `target` that is the same file as `source`, under any name. */
export function requireDistinct(target: string, source: string, role: string): void {
  if (target === '-') return;
  const written = statusOf(target);
  const read = statusOf(source === '-' ? STDIN : source);
  if (written?.isFile() && written.dev === read?.dev && written.ino === read.ino) {
    throw new UsageError(`${escapeControls(target)} is ${role}, and writing to it would lose it; name another file`);
  }
}

/** Refuses a file that holds anything but this kind. `hint` is for a slip that may have put its name in the call. */
export function requireReplaceable(path: string, kind: Kind, hint?: string): void {
  const old = path === '-' ? undefined : statusOf(path);
  if (!old?.isFile() || !old.size || kind.recognises(readStart(path))) return;
  const refusal = `${escapeControls(path)} does not look like ${kind.name}, and would be lost; remove it or name another file`;
  throw new UsageError(hint ? `${refusal} (${hint})` : refusal);
}

const isLink = (path: string): boolean =>
  tryTo(`write ${path}`, () => lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink() ?? false);

/** Writes a draft beside the file, and renames it. After a failure or an interrupt, the old file is still there. */
export async function save(path: string, content: Content): Promise<void> {
  const attempt = <T>(action: () => T): T => tryTo(`write ${path}`, action);
  const old = statusOf(path);
  // A stream, a device or a link to a file that does not exist yet cannot be replaced, and has nothing to lose.
  if (STREAM.test(path) || (old ? !old.isFile() : isLink(path))) return writeTo(path, content);
  const target = old ? realpathSync(path) : path;
  const draft = join(dirname(target), `.cf2111d-${process.pid}.tmp`);
  await interruptible(async (signal) => {
    try {
      if (old) attempt(() => startDraftLike(target, draft));
      writeTo(draft, content, path);
      // A signal that came meanwhile is delivered only in a full turn of the event loop.
      await new Promise((done) => setImmediate(() => setImmediate(done)));
      if (!signal.aborted) attempt(() => renameSync(draft, target));
    } finally {
      rmSync(draft, { force: true });
    }
  });
}

/** Creates the draft with the mode of the file that it will replace, unless that file is read-only. */
function startDraftLike(target: string, draft: string): void {
  accessSync(target, constants.W_OK);
  const { mode } = statSync(target);
  writeFileSync(draft, '', { mode });
  // The umask may have taken some bits. They are put back only if so, since some disks refuse any change of mode.
  if (statSync(draft).mode !== mode) chmodSync(draft, mode);
}
