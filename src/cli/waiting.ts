import { STDIN } from '../io/streams.js';
import { isTerminal } from '../io/terminal.js';
import { tell } from './failure.js';

const END_OF_INPUT_KEYS: string = process.platform === 'win32' ? 'Ctrl-Z and Enter' : 'Ctrl-D';

/** A command that waits in silence for a terminal looks hung. */
export function announceWait(path: string, what: string): void {
  if (path !== '-' || !isTerminal(STDIN)) return;
  tell(`waiting for ${what}: type or paste it, then press ${END_OF_INPUT_KEYS}. For help, run cf2111d --help.`);
}
