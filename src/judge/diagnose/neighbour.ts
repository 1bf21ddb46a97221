// A program that fails for lack of a file which its author has, and Codeforces will not get.
import { dirname, extname, resolve } from 'node:path';
import { statusOf } from '../../io/status.js';
import { asArgument, escapeControls } from '../../text/quote.js';
import type { Evidence } from './evidence.js';

/** How the tools name what they cannot find. */
const NOT_FOUND = [
  /fatal error: '?(.+?)(?:: No such file|' file not found)/, // GCC and Clang
  /No module named '([^'.]+)/, // Python
  /FileNotFoundError: .*: '(.+)'/,
  /Cannot find module '(.+?)'/, // Node
  /file not found for module `(.+?)`/, // Rust
  /couldn't read `?(.+?)`?: /,
  /Can't find unit (\S+)/, // Pascal
  /Cannot open include file "(.+)"/,
  /symbol: +class (\w+)/, // Java
];

/** The advice for a tool's message on the source at `path`, if what the tool misses is a file of the author's. */
export function neighbourIn(message: string, path: string): string | undefined {
  const isNeighbour = (name: string): boolean => {
    const other = resolve(dirname(path), name);
    return other !== resolve(path) && statusOf(other) !== undefined;
  };
  const missing = NOT_FOUND.flatMap((pattern) => pattern.exec(message)?.[1] ?? []);
  const neighbour = missing.flatMap((name) => [name + extname(path), name]).find(isNeighbour);
  if (!neighbour) return undefined;
  const fact = `Only one file is submitted, so the program does not get your ${escapeControls(neighbour)}.`;
  return `${fact}\nJudge a bundle in one file instead, or a COMMAND after --.`;
}

/** Says nothing after other advice: the missing file may be an input.txt, and then a bundle would not help. */
export function needsNeighbour({ solution: { source }, failure }: Evidence, earlier: string[]): string | undefined {
  if (!source || !failure?.result.run.crash || earlier.length > 0) return undefined;
  return neighbourIn(failure.result.run.stderr, source.path);
}

export function ranInEmptyFolder({ solution: { script }, failure }: Evidence): string | undefined {
  if (!script || !failure) return undefined;
  const path = asArgument(script.includes('/') ? script : `./${script}`);
  return `The script ran in an empty folder. To run it in this one, use cf2111d judge -- ${path}`;
}
