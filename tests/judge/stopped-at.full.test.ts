// The line at which a program breaks its limit, from each runtime's own stack dump.
import { describe, expect, test } from 'vitest';
import { judgedRunaway, stoppedAt } from '../support/judge.js';
import { need, needLinux, needPathIn, pathWith, scripts } from '../support/process.js';

const TIME = { verdict: 'time-limit', seconds: 1.5 };
const WAITING = { verdict: 'time-limit', seconds: 0.5 };
const MEMORY = { verdict: 'memory-limit', seconds: 60 };
const OUTPUT = { verdict: 'output-limit', seconds: 60 };

/** In a source, the line that must be named has the comment `at 0`, and its caller `at 1`. */
function expectMarkedLines(name, source, { verdict, seconds }, env = {}, wording = {}) {
  const lineOf = (mark) => source.split('\n').findIndex((line) => line.endsWith(` at ${mark}`)) + 1;
  expect(judgedRunaway({ [name]: source }, { seconds, env })).toMatchObject({
    verdict,
    counterexample: { stderr: '' },
    diagnosis: stoppedAt(name, source, [0, 1].map(lineOf).filter(Boolean), wording),
  });
}

const cpp = (functions, main) => `#include <cstdio>
#include <thread>
#include <vector>
int t;
${functions}
int main() {
  scanf("%d", &t);
  ${main}
}`;

// biome-ignore format: a table reads best with a line per row
const CPP = [
  ['an empty loop after a print', TIME, cpp('', 'puts("here");\nwhile (true) {} // at 0')],
  ['a function that a loop calls', TIME, cpp('void walk() {\nfor (volatile int i = 0; i < 2e9; i++); // at 0\n}', 'while (t)\nwalk(); // at 1')],
  ['a thread', TIME, cpp('void solve() {\nfor (;;); // at 0\n}', 'std::thread(solve).join();')],
  ['a loop after a costly first part', TIME, cpp('', `std::vector<bool> sieve(3e7);
    for (int i = 2; i < 6000; i++) if (!sieve[i]) for (int k = i * i; k < 3e7; k += i) sieve[k] = true;
    for (volatile int i = 0; !sieve[7]; i = 1); // at 0`)],
  ['the second of two equal functions', TIME, cpp('[[gnu::noinline]] void one(volatile int &x) {\nwhile (x);\n}\n[[gnu::noinline]] void two(volatile int &x) {\nwhile (x); // at 0\n}', 'if (t > 1) one(t);\ntwo(t); // at 1\nputs("");')],
  ['a bundled file', TIME, cpp('#line 90 "lib/a.hpp"', 'for (;;); // at 0')],
  ['a vector that grows', MEMORY, cpp('', 'std::vector<long long> all;\nwhile (t) all.push_back(t); // at 0')],
  ['a global vector that is too large', MEMORY, cpp('std::vector<char> table(1e9); // at 0', '')],
  ['endless output', OUTPUT, cpp('', 'while (t) puts("100 100 100 100 100 100"); // at 0')],
];

describe.for(['g++', 'clang++-22'])('with %s', (CXX) => {
  test.for(CPP)('%s', ([, limit, source], context) => {
    needLinux(context);
    need(context, CXX);
    expectMarkedLines('a.cpp', source, limit, { CXX });
  });
});

test('C', (context) => {
  needLinux(context);
  need(context, 'gcc');
  const source = `#include <stdio.h>
    int lowestBit(int n) {
      while (n % 2 == 0) n /= 2; // at 0
      return n;
    }
    int main() {
      int t;
      scanf("%d", &t);
      printf("%d", lowestBit(t - 1)); // at 1
    }`;
  expectMarkedLines('a.c', source, TIME);
});

test.for([
  [
    "a sanitizer's finding",
    'a.cpp',
    '',
    'for (volatile int i = 2147483647; t; i = i + 1);',
    'a.cpp:8: signed integer overflow',
  ],
  [
    'a warning of a missing return',
    'a.c',
    'int banner() {}',
    'for (;;);',
    'a.c:5: the function banner returns no value',
  ],
])('the line follows %s', ([, name, functions, loop, advice], context) => {
  needLinux(context);
  need(context, 'g++');
  const source = cpp(functions, loop)
    .replace('cstdio', 'stdio.h')
    .replace(/#include <\w+>/g, '');
  const { diagnosis } = judgedRunaway({ [name]: source });
  expect([diagnosis.startsWith(advice), diagnosis.endsWith(`\n${stoppedAt(name, source, [8])}`)], diagnosis).toEqual([
    true,
    true,
  ]);
});

test("Clang's symbolizer is given no server to call", (context) => {
  needLinux(context);
  const CXX = need(context, 'clang++-22');
  // The variable would reach the symbolizer through the program's own environment. Its name is split, since a
  // variable that the source names is unset in any case.
  const source = cpp(
    '#include <cstdlib>',
    'if (!getenv("DEBUGINFOD" "_URLS"))\nfor (volatile int i = 0; t; i = 1); // at 0',
  );
  expectMarkedLines('a.cpp', source, TIME, { CXX, DEBUGINFOD_URLS: 'file:///dev/null' });
});

// biome-ignore format: a table reads best with a line per row
const PYTHON = [
  ['a loop that catches everything', TIME, 'def spin():\n  n = 0\n  while True: n += 1 # at 0\nwhile True:\n  try: spin() # at 1\n  except: pass'],
  ['a function that a loop calls', TIME, 'def step(n):\n  return sum(range(n)) # at 0\nwhile True: step(10**7) # at 1'],
  ['a thread', TIME, 'import threading\ndef main():\n  n = 0\n  while True: n += 1 # at 0\nthread = threading.Thread(target=main)\nthread.start()\nthread.join()'],
  ['a loop beside a thread that sleeps', TIME, 'import threading, time\nthreading.Thread(target=lambda: time.sleep(99)).start()\nwhile True: n = 1 # at 0'],
  ['a loop after a costly first part', TIME, 'import time\nwhile time.process_time() < 1: pass\nwhile True: n = 1 # at 0'],
  ['a list that grows', MEMORY, 'rows = []\nwhile True: rows.append([0] * 1000) # at 0'],
  ['endless output', OUTPUT, 'line = "100 " * 999\nwhile True: print(line) # at 0'],
  ['a sleep', WAITING, 'import time\ntime.sleep(99) # at 0'],
];

describe.for([
  ['CPython', (context) => need(context, 'python3')],
  ['an old CPython', (context) => needPathIn(context, 'OLD_PYTHON')],
  ['a new CPython', (context) => needPathIn(context, 'NEW_PYTHON')],
  ['PyPy', (context) => need(context, 'pypy3')],
])('under %s', ([python, find]) => {
  test.for(PYTHON)('%s', ([, limit, code], context) => {
    needLinux(context);
    const PATH = pathWith(scripts({ python3: `exec '${find(context)}' "$@"` }));
    expectMarkedLines('a.py', `input()\n${code}`, limit, { PATH }, { answersLate: python === 'PyPy' });
  });
});

test('CPython names one long operation, and not the line after it', (context) => {
  needLinux(context);
  need(context, 'python3');
  expectMarkedLines('a.py', 'input()\ntable = [0] * 10**8 * 2 # at 0\nprint(table[0])', MEMORY);
});

const java = (members, main) => `import java.util.*;
public class Schedule {
  ${members}
  public static void main(String[] args) throws Exception {
    int t = System.in.read();
    ${main}
  }
}`;

const go = (functions, main) => `package main
import "fmt"
${functions}
func main() {
  var t int
  fmt.Scan(&t)
  ${main}
}`;

// biome-ignore format: a table reads best with a line per row
test.for([
  ['Java', 'a function that a loop calls', TIME, java('static void walk() {\nfor (long i = 0; i < 1e12; i++); // at 0\n}', 'while (t > 0)\nwalk(); // at 1')],
  ['Java', 'a thread', TIME, java('', 'Thread thread = new Thread(null, () -> {\nwhile (t > 0); // at 0\n}, "big", 1 << 26);\nthread.start();\nthread.join();')],
  ['Java', 'a compareTo', TIME, java('static class Room implements Comparable<Room> {\npublic int compareTo(Room other) {\nwhile (other != null); // at 0\nreturn 0; } }', 'Collections.sort(Arrays.asList(new Room(), new Room())); // at 1')],
  ['Java', 'a list that grows', MEMORY, java('', 'List<int[]> all = new ArrayList<>();\nwhile (t > 0) all.add(new int[999]); // at 0')],
  ['Java', 'endless output', OUTPUT, java('', 'while (t > 0) System.out.println(new char[9999]); // at 0')],
  ['Java', 'a sleep', { ...WAITING, seconds: 1 }, java('', 'Thread.sleep(99_000); // at 0')],
  ['Kotlin', 'a thread', TIME, 'fun spin(t: Int) {\nwhile (t > 0) {} // at 0\n}\nfun main() {\nval t = readLine()!!.length\nkotlin.concurrent.thread {\nspin(t) // at 1\n}.join()\n}'],
  ['Kotlin', 'an inline function of the library', TIME, 'fun walk() = (1..Long.MAX_VALUE).count { it < 0 }\nfun main() {\nreadLine()\nwalk() // at 0\n}'],
  ['Go', 'a function that a loop calls', TIME, go('func walk(n int) (sum int) {\nfor i := 0; i < n; i++ { sum += i % 7 } // at 0\nreturn\n}', 'for t != 0 {\nt += walk(1e12) // at 1\n}')],
  ['Go', 'a loop over a slice that is declared above it', TIME, go('', 'next := make([]int, t<<22)\nfor i := range next { next[i] = (i*1103515245 + 12345) % len(next) * 100 }\nfor at := 0; at >= 0; { at = next[at] / 100 } // at 0')],
  ['Go', 'a goroutine', TIME, go('', 'done := make(chan int)\ngo func() {\nfor t > 0 {} // at 0\ndone <- 1\n}()\n<-done')],
  ['Go', 'a goroutine that a WaitGroup waits for', TIME, go('import "sync"', 'var group sync.WaitGroup\ngroup.Add(1)\ngo func() {\nfor t > 0 { _ = fmt.Sprintf("%99999d", t) } // at 0\n}()\ngroup.Wait()')],
  ['Go', 'endless output', OUTPUT, go('', 'for { fmt.Printf("%9999d", t) } // at 0')],
  ['JavaScript', 'a list that grows', MEMORY, `require('fs').readFileSync(0);\nfor (const all = []; ; ) all.push(new Array(999).fill(0)); // at 0`],
])('%s: %s', ([language, title, limit, source], context) => {
  needLinux(context);
  const [extension, tool] = { Java: ['java', 'javac'], Kotlin: ['kt', 'kotlinc'], Go: ['go', 'go'], JavaScript: ['js', 'node'] }[language];
  need(context, tool);
  expectMarkedLines(`a.${extension}`, source, limit, {}, { where: title.includes('inline') ? 'inside the call at' : 'at' });
});
