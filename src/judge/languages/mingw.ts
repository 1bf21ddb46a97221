// What MinGW, the GCC of Codeforces, gives a C or C++ file, and how another compiler is made to give the same.
import { WINDOWS } from '../run/system.js';
import { alsoCompile } from './headers.js';
import { RENAMED_MACROS, withMinAndMaxRenamed, withRandMaxRenamed } from './renamed-macros.js';
import { ONLINE_JUDGE } from './solution.js';
import { bareCode, isC, type Source } from './source.js';

/** Windows' `%I64d` or `%12I64u` up to its last letter, or a piece of one in a macro, such as "I64d" or "%I64". */
const I64_FORMAT = /(%[-+#*.\d]*|")I64(?=[diuoxX"])/g;
/** A file's own definition: `typedef long long __int64;` or `using __int64 = long long;`. */
const OWN_INT64 = /\btypedef\b[^;]*\b__int64\s*;|\busing\s+__int64\b/;

/** The name of the header in an `#include`. */
const HEADER = /(?<=^[ \t]*#[ \t]*include[ \t]*["<])[^">\n]*/gm;
/** A header that comes with the compiler. Any other keeps its capitals, by which its author knows it in an error. */
const STANDARD_HEADER =
  /^((bits|ext|sys)\/.*|\w+|(std\w+|\w*intrin|assert|conio|ctype|float|inttypes|limits|malloc|math|memory|string|time|windows)\.h)$/i;

/** Rewrites what works only on Windows: `%I64d`, and a header such as `<Bits\stdc++.h>`. */
export const portable = (text: string): string =>
  text
    .replace(I64_FORMAT, '$1ll')
    .replace(HEADER, (name) => name.replace(/\\+/g, '/').replace(STANDARD_HEADER, (known) => known.toLowerCase()));

/** The headers that bring MinGW's <stdlib.h> in both languages, and those that bring it only in C++. */
const BRINGS_STDLIB = /^c?(stdlib|assert|malloc|windows|\w*intrin)\b/;
const BRINGS_STDLIB_IN_CPP =
  /^(bits|ext|\w*stream|iomanip|algorithm|c?math|functional|bitset|complex|iterator|random|regex|valarray|string$)\b/;

export const headersOf = ({ text }: Source): string[] => portable(text).match(HEADER) ?? [];

/** Where this is false, a file may use the names from <stdlib.h> for things of its own. */
const hasStdlib = (source: Source): boolean =>
  headersOf(source).some((name) => BRINGS_STDLIB.test(name) || (!isC(source) && BRINGS_STDLIB_IN_CPP.test(name)));

/** `INT_MAX` and its kin, which MinGW's <stdlib.h> brings. */
const LIMIT = /\b[SU]?(CHAR|SHRT|INT|L?LONG|LONG_LONG)_(MIN|MAX|BIT)\b/;

/** The options that suit a file whichever system's branches it takes. */
export function codeforcesOptions(source: Source): string[] {
  const code = bareCode(source.text);
  // MinGW defines these in GNU's dialects, which we ask for in C and Codeforces does not.
  const bareNames = code.match(/\bWIN(32|64|NT)\b/g) ?? [];
  const options = [`-D${ONLINE_JUDGE}`, ...bareNames.map((name) => `-U${name}`)];
  if (code.includes('__int64') && !OWN_INT64.test(code)) options.push('-D__int64=long long');
  // <bits/stdc++.h> has the limits already, and GCC uses its precompiled form only if no other header comes first.
  const lacksLimits = LIMIT.test(code) && !headersOf(source).some((name) => name.endsWith('c++.h'));
  return lacksLimits && hasStdlib(source) ? [...options, '-include', 'limits.h'] : options;
}

const MACROS = [
  ...RENAMED_MACROS,
  '_I64_MIN=(-__LONG_LONG_MAX__-1)',
  '_I64_MAX=__LONG_LONG_MAX__',
  '_UI64_MAX=(~0ULL)',
  '_getchar_nolock()=fgetc(stdin)',
  '_putchar_nolock(c)=fputc(c,stdout)',
  '_getc_nolock(f)=fgetc(f)',
  '_putc_nolock(c,f)=fputc(c,f)',
];

/** `#define getchar_unlocked _getchar_nolock`. Ahead of the system's <stdio.h>, it would rename a function in there. */
const UNLOCKED_MACRO = /#\s*define\s+\w+_unlocked\b/;

/** The text and the options that give a file the headers, the macros and the `rand` of Windows' library. */
export function withWindowsLibrary(source: Source): { text: string; options: string[] } {
  if (WINDOWS) return { text: source.text, options: [] };
  const text = withRandMaxRenamed(hasStdlib(source) ? withMinAndMaxRenamed(source.text) : source.text);
  const code = bareCode(text);
  const options = MACROS.filter((macro) => code.includes(macro.split(/[(=]/)[0])).map((macro) => `-D${macro}`);
  options.push('-idirafter', 'cf2111d/windows');
  if (UNLOCKED_MACRO.test(code.split(/#\s*include/)[0])) options.push('-include', 'stdio.h');
  if (/\b(s?rand|random_shuffle)\b/.test(code)) options.push(...alsoCompile('windows-rand.c', source));
  return { text, options };
}
