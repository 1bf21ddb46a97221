import { accessSync, constants } from 'node:fs';
import { delimiter, resolve } from 'node:path';
import { statusOf } from '../../io/status.js';
import { utf16Order } from '../../text/decode.js';
import { WINDOWS } from './system.js';

const WINDOWS_EXTENSIONS = ['.exe', '.com', '.cmd', '.bat'];

const hasWindowsExtension = (path: string): boolean => WINDOWS_EXTENSIONS.includes(path.slice(-4).toLowerCase());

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
export function isExecutable(path: string, content: Buffer): boolean {
  if (WINDOWS) return hasWindowsExtension(path);
  return mayBeRun(path) && (content.indexOf('#!') === 0 || (content.includes(0) && !utf16Order(content)));
}
