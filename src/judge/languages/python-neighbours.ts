// A Python program shows what it needs only as it runs. This looks at a failed run for signs that it needs a neighbour.
import { realpathSync } from 'node:fs';
import { dirname, join, parse, win32 } from 'node:path';
import { packagePath } from '../../io/assets.js';
import { statusOf } from '../../io/status.js';
import type { Run } from '../run/program.js';
import type { Solution, Trial } from './solution.js';
import type { Source } from './source.js';

interface Need {
  readonly kind: 'module' | 'file';
  readonly name: string;
}

/** `No module named 'mine'`, or `[Errno 2] No such file or directory: '/path/tools.py'`. */
const MISSING = /No module named '(?<module>.+?)'|\[(?:Errno 2|WinError [23])\] .*?: (['"])(?<path>.+?)\2/;

/** `my_input.txt`, `sample.txt`, `in2.txt`, `test_1.txt` or `a.in`. */
const INPUT_NAME = /input|sample|(?<![a-z])(inp?|test)[\d_-]*(\.|$)/i;

/** The line of a traceback that opens a file in place of standard input. */
const REDIRECTION = /\bstdin *= *open\(/;

/** `from a.b import c`, `import a, b as c`, or `import_module('a')`. */
const IMPORT = /\bfrom +(\S+) +import\b|import(?: +|\w*\(['"])([^\n#;'"]+)/g;

const describe = ({ kind, name }: Need): string => `${kind} ${name}`;

/** What a line of stderr reports as missing. */
function missingIn(line: string): Need | undefined {
  const { module, path } = MISSING.exec(line)?.groups ?? {};
  if (module) return { kind: 'module', name: module };
  // Windows' rules split a path of any system.
  const name = path && win32.basename(path);
  return name ? { kind: 'file', name } : undefined;
}

/** A program that found its author's input file would be judged on that, and might overwrite their output file. */
function isAuthorsInput({ kind, name }: Need, { stderr }: Run, source: Source): boolean {
  if (kind === 'module' || name.endsWith('.py')) return false;
  return INPUT_NAME.test(name) || name.startsWith(`${parse(source.name).name}.`) || REDIRECTION.test(stderr);
}

/** The missing thing that a run crashed on, which the last line of its traceback names. */
const fatalIn = ({ crash, stderr }: Run): Need | undefined =>
  crash ? missingIn(stderr.trimEnd().split('\n').at(-1) ?? '') : undefined;

function importsIn({ text }: Source): Need[] {
  const clauses = [...text.replace(/#.*/g, '').matchAll(IMPORT)].flatMap(([, from, list]) => (from ?? list).split(','));
  return clauses.map((clause): Need => ({ kind: 'module', name: clause.trim().split(/[\s.]/)[0] }));
}

function liesIn(folder: string, { kind, name }: Need): boolean {
  const status = statusOf(join(folder, name));
  if (kind === 'file') return status !== undefined;
  return name !== '' && (status?.isDirectory() || statusOf(join(folder, `${name}.py`)) !== undefined);
}

/** The trial that a failed run calls for, if any. `python` is the interpreter with its options. */
export function trialAfter(
  failed: Run,
  python: string[],
  solution: Solution & { source: Source; copy: string },
): Trial | undefined {
  const { source, copy } = solution;
  // If the source is a link, Python looks for modules beside its target.
  const folder = dirname(realpathSync(source.path));
  const missing = failed.stderr.split('\n').flatMap((line) => missingIn(line) ?? []);
  const reported = missing.filter((need) => !isAuthorsInput(need, failed, source));
  const crashedOn = fatalIn(failed);
  const fatal = reported.find(({ name }) => name === crashedOn?.name);
  const imported = importsIn(source).filter((need) => liesIn(folder, need));
  const suspects = fatal && liesIn(folder, fatal) ? [fatal] : [...reported, ...imported];
  if (suspects.length === 0) return undefined;

  // Some templates look for input.txt through `__file__`. To keep them from finding it, `__file__` stays the copy
  // unless the program needs more than the modules beside it.
  const needsOnlyModules = suspects.every((need) => need.kind === 'module' && liesIn(folder, need));
  const ownPath = needsOnlyModules ? copy : source.path;
  return {
    solution: {
      ...solution,
      command: [...python, packagePath('include/python/with-neighbours.py'), copy, folder, ownPath],
      neighbour: [...new Set(suspects.map(describe))].join(' or '),
      trialAfter: needsOnlyModules ? solution.trialAfter : undefined,
    },
    crashesAlike: fatal && ((run) => fatalIn(run)?.name === fatal.name),
  };
}
