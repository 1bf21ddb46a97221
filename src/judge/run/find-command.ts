import { accessSync, constants } from 'node:fs';
import { delimiter, resolve } from 'node:path';
import { readStart } from '../../io/read.js';
import { statusOf } from '../../io/status.js';
import { toText } from '../../text/decode.js';
import { WINDOWS } from './system.js';

const WINDOWS_EXTENSIONS = ['.exe', '.com', '.cmd', '.bat'];

const hasWindowsExtension = (path: string): boolean => WINDOWS_EXTENSIONS.includes(path.slice(-4).toLowerCase());

export const isBatchFile = (path: string): boolean => /\.(bat|cmd)$/i.test(path);

function mayBeRun(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
  } catch {
    return false;
  }
  // An app from the Windows Store can be run, though Node cannot get its status.
  return statusOf(path)?.isFile() ?? true;
}

/** Every file that a command's name or path may mean, best first. */
export function findCommand(name: string): string[] {
  const isPath = (WINDOWS ? /[\\/]/ : /\//).test(name);
  // Windows allows quotes around an entry.
  const folders = isPath
    ? ['.']
    : (process.env.PATH ?? '').split(delimiter).map((entry) => entry.replace(/^"|"$/g, ''));
  const extensions = WINDOWS && !hasWindowsExtension(name) ? WINDOWS_EXTENSIONS : [''];
  return folders.flatMap((folder) => extensions.map((extension) => resolve(folder, name + extension))).filter(mayBeRun);
}

/** Some disks give every file the run bit, so the file must also look like a script or a binary. */
export function executableKind(path: string): 'script' | 'binary' | undefined {
  if (path === '-') return undefined;
  const start = readStart(path);
  if (!(WINDOWS ? hasWindowsExtension(path) : mayBeRun(path))) return undefined;
  if (WINDOWS ? isBatchFile(path) : toText(start).startsWith('#!')) return 'script';
  return WINDOWS || toText(start).includes('\0') ? 'binary' : undefined;
}
