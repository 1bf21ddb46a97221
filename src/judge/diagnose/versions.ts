// Which compiler or interpreter was used here, and which Codeforces has. This is never given as the cause of a failure.
import { languageOf } from '../languages/languages.js';
import { ALSO_OF_ARRAYS, NEWER_NAMES } from '../languages/newer-names.js';
import { UNIX_MODULES } from '../languages/python.js';
import type { Solution } from '../languages/solution.js';
import { WINDOWS } from '../run/system.js';
import type { Result } from '../verdict.js';

const anyOf = (names: string[]): string => `(${names.join('|')})`;

const { globalThis: NEWER_GLOBALS, ...NEWER_MEMBERS } = NEWER_NAMES;
/** Without `map` and its kin, whose absence is usually the program's own mistake. */
const NEWER_METHODS = Object.values(NEWER_MEMBERS)
  .flat()
  .filter((name) => !ALSO_OF_ARRAYS.includes(name));

const lacks = (what: string): string => `Codeforces has no ${what}, so your program does not get it here either.`;

/** How Node and Python tell of something that we have taken away, and what to say. A pattern captures its name. */
const TAKEN_AWAY: [error: string, advice: (name: string) => string][] = [
  [`^ReferenceError: ${anyOf(NEWER_GLOBALS)} is not defined`, (name) => lacks(`built-in "${name}"`)],
  [`^TypeError: .*\\.${anyOf(NEWER_METHODS)} is not a function`, (name) => lacks(`built-in "${name}"`)],
  [
    `^TypeError: .*\\.(?:keys|values|entries)\\(\\.\\.\\.\\)\\.${anyOf(ALSO_OF_ARRAYS)} is not a function`,
    (name) => lacks(`"${name}" on an iterator`),
  ],
  ["^Error: Cannot find module '(node:)", () => 'On Codeforces, require takes no prefix "node:". Leave it out.'],
  [
    `^ModuleNotFoundError: No module named '${anyOf(UNIX_MODULES)}'`,
    (name) =>
      `Codeforces has no built-in "${name}", since it runs on Windows. Your program does not get it here either.`,
  ],
  [
    '^ValueError: size not valid: (\\d{9,}) bytes',
    () => 'Codeforces runs on Windows, where threading.stack_size refuses 2**28 and more. Ask for 2**27.',
  ],
];

/** The last line of Python's traceback. */
const IMPORT_ERROR = /^(ImportError|ModuleNotFoundError): /m;

const ON_WINDOWS = 'It runs on Windows, whose headers and types differ.';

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
  const isOtherSystem = !WINDOWS && (language.name === 'C' || language.name === 'C++');
  const text = comparison(tool, language.onCodeforces) + (isOtherSystem ? ` ${ON_WINDOWS}` : '');
  if (!tool.startsWith('Clang')) return text;
  const [variable, gcc] = language.name === 'C' ? ['CC', 'gcc-14'] : ['CXX', 'g++-14'];
  return `${text}\nTo choose GCC, name it in ${variable}, as in ${variable}=${gcc}.`;
}

/** For a crash on something that another version may have: a module, a function or a method. */
export function interpreterVersions({ source, interpreter }: Solution, { run }: Result): string | undefined {
  const language = source && languageOf(source.path);
  if (!interpreter || !language || !run.crash) return undefined;
  const text = comparison(interpreter, language.onCodeforces);
  for (const [error, advice] of TAKEN_AWAY) {
    const name = new RegExp(error, 'm').exec(run.stderr)?.[1];
    if (name) return `${text}\n${advice(name)}`;
  }
  if (!IMPORT_ERROR.test(run.stderr)) return undefined;
  // Codeforces has two Pythons with different modules, so at least one differs from ours.
  const choice = interpreter.startsWith('PyPy') ? '' : "\nTo choose PyPy, make this the file's first line: # pypy";
  return `${text}\nAs there, no installed package can be imported.${choice}`;
}
