// Clang and libc++ under the name g++, as on a Mac.
import { describe, expect, test } from 'vitest';
import { NAMES_OF_LINUX } from '../../src/judge/languages/library-names.js';
import {
  ACCEPTED_IN_SILENCE,
  judged,
  judgedAtTerminal,
  judgedFile,
  OLD_C,
  printingAnswer,
  rightCpp,
} from '../support/judge.js';
import { folder, need, pathWith, run, scripts } from '../support/process.js';

function likeAMac(context, compiler = 'clang++-22', library = '') {
  const command = `exec ${need(context, compiler)} -stdlib=libc++ ${library} "$@"`;
  return { ...process.env, PATH: pathWith(scripts({ 'g++': command })) };
}

function likeAnOldMac(context) {
  const headers = need(context, "libc++ 14's headers in OLD_LIBCXX", process.env.OLD_LIBCXX ?? '');
  return likeAMac(context, 'clang++-14', `-nostdinc++ -cxx-isystem ${headers}`);
}

const USUAL = '#include <bits/stdc++.h>\nusing namespace std;';

test('a usual solution is accepted, though this compiler has no <bits/stdc++.h>', (context) => {
  const env = likeAMac(context);
  const gnuisms = 'assert(__gcd(n, n) == n && __gcd(6LL, 4LL) == 2 && __lg(9) == 3); random_shuffle(&t, &t);';
  const cwd = folder({ 'a.cpp': rightCpp(gnuisms, USUAL) });
  expect(run('g++', ['-fsyntax-only', 'a.cpp'], { cwd, env }).stderr).toContain("'bits/stdc++.h' file not found");
  expect(judged(['--time-limit', '60', 'a.cpp'], { cwd, env })).toMatchObject({ verdict: 'accepted', diagnosis: null });
});

test.for([
  [
    'a fault inside the library',
    'vector<int> v(3); fill(v.begin(), v.end() + 1, 7);',
    /^a\.cpp:4: a write outside a vector/,
  ],
  [
    'a fault in a library frame that is named after a lambda',
    'auto less = [](int a, int b) { return a < b; }; vector<int> v(3);\nsort(v.begin(), v.end() + 1, less);',
    /^a\.cpp:5: a read outside a vector/,
  ],
  ['an exception', 'vector<int>().at(1);', /^a\.cpp:4: an exception is not caught: std::out_of_range/],
  [
    'a missing return',
    'struct S { static int solve() {} }; S::solve();',
    /^a\.cpp:4: the function \S*solve returns no value/,
  ],
])("Clang's sanitizers place %s", ([, statement, finding], context) => {
  expect(judgedFile({ 'a.cpp': printingAnswer(statement, USUAL) }, likeAMac(context)).diagnosis).toMatch(finding);
});

describe.each([
  ['22', likeAMac],
  ['14', likeAnOldMac],
])('libc++ %s takes', (_, mac) => {
  test.for([
    ['register and a narrowing', '', 'register long n = 1; int a[] = {n};'],
    [
      '__gcd of any integer type',
      '#include <algorithm>\n#include <numeric>\nusing namespace std;',
      `static_assert(__gcd(6, 4) + __gcd(6u, 4u) + __gcd(6ULL, 4ULL) + __gcd<long>(6, 4L) + gcd(6, 4) == 10);
      static_assert(__gcd((short)6, (short)4) + __gcd((__int128)6, (__int128)4) == 4);`,
    ],
    [
      'the names that only Linux has taken',
      `${USUAL}\n#include <signal.h>\n${Object.values(NAMES_OF_LINUX)
        .flat()
        .map((name) => `int ${name}[2];`)
        .join('\n')}`,
      'if (rand() != 41) return 1; random_shuffle(y1, y1 + 2); binary_function<int, int, bool> old;',
    ],
    [
      "the functions of MinGW's",
      USUAL,
      'char line[9]; int n; gets(line); scanf_s("%d", &n); if (*itoa(n, line, 10) != 49 || rand() != 41) return 1;',
    ],
    [
      "Windows' headers, and so its branch",
      `#ifdef _WIN32\n#include <windows.h>\n#include <conio.h>\n#include <intrin.h>\n#endif\n${USUAL}`,
      'if (rand() != 41) return 1;',
    ],
    ['a function named random', `${USUAL}\nint random() { return 7; }`, 'if (random() != 7) return 1;'],
    ['a uint of its own', `${USUAL}\n\ttypedef unsigned long long uint;`, 'static_assert(sizeof(uint) == 8);'],
    ['a struct named pipe', `${USUAL}\n#include <unistd.h>\nstruct pipe {};`, 'pipe first;'],
    ['a __gcd of its own', `${USUAL}\ntemplate <class T> T __gcd(T a, T) { return a; }`, '__gcd(1, 2);'],
    [
      'a template that only names pb_ds',
      `#include <bits/extc++.h>
      #include <ext/pb_ds/assoc_container.hpp>
      #include <ext/pb_ds/tree_policy.hpp>
      using namespace std;
      using namespace __gnu_cxx;
      using namespace __gnu_pbds;
      typedef tree<int, null_type, less_equal<int>, rb_tree_tag, tree_order_statistics_node_update> ordered_set;
      template <class K, class V> using table = gp_hash_table<K, V, hash<K>>;
      using heap = __gnu_pbds::priority_queue<int, less<int>, pairing_heap_tag>;`,
      '',
    ],
  ])('%s', ([, top, statement], context) => {
    expect(judgedFile({ 'a.cpp': printingAnswer(statement, top) }, mac(context))).toMatchObject(ACCEPTED_IN_SILENCE);
  });
});

test.for(['clang-22', 'clang-14'])('%s takes old C', (CC, context) => {
  need(context, CC);
  expect(judgedFile({ 'a.c': OLD_C }, { CC }).verdict).toBe('accepted');
});

test.for([
  'int main(int n, char **) { int a[n] = {0}; }',
  '#include <ext/pb_ds/assoc_container.hpp>\n__gnu_pbds::gp_hash_table<int, int> table;',
  '#include <tr2/dynamic_bitset>',
  '#include <cmath>\nconstexpr double PI = acos(-1.0);',
  'main() {}',
  'int main() { oops(); }',
  '#include <bits/stdc+.h>',
])('after refusing %j, Clang is named, with how to choose GCC', (source, context) => {
  expect(judgedFile({ 'a.cpp': source }, likeAMac(context))).toMatchObject({
    verdict: 'compile-error',
    diagnosis: expect.stringMatching(
      /^This is Clang 22[\d.]+\. .* GCC 14\.2\. It runs on Windows.*\nTo choose GCC.*CXX=/,
    ),
  });
});

test('the line that used a template is shown at a terminal', (context) => {
  const cwd = folder({ 'a.cpp': '#include <algorithm>\nstruct S {} s[2];\nint main() { std::max(s[0], s[1]); }' });
  expect(judgedAtTerminal(context, 'a.cpp', { cwd, env: likeAMac(context) })).toMatch(
    /as C\+\+17: a\.cpp:3:\d+: error: /,
  );
});

test("only the header that Codeforces lacks is named, and not a Mac user's own <bits/stdc++.h>", (context) => {
  const headers = { 'bits/stdc++.h': '#include <vector>', 'debug.h': '' };
  const diagnosisOf = (top) =>
    judgedFile({ 'a.cpp': printingAnswer('', top), ...headers }, likeAMac(context)).diagnosis;
  expect(diagnosisOf('#include "bits/stdc++.h"')).toBeNull();
  expect(diagnosisOf('#include "bits/stdc++.h"\n#include "debug.h"')).toMatch(
    /^Only one file is submitted, .* your debug\.h\./,
  );
});
