// Writing a file that the user has named. It replaces only a file of its own kind, and if it can, whole or not at all.
import { lstatSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { escapeControls } from '../text/quote.js';
import { codeOf, tryTo, UsageError } from './errors.js';
import { interruptible } from './interrupts.js';
import { BLANK, type Kind } from './kinds.js';
import { readFile, readStart } from './read.js';
import { statusOf } from './status.js';
import { STDIN, streamNamed } from './streams.js';
import { type Content, writeTo } from './write.js';

/** How the name of a device or a pipe starts on Windows. */
const WINDOWS_DEVICE = '\\\\.\\';

/** The errors of a folder that takes no draft, and of a file that is mounted or held open. */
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

/** The start of the file at `path`, if it holds anything that a write would lose. */
function startAtRisk(path: string): Uint8Array | undefined {
  const old = isStream(path) ? undefined : statusOf(path);
  const start = old?.isFile() && old.size ? readStart(path) : undefined;
  return start && !BLANK.recognises(start) ? start : undefined;
}

/** Refuses a file that holds anything but this kind. `hint` is for a slip that may have put its name in the call. */
export function requireReplaceable(path: string, kind: Kind, hint?: string): void {
  const start = startAtRisk(path);
  if (!start || kind.recognises(start)) return;
  const refusal = `${escapeControls(path)} does not look like ${kind.name}, and would be lost; remove it or name another file`;
  throw new UsageError(hint ? `${refusal} (${hint})` : refusal);
}

/** Refuses a file that holds other bytes than these. An export may have been edited anywhere, not only at its start. */
export function requireSame(path: string, content: Uint8Array | string): void {
  const bytes = Buffer.from(content);
  if (!startAtRisk(path) || bytes.equals(readFile(path, bytes.length))) return;
  throw new UsageError(
    `${escapeControls(path)} differs from this export, and would be lost; remove it or name another file`,
  );
}

const isLink = (path: string): boolean =>
  tryTo(`write ${path}`, () => lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink() ?? false);

/** Renames a draft over the file, if its rights and links would stay. Otherwise writes into it, as `cp` does. */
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
 * false, and changes nothing, if the file would get another mode, owner or group.
 */
async function replace(path: string, exists: boolean, content: Content, signal: AbortSignal): Promise<boolean> {
  const attempt = <T>(action: () => T): T => tryTo(`write ${path}`, action);
  const target = exists ? realpathSync(path) : path;
  // Containers that share a folder have the same process ids, and node:crypto is slow to load.
  const draft = join(dirname(target), `.cf2111d-${Math.random().toString(36).slice(2)}.tmp`);
  try {
    if (exists && !attempt(() => startsLike(target, draft))) return false;
    writeTo(draft, content, path);
    // A signal that came meanwhile is delivered only in a full turn of the event loop.
    await new Promise((done) => setImmediate(() => setImmediate(done)));
    if (!signal.aborted) attempt(() => renameSync(draft, target));
    return true;
  } finally {
    rmSync(draft, { force: true });
  }
}

/**
 * Creates the draft as any new file, and tells whether its mode, owner and group are the target's. Node can neither
 * read nor copy an access list, but one that grants more than the usual rights shows in the mode.
 */
function startsLike(target: string, draft: string): boolean {
  writeFileSync(draft, '');
  const old = statSync(target);
  const made = statSync(draft);
  return made.mode === old.mode && made.uid === old.uid && made.gid === old.gid;
}
