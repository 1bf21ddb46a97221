// The names on which this system's C library and MinGW's disagree. A file gets MinGW's meaning of one only after the
// compiler has complained of it. So any other file keeps its precompiled header, and may call the real `read`.
import { WINDOWS } from '../run/system.js';
import { errorsIn } from './compile-error.js';
import { alsoCompile } from './headers.js';
import { headersOf } from './mingw.js';
import type { Build } from './solution.js';
import { bareCode, type Source, writeCopy } from './source.js';

/** MinGW has these too, but only in a file that includes <unistd.h>. Linux's <bits/stdc++.h> includes it unasked. */
const IN_BOTH_UNISTDS = ['access', 'close', 'dup', 'read', 'sleep', 'truncate', 'write'];

/** The names that a contestant may choose and MinGW leaves free, under the header that takes them on Linux. */
export const NAMES_OF_LINUX: Record<string, string[]> = {
  'math.h': ['j0', 'j1', 'jn', 'y0', 'y1', 'yn', 'gamma', 'finite', 'drem', 'fadd', 'fsub', 'fmul', 'fdiv', 'fsqrt'],
  'sched.h': ['clone'],
  'signal.h': ['kill'],
  'stdio.h': ['dprintf', 'getline', 'getchar_unlocked', 'putchar_unlocked'],
  'stdlib.h': ['random', 'srandom'],
  'string.h': ['index', 'rindex', 'ffs', 'basename'],
  'sys/select.h': ['select'],
  'sys/types.h': ['uint', 'ulong', 'ushort'],
  'unistd.h': ['acct', 'alarm', 'brk', 'crypt', 'fork', 'link', 'nice', 'pause', 'pipe', 'sync', ...IN_BOTH_UNISTDS],
};

/** The functions of include/windows-functions.h. */
const FUNCTIONS_OF_MINGW = ['gets', 'scanf_s', 'sscanf_s', 'printf_s', 'itoa', '_itoa', 'strrev'];

const QUOTED = /['‘`].*?['’]/g;
const SUGGESTION = /did you mean.*/;
/** `   12 |   pipe first;`, as GCC shows the line of an error. */
const SHOWN_LINE = /(?<=error: .*\n) *\d+ \|.*/g;
/** The line of an error, and what stands ahead of the caret under it. */
const LINE_AND_CARET = /error: .*\n(.*)\n([ \t|~]*)\^/g;
const OWN_TYPE = /\b(struct|class)\s+\w+/g;
/** C only warns of a function that it does not know, and then cuts the pointer that `gets` returns to an `int`. */
const UNKNOWN_FUNCTION = /^.*\[-Wimplicit-function-declaration\]/gm;

const wordsIn = (texts: string[] | null): string[] => texts?.join().match(/\w+/g) ?? [];

/** The words that the compiler's errors in `said` complain of. */
function wordsOfErrors(said: string, code: string): string[] {
  const errors = errorsIn(said);
  if (errors.length === 0) return [];
  const quoted = errors.flatMap((error) => wordsIn(error.replace(SUGGESTION, '').match(QUOTED)));
  // Clang does not always quote a name, as for a clash of two typedefs, but its caret points at it.
  const pointedAt = [...said.matchAll(LINE_AND_CARET)].flatMap(
    ([, line, beforeCaret]) => line.slice(beforeCaret.length).match(/^\w+/) ?? [],
  );
  // GCC's error for `pipe first;` is only "expected ';'". So the name of a type counts on the line of an error too.
  const ownTypes = wordsIn(code.match(OWN_TYPE));
  return [...quoted, ...pointedAt, ...wordsIn(said.match(SHOWN_LINE)).filter((word) => ownTypes.includes(word))];
}

/** The names in a source on which the libraries disagree, and of which the compiler complains in `said`. */
export function disputedNames(said: string, source: Source): string[] {
  if (WINDOWS) return [];
  const code = bareCode(source.text);
  const refused = wordsOfErrors(said, code);
  const unknown = wordsIn(said.match(UNKNOWN_FUNCTION));
  const takenThereToo = headersOf(source).includes('unistd.h') ? IN_BOTH_UNISTDS : [];
  const freeThere = Object.values(NAMES_OF_LINUX)
    .flat()
    .filter((name) => !takenThereToo.includes(name));
  const disputed = [
    ...freeThere.filter((name) => refused.includes(name)),
    ...FUNCTIONS_OF_MINGW.filter((name) => refused.includes(name) || unknown.includes(name)),
  ];
  const written = wordsIn([code]);
  return disputed.filter((name) => written.includes(name));
}

/**
 * A header that includes the system's headers with these names renamed. When the file includes them again, their guards
 * skip them, so the names stay free.
 */
function headerThatFrees(names: string[]): string {
  const headers = Object.keys(NAMES_OF_LINUX).filter((header) =>
    NAMES_OF_LINUX[header].some((name) => names.includes(name)),
  );
  return [
    ...names.map((name) => `#define ${name} cf2111d_${name}\n`),
    // This skips GCC's C++ library, whose settings the file may still change, as with _GLIBCXX_DEBUG.
    '#define _GLIBCXX_INCLUDE_NEXT_C_HEADERS\n',
    ...headers.map((header) => `#include <${header}>\n`),
    '#undef _GLIBCXX_INCLUDE_NEXT_C_HEADERS\n',
    ...names.map((name) => `#undef ${name}\n`),
  ].join('');
}

/** The options that give these names the meaning that they have under MinGW. */
export function optionsToSettle(names: string[], { source, folder }: Build): string[] {
  const options: string[] = [];
  const toFree = names.filter((name) => !FUNCTIONS_OF_MINGW.includes(name));
  if (toFree.length > 0) options.push('-include', writeCopy(folder, 'cf2111d-names.h', headerThatFrees(toFree)));
  // After sync_with_stdio(false), the streams call `read` and `write`. Codeforces links statically, so they find the
  // contestant's variable of that name and crash. With this option, a shared library finds it too.
  if (names.includes('read') || names.includes('write')) options.push('-rdynamic');
  if (names.some((name) => FUNCTIONS_OF_MINGW.includes(name))) {
    options.push('-include', 'cf2111d/windows-functions.h', ...alsoCompile('windows-functions.c', source));
  }
  return options;
}
