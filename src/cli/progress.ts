import { STDOUT } from '../io/streams.js';
import { isTerminal } from '../io/terminal.js';
import { print } from '../io/write.js';

export const AT_TERMINAL: boolean = isTerminal(STDOUT) && process.env.TERM !== 'dumb';

/** At a terminal, shows a line that the next call replaces. With an empty text, clears it. */
export function progress(text: string): void {
  if (AT_TERMINAL) print(`\r\x1b[K${text}`);
}
