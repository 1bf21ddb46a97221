// Clang and libc++ under the name g++, as on a Mac.
import { expect, test } from 'vitest';
import { judged, judgedFile, printingAnswer, rightCpp } from '../support/judge.js';
import { folder, pathWith, run, scripts } from '../support/process.js';

const likeAMac = () => ({
  ...process.env,
  PATH: pathWith(scripts({ 'g++': 'exec clang++ -stdlib=libc++ "$@"' })),
});

const USUAL = '#include <bits/stdc++.h>\nusing namespace std;';

test('a usual solution is accepted, though this compiler has no <bits/stdc++.h>', () => {
  const env = likeAMac();
  const gnuisms = 'assert(__gcd(n, n) == n && __gcd(6LL, 4LL) == 2 && __lg(9) == 3); random_shuffle(&t, &t);';
  const cwd = folder({ 'a.cpp': rightCpp(gnuisms, USUAL) });
  expect(run('g++', ['-fsyntax-only', 'a.cpp'], { cwd, env }).stderr).toContain("'bits/stdc++.h' file not found");
  expect(judged(['--time-limit', '60', 'a.cpp'], { cwd, env })).toMatchObject({ verdict: 'accepted', diagnosis: null });
});

test.each([
  [
    'a fault inside the library',
    'vector<int> v(3); fill(v.begin(), v.end() + 1, 7);',
    /^a\.cpp:4: a write outside a vector/,
  ],
  ['an exception', 'vector<int>().at(1);', /^a\.cpp:4: an exception is not caught: std::out_of_range/],
  [
    'a missing return',
    'struct S { static int solve() {} }; S::solve();',
    /^a\.cpp:4: the function \S*solve returns no value/,
  ],
])("Clang's sanitizers place %s", (_, statement, finding) => {
  expect(judgedFile({ 'a.cpp': printingAnswer(statement, USUAL) }, likeAMac()).diagnosis).toMatch(finding);
});
