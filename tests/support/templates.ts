// Templates as contestants write them, each around a right solution. No row says what its verdict should be.
//
// In a source, AUTHOR stands for a folder that only the template's author has. It holds debug.h, input.txt and
// output.txt, and the author's CP_DIR names it. The author has also set LOCAL=1.
//
// A template that compiles nowhere has the name that it is about in its title, between backticks. That is how the twin
// test tells it from one that is mistyped.
import { NAMES_OF_LINUX } from '../../src/judge/languages/library-names.js';

const FILES = 'freopen("input.txt", "r", stdin); freopen("output.txt", "w", stdout);';
const ALL = '#include <bits/stdc++.h>\nusing namespace std;';
const STDLIB = '#include <stdlib.h>';

/**
 * A solution that is both C and C++, and needs only <stdio.h>. `top` follows that header, and `first` precedes it.
 * `start` opens main, and `read` and `write` take the place of its input and output.
 */
function inC({ first = '', top = '', start = '', read = 'scanf("%d", &x);', write = 'printf("%d ", x);' }) {
  return `${first}
#include <stdio.h>
${top}
int rooms[100001];
int readNumber(void) { int x = 0; ${read} return x; }
void writeNumber(int x) { ${write} }
int main() {
${start}
  for (int t = readNumber(); t--; ) {
    int n = readNumber(), m = readNumber();
    for (int i = 0; i < m; i++) {
      int room = readNumber(), at = i;
      for (; at && rooms[at - 1] > room; at--) rooms[at] = rooms[at - 1];
      rooms[at] = room;
    }
    for (int g = 0; g < n; g++)
      for (int k = 0; k < 6; k++) writeNumber(rooms[(g + k) % 2 ? m - 1 - g / 2 : g / 2]);
  }
  return 0;
}
`;
}

const inJavaScript = (top, fs = "const fs = require('fs');") => `${fs}
${top}
const numbers = fs.readFileSync(0, 'utf8').trim().split(/\\s+/).map(Number);
for (let at = 1; at < numbers.length; at += 2 + numbers[at + 1]) {
  const rooms = numbers.slice(at + 2, at + 2 + numbers[at + 1]).sort((x, y) => x - y);
  for (let g = 0; g < numbers[at]; g++)
    for (let k = 0; k < 6; k++) console.log(String(rooms[(g + k) % 2 ? rooms.length - 1 - (g >> 1) : g >> 1]));
}
`;

const inPython = (top) => `import sys
${top}
for _ in range(int(sys.stdin.readline())):
    n, m = map(int, input().split())
    rooms = sorted(map(int, input().split()))
    for g in range(n):
        print(*(rooms[~(g // 2) if (g + k) % 2 else g // 2] for k in range(6)))
`;

const cpp = (title, parts, known) => ({ title, name: 'a.cpp', source: inC(parts), known });
const c = (title, parts, known) => ({ title: `in C, ${title}`, name: 'a.c', source: inC(parts), known });
export const js = (top, known) => ({ title: top, name: 'a.js', source: inJavaScript(top), known });
export const esm = (top) => ({ title: top, name: 'a.mjs', source: inJavaScript(top, "import fs from 'fs';") });
export const python = (top, known) => ({ title: top, name: 'a.py', source: inPython(top), known });
const inLegacyCodePage = (template) => ({ ...template, source: Buffer.from(template.source, 'latin1') });

const filesUnder = (condition) => cpp(`files under ${condition}`, { start: `${condition}\n${FILES}\n#endif` });
/** The exit code of a template whose own check fails. */
export const CHECK_FAILED = 3;
const check = (condition) => `if (!(${condition})) return ${CHECK_FAILED};`;
const readWith = (call) =>
  `int c; while ((c = ${call}) < '0' && c != EOF); for (; c >= '0'; c = ${call}) x = x * 10 + c - '0';`;
const writeWith = (call) => `char text[12]; sprintf(text, "%d ", x); for (char *c = text; *c; c++) ${call};`;
const FIRST_LINE_BY_GETS = 'static char line[9]; if (*line) scanf("%d", &x); else x = atoi(gets(line));';
const SHUFFLE = 'int order[9] = {0}; for (int i = 1; i < 9; i++) order[RANDOM % (i + 1)] = i;';
const NEEDS_WIDE_RAND = check('(rand() | rand() | rand()) > 32767');
const onWindows = (lines, elsewhere = '') => `#ifdef _WIN32\n${lines}\n#else\n${elsewhere}\n#endif`;
const globals = (names) => `int ${names.map((name) => `${name}[2]`).join(', ')};`;
const LINUX_NAMES = Object.values(NAMES_OF_LINUX).flat();
const WIDE_RAND = '#ifdef _WIN32\n#define RANDOM (rand() << 15 | rand())\n#else\n#define RANDOM rand()\n#endif';

/** `known` is for a template on which the judge differs from Codeforces, and gives the cause. */
// biome-ignore format: a table reads best with a line per row
export const IN_C_AND_CPP = [
  cpp('no template', {}),
  c('no template', {}),
  cpp('files', { start: FILES }),

  ...['#ifndef ONLINE_JUDGE', '#ifdef ONLINE_JUDGE', '#ifdef _WIN32', '#ifndef _WIN32', '#ifdef WIN32', '#ifndef WIN32'].map(filesUnder),
  filesUnder('#if defined(WIN64) || defined(WINNT) || defined(_WINNT) || defined(MINGW32) || defined(WIN32__)'),
  filesUnder('#if !(_WIN64 && __WIN32 && __WIN32__ && __WIN64 && __WIN64__ && __WINNT && __WINNT__ && __MINGW32__ && __MINGW64__)'),
  filesUnder('#if defined(__linux__) || defined(__APPLE__) || defined(__clang__) || \\\n unix'),
  c('files under #ifdef WIN32', { start: `#ifdef WIN32\n${FILES}\n#endif` }),
  cpp('a WIN32 of its own', { top: '#ifdef _WIN32\n#define WIN32\n#endif', start: `#ifndef WIN32\n${FILES}\n#endif` }),
  cpp('<windows.h> on Windows', { top: '#ifdef _WIN32\n#include <windows.h>\n#endif' }),
  cpp('<windows.h> beside a branch that defines _getchar_nolock', { top: '#ifdef _WIN32\n#include <windows.h>\n#else\nint _getchar_nolock() { return getchar(); }\n#endif', read: readWith('_getchar_nolock()') }),
  cpp('<windows.h>', { top: '#include <windows.h>' }),
  cpp('what <Windows.h> brings', { top: '#include <Windows.h>', start: check('strlen("a") == abs(-1) && isdigit(49) && __min(INT_MAX, 1) == 1') }),
  cpp('files unless <windows.h> defines WIN32', { top: '#include <windows.h>', start: `#ifndef WIN32\n${FILES}\n#endif` }),
  cpp('the `byte` of <windows.h> after using namespace std', { first: ALL, top: '#include <windows.h>' }),
  cpp('a lean <windows.h> after using namespace std', { first: ALL, top: '#define WIN32_LEAN_AND_MEAN\n#include <windows.h>' }),
  ...['windows.h', 'conio.h', 'intrin.h'].flatMap((header) => [cpp, c].map((language) =>
    language(`a rand() that must pass 15 bits, beside <${header}>`, { top: `${STDLIB}\n${onWindows(`#include <${header}>`)}`, start: NEEDS_WIDE_RAND }))),
  cpp('a wide rand() everywhere, beside <windows.h>', { first: onWindows('#include <windows.h>'), top: `${ALL}\n#define RANDOM (rand() * 32768 + rand())`, start: SHUFFLE }),
  cpp('SSE from <intrin.h>', { top: '#include <intrin.h>', start: check('_mm_cvtsi128_si32(_mm_set1_epi32(7)) == 7') }),
  cpp('a function of <windows.h>, if that is there', { top: '#if __has_include(<windows.h>)\n#include <windows.h>\n#define WAIT Sleep(1)\n#else\n#define WAIT\n#endif', start: 'WAIT;' }),
  cpp('a function of <windows.h> on Windows', { top: onWindows('#include <windows.h>'), start: onWindows('Sleep(1);') }),
  cpp('a rand() that must pass 15 bits, beside a macro for getchar_unlocked', { first: onWindows('#define gc _getchar_nolock', '#define gc getchar_unlocked'), top: STDLIB, start: NEEDS_WIDE_RAND, read: readWith('gc()') }),
  cpp('a rand() that must pass 15 bits, beside a function named getchar_unlocked', { top: `${STDLIB}\n${onWindows('int getchar_unlocked() { return getchar(); }')}`, start: NEEDS_WIDE_RAND, read: readWith('getchar_unlocked()') }),

  cpp('a wide rand() on Windows', { top: `${STDLIB}\n${WIDE_RAND}`, start: SHUFFLE }),
  c('a wide rand() on Windows', { top: `${STDLIB}\n${WIDE_RAND}`, start: SHUFFLE }),
  cpp('a wide rand() everywhere', { top: '#include <cstdlib>\n#define RANDOM (std::rand() * (RAND_MAX + 1) + std::rand())', start: SHUFFLE }),
  cpp('a rand() that must pass 15 bits', { top: STDLIB, start: NEEDS_WIDE_RAND }),
  cpp('the numbers of rand()', { top: STDLIB, start: `${check('rand() == 41')} srand(2111); rand(); ${check('rand() == 22149')}` }),
  cpp('a function and a member named rand', { top: `${STDLIB}\n${WIDE_RAND}\nstruct Dice { int rand() { return 1 << 20; } };\nint rand(int low, int high) { return low + RANDOM % (high - low + 1); }`, start: check('Dice().rand() == 1 << 20 && rand(1e6, 2e6) >= 1e6') }),
  c('a rand() of its own', { top: `${STDLIB}\nint rand(void) { return 1 << 20; }`, start: check('rand() == 1 << 20') }),
  cpp("Linux's rand() beside <windows.h>", { top: `${STDLIB}\n#ifdef _WIN32\n#include <windows.h>\n#endif\n${WIDE_RAND}`, start: check('(RANDOM | RANDOM | RANDOM) > 32767') }),

  cpp('INT_MAX from <iostream>', { top: '#include <iostream>', start: check('INT_MAX > 2e9 && LLONG_MIN < 0') }),
  cpp('INT_MAX from <cmath>', { top: '#include <cmath>', start: check('INT_MAX > 2e9') }),
  c('INT_MAX from <stdlib.h>', { top: STDLIB, start: check('INT_MAX > 2e9 && _I64_MAX > 9e18') }),
  cpp('`INT_MAX` from <stdio.h>', { start: check('INT_MAX > 2e9') }),
  c('`INT_MAX` from <math.h>', { top: '#include <math.h>', start: check('INT_MAX > 2e9') }),
  cpp('a constant named INT_MAX', { top: 'const int INT_MAX = 2e9;', start: check('INT_MAX == 2e9') }),
  cpp('a constant named INT_MAX after <stdlib.h>', { top: `${STDLIB}\nconst int INT_MAX = 2e9;` }),
  cpp('a macro named INT_MAX', { top: `${STDLIB}\n#define INT_MAX 2000000000`, start: check('INT_MAX == 2e9') }),
  cpp('a constant named LINE_MAX', { top: `${STDLIB}\nconst int LINE_MAX = 99;` }),

  cpp('__min and __max', { first: ALL, top: '#define smaller __min', start: check('smaller(1, 2LL) == 1 && __max(1, 2.5) == 2.5') }),
  c('__min and __max', { top: STDLIB, start: check('__min(1, 2) == 1 && __max(1, 2) == 2') }),
  cpp('`__min` from <stdio.h>', { start: check('__min(1, 2) == 1') }),
  cpp('a function named __min', { top: 'int __min(int a, int b) { return a + b; }', start: check('__min(1, 2) == 3') }),
  cpp('a macro and a variable named so', { top: `${STDLIB}\n#define __min(a, b) (a + b)\nint __max = 3;`, start: check('__min(1, 2) == __max') }),
  cpp('a __min where there is none', { top: `${STDLIB}\n#ifndef __min\nint __min(int a, int b) { return a < b ? a : b; }\n#endif`, start: check('__min(1, 2) == 1') }),

  cpp('_getchar_nolock and _putchar_nolock', { read: readWith('_getchar_nolock()'), write: writeWith('_putchar_nolock(*c)') }),
  c('_getc_nolock and _putc_nolock', { read: readWith('_getc_nolock(stdin)'), write: writeWith('_putc_nolock(*c, stdout)') }),
  cpp('getchar_unlocked as a macro on Windows, and files on Linux', { top: '#ifdef _WIN32\n#define getchar_unlocked _getchar_nolock\n#endif', start: `#ifdef __linux__\n${FILES}\n#endif`, read: readWith('getchar_unlocked()') }),
  cpp('getchar_unlocked as a function on Windows', { top: '#ifdef _WIN32\ninline int getchar_unlocked() { return _getchar_nolock(); }\n#endif', read: readWith('getchar_unlocked()') }),
  cpp('getchar_unlocked as a macro before the headers', { first: '#define getchar_unlocked _getchar_nolock', read: readWith('getchar_unlocked()') }),
  cpp('getchar_unlocked as getchar before the headers', { first: '#define getchar_unlocked getchar', read: readWith('getchar_unlocked()') }),
  cpp('that macro beside _putchar_nolock', { first: '#define getchar_unlocked _getchar_nolock', read: readWith('getchar_unlocked()'), write: writeWith('_putchar_nolock(*c)') }),
  cpp('a getchar of its own', { top: 'namespace io { int getchar() { return _getchar_nolock(); } }', read: readWith('io::getchar()') }),

  cpp('a global named y1', { first: ALL, top: 'int x1, y1;', start: `y1 = 2; ${check('sqrt(y1) > 1 && rand() == 41')}` }),
  cpp('a global named y1, and the debug mode', { first: `#define _GLIBCXX_DEBUG\n${ALL}`, top: 'int y1, random;', start: 'vector<int> v(2); sort(v.begin(), v.end());' }),
  cpp('a global named index', { top: '#include <string.h>\nint index;' }),
  cpp('a global for each name of Linux', { first: ALL, top: globals(LINUX_NAMES), start: `cerr.write("", 0); ${check('variant<int>().index() == 0 && rand() == 41')}` }),
  c('a global for each name of Linux', { top: `${STDLIB}\n#include <math.h>\n#include <signal.h>\n#include <string.h>\n${globals(LINUX_NAMES)}` }),
  cpp('a function named random', { first: ALL, top: 'int random() { return rand(); }', start: check('random() == 41') }),
  cpp('a struct named pipe', { first: ALL, top: 'struct pipe { int from; };', start: 'pipe first;' }),
  cpp('a struct named index, and `memset` with no <string.h>', { top: 'struct index {};', start: 'memset(rooms, 0, 4);' }),
  ...['read', 'write'].flatMap((name) => ['true', 'false'].map((sync) =>
    cpp(`a global ${name}, and sync_with_stdio(${sync})`, { first: ALL, top: `int ${name};`, start: `ios::sync_with_stdio(${sync});`, read: 'cin >> x;', write: 'cout << x << " ";' }))),
  cpp('a y1 in a namespace', { first: ALL, top: 'namespace plane { int y1; }\nusing namespace plane;', start: 'y1 = 1;' }),
  cpp('a ulong of its own', { first: ALL, top: 'typedef unsigned long long ulong;' }),
  c('a getline of its own', { top: 'int getline(char line[], int limit) { return limit; }' }),
  cpp('a global named link, and the real read', { top: '#include <unistd.h>\nint link[9];', start: `char none; ${check('read(0, &none, 0) == 0')}` }),
  cpp('a global named `read` beside <unistd.h>', { top: '#include <unistd.h>\nint read;' }),
  cpp('globals named y1 and time, with no <time.h>', { top: '#include <math.h>\nint y1, time;' }),
  cpp('a global named `div`', { first: ALL, top: 'int y1, div;' }),
  cpp('a global named `time`', { first: ALL, top: 'int time;' }),
  cpp('a global named y1, and the typo `sorte`', { first: ALL, top: 'int y1;', start: 'sorte(y1);' }),

  cpp('gets', { first: ALL, read: FIRST_LINE_BY_GETS }),
  c('gets', { top: STDLIB, read: FIRST_LINE_BY_GETS }),
  ...[cpp, c].flatMap((language) => [
    language('scanf_s and its kin', { read: 'char word[12]; scanf_s("%s", word, 12); sscanf_s(word, "%d", &x);', write: 'printf_s("%d ", x);' }),
    language('itoa and strrev', { top: `${STDLIB}\n#include <string.h>`, start: `char text[40]; ${check('!strcmp(strrev(_itoa(-120, text, 10)), "021-") && !strcmp(itoa(-2, text, 16), "fffffffe") && *itoa(0, text, 2) == 48')}`, write: 'char text[12]; puts(itoa(x, text, 10));' }),
  ]),
  cpp('an itoa of its own, beside scanf_s', { top: 'char *itoa(int x, char *text, int) { sprintf(text, "%d", x); return text; }', read: 'scanf_s("%d", &x);', write: 'char text[12]; puts(itoa(x, text, 10));' }),
  cpp('a function with no return type', { top: 'twice(int x) { return 2 * x; }', start: check('twice(2) == 4') }),
  cpp('y1, scanf_s and a function with no return type', { first: ALL, top: 'int y1;\none() { return 1; }', read: 'scanf_s("%d", &x);' }),
  cpp('typeof', { start: 'typeof(1) unused;' }),
  cpp('abs of an __int128', { first: ALL, start: check('abs((__int128)-1) == 1') }),
  cpp('gcd and hash of an __int128', { first: ALL, start: 'gcd((__int128)4, (__int128)6); hash<__int128>()(1);' }),
  cpp('variables named linux and unix', { top: 'int linux, unix;' }),

  cpp('headers in any letter case', { top: '#include <StdLib.h>\n#include "Math.h"\n#include <CString>' }),
  cpp('a backslash in a header', { top: '#include <Sys\\Types.h>' }),
  cpp('a header named `Vectors`', { top: '#include <Vectors>' }),
  cpp("the author's header", { top: '#include "AUTHOR/debug.h"' }),
  cpp('AtCoder Library', { top: '#include <atcoder/all>' }),
  cpp('AtCoder Library, if it is there', { top: '#if __has_include(<atcoder/all>)\n#error\n#endif' }),
  cpp('a bundle', { top: '#line 1 "lib/io.hpp"' }),

  cpp('__int64 and %I64d', { read: '__int64 wide; scanf("%I64d", &wide); x = wide;', write: 'printf("%I64d ", (__int64)x);' }),
  c('__int64 and %I64d', { read: '__int64 wide; scanf("%I64d", &wide); x = wide;' }),
  cpp('an __int64 of its own', { top: '#ifndef _WIN32\ntypedef long long __int64;\n#endif\n__int64 unused;' }),

  cpp("the author's files, if they are there", { start: 'if (fopen("AUTHOR/input.txt", "r")) freopen("AUTHOR/output.txt", "w", stdout);' }),
  cpp("the author's files", { start: 'freopen("AUTHOR/input.txt", "r", stdin); freopen("AUTHOR/output.txt", "w", stdout);' }),
  cpp('files if LOCAL is set', { top: STDLIB, start: `if (getenv("LOCAL")) { ${FILES} }` }),
  cpp('files unless LOCAL is set', { top: STDLIB, start: `if (!getenv("LOCAL")) { ${FILES} }` }),
  c('files in CP_DIR', { top: STDLIB, start: 'char path[999]; if (getenv("CP_DIR")) sprintf(path, "%s/output.txt", getenv("CP_DIR")), freopen(path, "w", stdout);' }),

  cpp('a comment in UTF-8 that swallows a needed line', { start: 'int ok = 0; // сто\\\nok = 1;\nif (!ok) return 3;' }),
  cpp('a comment in UTF-8 that swallows a harmful line', { start: `// \ufffd сто\\\n${FILES}` }),
  inLegacyCodePage(cpp('Shift-JIS in a comment and a string', { start: 'const char *word = "\x95\\\x8e\xa6"; // \x95\\\x8e\xa6' })),
  inLegacyCodePage(cpp('a comment in Shift-JIS that ends in the byte of a backslash', { start: 'int ok = 0; // \x95\\\nok = 1;\nif (!ok) return 3;' }, 'its author sees no backslash, and sends none by pasting the text')),

  cpp('a long of 64 bits', { start: check('sizeof(long) == 8') }, 'a long has 32 bits there'),
  cpp('uint and getchar_unlocked', { top: `${STDLIB}\nuint unused;`, read: readWith('getchar_unlocked()') }, 'only Linux has them'),
  cpp('M_PI', { top: '#include <cmath>', start: check('M_PI > 3') }, 'only Linux has it'),
  cpp('max of an int64_t and a long long', { first: ALL, start: 'max(int64_t(1), 2LL);' }, 'they are one type only there'),
  cpp('a function of <windows.h>', { top: '#include <windows.h>', start: 'Sleep(1);' }, 'only Windows has it'),
  cpp('an error in the branch for Windows', { top: '#ifdef _WIN32\n#include "missing.h"\n#endif' }, "this system's branch is judged instead"),
];

export const IN_JAVASCRIPT = [
  js('// no template'),
  js("const { get } = require('http');"),
  js('const https = require("https"), http2 = require(`http2`);'),
  esm("import { get } from 'http';"),
  esm("import 'node:https';"),
  js("require('node:fs');"),
  js(
    "try { require('node:fs'); process.exit(3); } catch (error) { if (error.code !== 'MODULE_NOT_FOUND') throw error; }",
  ),
  js('[2, 1].toSorted();'),
  js("require('http'); 'ab'.at(-1);"),
  js('Array.prototype.at = Array.prototype.at || function () { return 7; }; if ([1].at(0) !== 7) process.exit(3);'),
  js("'a'.replaceAll('a', 'b'); [[1]].flat();"),
  js('structuredClone([]);'),
  js('const structuredClone = (value) => value; structuredClone([]);'),
  js("Object.hasOwn({}, 'a');"),
  js('Object.groupBy([], String);'),
  js('new Set().union(new Set());'),
  js('performance.now();'),
  js("const { performance } = require('perf_hooks'); performance.now();"),
  js("const crypto = require('crypto'); crypto.randomInt(9);"),
  js("const now = typeof performance === 'undefined' ? Date.now() : process.exit(3);"),
  js('new Set([1]).values().toArray();'),
  js('[1].keys().map(String);'),
  js('Iterator.from([]);'),
  js('new Map().getOrInsert(1, 2);'),
  js("new (require('worker_threads').Worker)('', { eval: true, env: {} });"),
  js("new (require('worker_threads').Worker)('[1].at(0)', { eval: true, env: {} });"),
  js("require('lodash');"),
  js("if (fs.existsSync('AUTHOR/input.txt')) fs.writeFileSync('AUTHOR/output.txt', '');"),
  js("fs.readFileSync('AUTHOR/input.txt');"),
  js('if (process.env.LOCAL) process.exit(3);'),
  js("const { CP_DIR } = process.env; if (CP_DIR) fs.writeFileSync(CP_DIR + '/output.txt', '');"),
  js("if (!process.env['LOCAL']) process.exit(3);"),
  js("if ('сто\\ '.length !== 4) process.exit(3);"),
  js("require('readline/promises');", 'modules that came after Node 15.8 are found here'),
  js('class Table { static {} }', 'syntax that came after Node 15.8 works here'),
];

const inThread = (size) =>
  `import threading\nthreading.stack_size(${size})\nthread = threading.Thread(target=int)\nthread.start()\nthread.join()`;

export const IN_PYTHON = [
  python('# no template'),
  ...'curses fcntl grp pty pwd readline resource syslog termios tty'.split(' ').map((name) => python(`import ${name}`)),
  python('from curses.ascii import isalpha'),
  python('import subprocess, shutil, fcntl'),
  python("__import__('resource')"),
  python('try: import readline\nexcept ImportError: pass'),
  python("if sys.platform != 'win32': import fcntl"),
  python('import getpass, pathlib, shutil, subprocess, tarfile\ngrp = pwd = tty = fcntl = termios = 0'),
  ...['2**27', '2**28 - 1', '2**28', '2**29'].map((size) => python(inThread(size))),
  python('from threading import stack_size\nstack_size(2**26)\nassert stack_size() == 2**26'),
  python(inThread("2**27 if sys.platform == 'win32' else 2**29")),
  python("import os\nif os.getenv('LOCAL'): sys.stdin = open('input.txt')"),
  python('import posix', "Python's own modules need it here"),
];
