import { fstatSync } from 'node:fs';
import { STDIN } from '../io/streams.js';
import { tell } from './failure.js';

/** A command that waits in silence for a terminal looks hung. */
export function announceWait(path: string, what: string): void {
  // The cheap test comes first, so that files and pipes never load node:tty.
  if (path !== '-' || !fstatSync(STDIN).isCharacterDevice() || !require('node:tty').isatty(STDIN)) return;
  const keys = process.platform === 'win32' ? 'Ctrl-Z and Enter' : 'Ctrl-D';
  tell(`waiting for ${what}: type or paste it, then press ${keys}. For help, run cf2111d --help.`);
}
