// Writing a file that the user has named. It replaces only a file of its own kind, and if it can, whole or not at all.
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
import { codeOf, tryTo, UsageError } from './errors.js';
import { interruptible } from './interrupts.js';
import { BLANK, type Kind } from './kinds.js';
import { readStart } from './read.js';
import { statusOf } from './status.js';
import { STDIN, streamNamed } from './streams.js';
import { type Content, writeTo } from './write.js';

/** How the name of a device or a pipe starts on Windows. */
const WINDOWS_DEVICE = '\\\\.\\';

/** The errors of a folder that takes no draft, and of a file that is mounted, held open or read-only. */
const CANNOT_REPLACE = ['EACCES', 'EPERM', 'EROFS', 'EBUSY'];

const isStream = (path: string): boolean => streamNamed(path) !== undefined;

/** Refuses a `target` that is the same file as `source`, under any name. */
export function requireDistinct(target: string, source: string, role: string): void {
  if (isStream(target)) return;
  const written = statusOf(target);
  const read = statusOf(source === '-' ? STDIN : source);
  if (written?.isFile() && written.dev === read?.dev && written.ino === read.ino) {
    throw new UsageError(`${escapeControls(target)} is ${role}, and writing to it would lose it; name another file`);
  }
}

/** Refuses a file that holds anything but this kind. `hint` is for a slip that may have put its name in the call. */
export function requireReplaceable(path: string, kind: Kind, hint?: string): void {
  const old = isStream(path) ? undefined : statusOf(path);
  const start = old?.isFile() && old.size ? readStart(path) : undefined;
  if (!start || kind.recognises(start) || BLANK.recognises(start)) return;
  const refusal = `${escapeControls(path)} does not look like ${kind.name}, and would be lost; remove it or name another file`;
  throw new UsageError(hint ? `${refusal} (${hint})` : refusal);
}

const isLink = (path: string): boolean =>
  tryTo(`write ${path}`, () => lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink() ?? false);

/** Renames a draft over the file, if its owner, group and links would stay. Otherwise writes into it, as `cp` does. */
export async function save(path: string, content: Content): Promise<void> {
  if (isStream(path) || path.startsWith(WINDOWS_DEVICE)) return writeTo(path, content);
  const old = statusOf(path);
  // A rename would remove a device or a link to a file that does not exist yet, and leave a hard link behind.
  if (old ? !old.isFile() || old.nlink > 1 : isLink(path)) return writeTo(path, content);
  try {
    if (await interruptible((signal) => replace(path, old !== undefined, content, signal))) return;
  } catch (error) {
    if (!CANNOT_REPLACE.includes(codeOf(error) ?? '')) throw error;
  }
  writeTo(path, content);
}

/**
 * Writes a draft beside the file, and renames it. After a failure or an interrupt, the old file is still there. Returns
 * false, and changes nothing, if the file would get another owner or group.
 */
async function replace(path: string, exists: boolean, content: Content, signal: AbortSignal): Promise<boolean> {
  const attempt = <T>(action: () => T): T => tryTo(`write ${path}`, action);
  const target = exists ? realpathSync(path) : path;
  // Containers that share a folder have the same process ids, and node:crypto is slow to load.
  const draft = join(dirname(target), `.cf2111d-${Math.random().toString(36).slice(2)}.tmp`);
  try {
    if (exists && !attempt(() => startDraftLike(target, draft))) return false;
    writeTo(draft, content, path);
    // A signal that came meanwhile is delivered only in a full turn of the event loop.
    await new Promise((done) => setImmediate(() => setImmediate(done)));
    if (!signal.aborted) attempt(() => renameSync(draft, target));
    return true;
  } finally {
    rmSync(draft, { force: true });
  }
}

/** Creates the draft with the target's mode, and tells whether owner and group match too. A read-only target throws. */
function startDraftLike(target: string, draft: string): boolean {
  accessSync(target, constants.W_OK);
  const { mode, uid, gid } = statSync(target);
  writeFileSync(draft, '', { mode });
  const made = statSync(draft);
  // The umask may have taken some bits. They are put back only if so, since some disks refuse any change of mode.
  if (made.mode !== mode) chmodSync(draft, mode);
  return made.uid === uid && made.gid === gid;
}
