// The paths in a source that lead somewhere on its author's machine, and nowhere on Codeforces.
//
// In our copy, one character of each is changed, so that it names a folder that does not exist inside the program's
// own. The length stays, and with it every column in a compiler's message.
import { existsSync } from 'node:fs';
import { WINDOWS } from '../run/system.js';

/** The start of a path as its author wrote it, and as our copy has it. */
export type Disguise = readonly [written: string, inCopy: string];

/** What comes before a path: a quote, a raw string's `R"(`, `#include <` or Pascal's `{$I `. */
const OPENING = /["'`]|"\w*\(|include\s*\(?\s*<|\{\$i\w* +/;

/** `/home`, but not `/dev` or `/proc`. */
const TOP_FOLDER = /\/(?!(?:dev|proc)\b)[\p{L}\d_][\p{L}\d_.-]*/u;

/**
 * `C:`, but not the label in "n:\n". Outside Windows, `C:/out.txt` leads nowhere already. `C:\out.txt` needs hiding
 * even there, because it is a legal name for a new file.
 */
const DRIVE = WINDOWS ? /[a-z]:(?=\/|\\(?![nrt]\b))/ : /(?<!include\s*["<])[a-z]:\\(?![nrt]\b)/;

/** The libraries that contestants install, and Codeforces does not. */
const LIBRARY = /(?<=include\s*\(?\s*["<])(?:atcoder|boost)(?=[/\\])/;

const LOCAL_PATH = new RegExp(
  `(?<=${OPENING.source})(?:${TOP_FOLDER.source}|${DRIVE.source}|${LIBRARY.source})`,
  'giu',
);

function disguised(start: string): string {
  if (start[1] === ':') return start.replace(':', WINDOWS ? '@' : '/');
  // A string such as "/n" or "/input.txt" leads nowhere as it is, and may be no path, or only the end of one.
  if (start[0] === '/' && !existsSync(start)) return start;
  return `@${start.slice(1)}`;
}

export function hideLocalPaths(written: string): { text: string; disguises: Disguise[] } {
  const starts = [...new Set(written.match(LOCAL_PATH))];
  return { text: written.replace(LOCAL_PATH, disguised), disguises: starts.map((start) => [start, disguised(start)]) };
}

/** Shows the paths in a message as their author wrote them. */
export const withPathsAsWritten = (message: string, disguises: Disguise[]): string =>
  disguises.reduce((text, [written, inCopy]) => text.replaceAll(inCopy, written), message);
