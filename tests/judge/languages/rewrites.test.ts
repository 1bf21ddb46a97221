// Each rewrite of a source, as a function of its text. A row with one text must stay as it is.
import { expect, test } from 'vitest';
import { withoutLineDirectives } from '../../../src/judge/languages/gcc.js';
import { hideLocalPaths } from '../../../src/judge/languages/local-paths.js';
import { codeforcesOptions, portable, withWindowsLibrary } from '../../../src/judge/languages/mingw.js';
import { declaredAsUtf8 } from '../../../src/judge/languages/python.js';
import { barePython, toSource, withOwnName, withoutStrayBackslashes } from '../../../src/judge/languages/source.js';
import { withWindowsBranches } from '../../../src/judge/languages/system-macros.js';

function table(title, rewrite, rows) {
  test.for(rows)(`${title}: %j`, ([written, inCopy = written]) => expect(rewrite(written)).toBe(inCopy));
}

const onWindows = process.platform === 'win32';
const STDLIB = '#include <iostream>\n';

table('a format', portable, [
  ['printf("%I64d %-12I64u", a, b)', 'printf("%lld %-12llu", a, b)'],
  ['#define LL "I64d"', '#define LL "lld"'],
  ['I64 d = a % I64d;'],
]);

table("a header's name", portable, [
  [String.raw`#include <Bits\StdC++.h>`, '#include <bits/stdc++.h>'],
  [' # include"Math.h" // Pi', ' # include"math.h" // Pi'],
  ['#include<IOStream>\r\n#include <STDIO.H>', '#include<iostream>\r\n#include <stdio.h>'],
  [String.raw`#include "Lib\\Debug.h"`, '#include "Lib/Debug.h"'],
  ['#include "Debug.h"'],
  ['// #include <Vector>'],
]);

table("a system's macro", withWindowsBranches, [
  ['#ifdef _WIN32', '#ifdef __STDC_HOSTED__'],
  ['#elif __MINGW64__ && \\\n __WINNT', '#elif __STDC_HOSTED__ && \\\n __STDC_HOSTED__'],
  ['#if linux || defined(__APPLE__)', '#if CF2111D_UNDEFINED || defined(CF2111D_UNDEFINED)'],
  ['#if defined(WIN32) || WIN64 || WINNT || _WINNT || MINGW32'],
  ['#if __has_include(<linux/limits.h>)'],
  ['#define _WIN32\nint linux;'],
]);

table('a line directive', withoutLineDirectives, [
  ['#line 2 "lib/a.hpp"\nint a;', '\nint a;'],
  ['# 2 "a.hpp" 1 // why', '// why'],
  ['#line __LINE__'],
]);

table('a stray backslash', withoutStrayBackslashes, [
  ['// \uFFFD\\\nint a;', '// \uFFFD\uFFFD\nint a;'],
  ['"\uFFFD\\\uFFFD \uFFFD\\:"', '"\uFFFD\uFFFD\uFFFD \uFFFD\uFFFD:"'],
  ['"\uFFFD\\n"'],
  ['#define A "\uFFFD\\\nb"'],
]);

table("Python's coding", declaredAsUtf8, [
  ['# -*- coding: cp1251 -*-', '# -*- coding: utf-8 -*-'],
  ['#!/usr/bin/python3\r\n# coding=gbk', '#!/usr/bin/python3\r\n# coding=utf-8'],
  ['\n\n# coding: gbk'],
]);

table("Python's code alone", barePython, [
  ['import os # platform', 'import os '],
  ['"""\nplatform "A"\n"""\nx = "#" + sys.platform', '\nx =  + sys.platform'],
]);

if (!onWindows) {
  table('a local path', (text) => hideLocalPaths(text).text, [
    ['open("/usr/me/in.txt")', 'open("@usr/me/in.txt")'],
    [String.raw`open(r"C:\cp\in")`, String.raw`open(r"C/\cp\in")`],
    ['#include <atcoder/all>', '#include <@tcoder/all>'],
    ['open("/dev/stdin"); a /usr; "n:\\n"'],
  ]);

  table("a macro of Windows' library", (text) => withWindowsLibrary(toSource('a.cpp', text)).text, [
    ['RAND_MAX + MY_RAND_MAX', 'RAND$MAX + MY_RAND_MAX'],
    [`${STDLIB}__min (a, __max(b, c))`, `${STDLIB}_$min (a, _$max(b, c))`],
    [`${STDLIB}#define smaller __min`, `${STDLIB}#define smaller _$min`],
    [`${STDLIB}int __max = my__min(traits::__min);`],
    ['#include <cstdio>\nint __min(int a, int b);'],
  ]);
}

test('a message has the macros as they were written', () => {
  expect(withOwnName('_$min(RAND$MAX, _$max(a$b', toSource('a.cpp', ''))).toBe('__min(RAND_MAX, __max(a$b');
});

test.for([
  ['a.cpp', `${STDLIB}INT_MAX`, ['-include', 'limits.h']],
  ['a.c', '#include <StdLib.h>\nULLONG_MAX', ['-include', 'limits.h']],
  ['a.c', '#include <math.h>\nINT_MAX', []],
  ['a.cpp', '#include <string.h>\nINT_MAX', []],
  ['a.cpp', '#include <bits/stdc++.h>\nINT_MAX', []],
  ['a.cpp', `${STDLIB}// INT_MAX __int64 WIN32`, []],
  ['a.cpp', '#ifdef WIN32', ['-UWIN32']],
  ['a.cpp', '__int64 a;', ['-D__int64=long long']],
  ['a.cpp', 'typedef long long __int64;', []],
])('the options for %s with %j', ([name, text, options]) => {
  expect(codeforcesOptions(toSource(name, text))).toEqual(['-DONLINE_JUDGE', ...options]);
});
