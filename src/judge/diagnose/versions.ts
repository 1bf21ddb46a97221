// Which compiler or interpreter was used here, and which Codeforces has. This is never given as the cause of a failure.
import { languageOf } from '../languages/languages.js';
import { NEWER_NAMES } from '../languages/node.js';
import type { Solution } from '../languages/solution.js';
import type { Result } from '../verdict.js';

/** How Node and Python tell of something that we have taken away, and its name. */
const TAKEN_AWAY = [
  new RegExp(`^TypeError: .*\\.(${NEWER_NAMES.join('|')}) is not a function`, 'm'),
  /^ReferenceError: (structuredClone) is not defined/m,
  /^ModuleNotFoundError: No module named '(resource)'/m,
];
const PREFIXED_MODULE = /^Error: Cannot find module 'node:/m;
/** The last line of Python's traceback. */
const IMPORT_ERROR = /^(ImportError|ModuleNotFoundError): /m;

/** Both tools are a name and then a version, such as `GCC 14.2`. */
function isSameOrNewer(tool: string, other: string): boolean {
  const nameOf = (text: string): string => text.slice(0, text.lastIndexOf(' '));
  return nameOf(tool) === nameOf(other) && tool.localeCompare(other, 'en', { numeric: true }) >= 0;
}

const comparison = (tool: string, onCodeforces: readonly string[]): string =>
  `This is ${tool}. The newest on Codeforces ${onCodeforces.length > 1 ? 'are' : 'is'} ${onCodeforces.join(' and ')}.`;

/** For a file that `tool` has refused. It says nothing if `tool` is Codeforces' own, in the same or a newer version. */
export function compilerVersions(tool: string | undefined, path: string): string | undefined {
  const language = languageOf(path);
  if (!tool || !language || language.onCodeforces.some((other) => isSameOrNewer(tool, other))) return undefined;
  const text = comparison(tool, language.onCodeforces);
  if (!tool.startsWith('Clang')) return text;
  const [variable, gcc] = language.name === 'C' ? ['CC', 'gcc-14'] : ['CXX', 'g++-14'];
  return `${text}\nTo choose GCC, name it in ${variable}, as in ${variable}=${gcc}.`;
}

/** For a crash on something that another version may have: a module, a function or a method. */
export function interpreterVersions({ source, interpreter }: Solution, { run }: Result): string | undefined {
  const language = source && languageOf(source.path);
  if (!interpreter || !language || !run.crash) return undefined;
  const text = comparison(interpreter, language.onCodeforces);
  const [name] = TAKEN_AWAY.flatMap((error) => error.exec(run.stderr)?.[1] ?? []);
  if (name) return `${text}\nCodeforces has no built-in "${name}", so your program does not get it here either.`;
  if (PREFIXED_MODULE.test(run.stderr)) return `${text}\nOn Codeforces, require takes no prefix "node:". Leave it out.`;
  if (!IMPORT_ERROR.test(run.stderr)) return undefined;
  // Codeforces has two Pythons with different modules, so at least one differs from ours.
  const choice = interpreter.startsWith('PyPy') ? '' : "\nTo choose PyPy, make this the file's first line: # pypy";
  return `${text}\nAs there, no installed package can be imported.${choice}`;
}
