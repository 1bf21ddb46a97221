import { STDIN } from '../io/streams.js';
import { isTerminal } from '../io/terminal.js';
import { END_OF_INPUT_KEYS } from '../judge/run/system.js';
import { tell } from './failure.js';

/** A command that waits in silence for a terminal looks hung. */
export function announceWait(path: string, what: string): void {
  if (path !== '-' || !isTerminal(STDIN)) return;
  tell(`waiting for ${what}: type or paste it, then press ${END_OF_INPUT_KEYS}. For help, run cf2111d --help.`);
}
