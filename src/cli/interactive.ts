// What only a person at a terminal is told.
import { STDERR, STDIN, STDOUT } from '../io/streams.js';
import { isTerminal } from '../io/terminal.js';
import { print } from '../io/write.js';
import { escapeControls } from '../text/quote.js';
import { tell } from './failure.js';

/** For a terminal that does not tell its width. */
const USUAL_COLUMNS = 80;

export const atTerminal = (): boolean => isTerminal(STDOUT) && process.env.TERM !== 'dumb';

/** At a terminal, shows a line that the next call replaces. With an empty text, clears it. */
export function progress(text: string): void {
  if (atTerminal()) print(`\r\x1b[K${fitted(escapeControls(text), process.stdout.columns || USUAL_COLUMNS)}`);
}

/**
 * Cuts a line to fit the terminal, because a line that wraps cannot be cleared. Any character past ASCII counts as two
 * columns, which is what a Chinese one takes.
 */
function fitted(line: string, columns: number): string {
  let kept = '';
  let width = 0;
  for (const character of line) {
    width += character > '~' ? 2 : 1;
    if (width >= columns) break;
    kept += character;
  }
  return kept;
}

/** Says that the command is waiting for typed input. In silence it would look hung. */
export function announceWait(path: string, what: string): void {
  if (path !== '-' || !isTerminal(STDIN)) return;
  const keys = process.platform === 'win32' ? 'Ctrl-Z and Enter' : 'Ctrl-D';
  tell(`waiting for ${what}: type or paste it, then press ${keys}. For help, run cf2111d --help.`);
}

/** Both streams must be a terminal, since a tool such as `oj` captures only standard output when it runs a checker. */
export function announceUnchecked(answer: string, report?: string): void {
  if (!isTerminal(STDOUT) || !isTerminal(STDERR)) return;
  const files = report ? `${answer} and ${report} were` : `${answer} was`;
  const verdict = report ? `; the verdict is now in ${report}` : '';
  tell(escapeControls(`${files} not checked, since check takes one OUTPUT${verdict}`));
}
