import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { ANSWER, judgedFile, printingAnswer } from '../../support/judge.js';
import { utf16le } from '../../support/problems.js';
import { cli, folder, need, needCpp23, needLinux } from '../../support/process.js';
import { COMMENT, expectAcceptedUnderAwkwardName, expectRefusedIfBroken, STRING } from '../../support/sources.js';

describe('source files', () => {
  const JAVA = `package my.work; // public class Decoy {
    class Helper { public class Inner {} String s = "public class Other {"; }
    public final class Answer { public static void main(String[] a) { System.out.print("${ANSWER}"); } }`;

  test.for([
    ['g++', '.cpp', `#include <cstdio>\n#ifdef ONLINE_JUDGE\nint main() { std::printf("${ANSWER}"); }\n#endif`],
    ['javac', '.java', `\ufeff${JAVA}`],
    [
      'javac',
      '.java',
      `class A {} class B { public static void main(String... a) { System.out.print("${ANSWER}"); } }`,
    ],
    ['python3', '.py', `open("/dev/stdout", "w").write(open("/dev/stdin").read() and "${ANSWER}")`],
    ['python3', '.py', utf16le(`print(end="${ANSWER}")`)],
    ['rustc', '.rs', `fn main() { print!("${ANSWER}"); }`],
    ['go', '_test.go', `package main\nimport "fmt"\nfunc main() { fmt.Print("${ANSWER}") }`],
    ['mcs', '.cs', `#if ONLINE_JUDGE\nclass A { static void Main() { System.Console.Write("${ANSWER}"); } }\n#endif`],
    ['fpc', '.pas', `{$ifdef ONLINE_JUDGE} begin write('${ANSWER}') end. {$endif}`],
  ])('%s builds a %s file with an awkward name, in row %#', ([tool, extension, source], context) => {
    need(context, tool);
    expectAcceptedUnderAwkwardName(extension, source);
  });

  test.for([
    ['g++', 'a.cpp'],
    ['javac', 'a.java'],
    ['python3', 'a.py'],
    ['mcs', 'a.cs'],
    ['fpc', 'a.pas'],
  ])('%s refuses a broken %s', ([tool, name], context) => {
    need(context, tool);
    expectRefusedIfBroken(name);
  });
});

describe('a legacy code page', () => {
  test.for([
    ['gcc', 'a.c', `// ${COMMENT}\nint main() { char *s = "${STRING}"; __builtin_printf("${ANSWER}"); }`],
    // The two bytes before this backslash are a valid character in UTF-8.
    ['g++', 'a.cpp', `// \x89\xc2\x94\\\r\nint main() { __builtin_printf("${ANSWER}"); }`],
    ['g++', 'a.cpp', `\xef\xbb\xbf// caf\xe9\nint main() { __builtin_printf("${ANSWER}"); }`],
    ['python3', 'a.py', `# ${COMMENT}\ns = "${STRING}"\nprint("${ANSWER}")`],
    ['python3', 'a.py', `# coding: shift_jis\ns = "${STRING}"\nprint("${ANSWER}")`],
    [
      'javac',
      'a.java',
      `class A { // ${COMMENT}\npublic static void main(String[] a) { String s = "${STRING}"; System.out.print("${ANSWER}"); } }`,
    ],
    ['kotlinc', 'a.kt', `// ${COMMENT}\nfun main() { val s = "${STRING}"; print("${ANSWER}") }`],
    [
      'mcs',
      'a.cs',
      `class A { // ${COMMENT}\nstatic void Main() { var s = "${STRING}"; System.Console.Write("${ANSWER}"); } }`,
    ],
    ['fpc', 'a.pas', `// ${COMMENT}\nconst s = '${STRING}'; begin write('${ANSWER}') end.`],
    ['rustc', 'a.rs', `// ${COMMENT}\nfn main() { let _ = "${STRING}"; print!("${ANSWER}"); }`],
    ['go', 'a.go', `package main // ${COMMENT}\nimport "fmt"\nfunc main() { _ = "${STRING}"; fmt.Print("${ANSWER}") }`],
  ])('is no obstacle to %s on %s, in row %#', ([tool, name, source], context) => {
    need(context, tool);
    const files = { [name]: Buffer.from(source, 'latin1') };
    expect(judgedFile(files).verdict).toBe('accepted');
  });
});

test.for([
  ['C++17', '', 'int char8_t, requires;'],
  ['C++20', 'static_assert(__cplusplus == 202002);', ''],
  ['C++23', 'static_assert(__cplusplus > 202002);', ''],
])('a file in %s is judged', ([, statement, top], context) => {
  needCpp23(context);
  expect(judgedFile({ 'a.cpp': printingAnswer(statement, top) }).verdict).toBe('accepted');
});

test('a macro may go on after a letter past ASCII', (context) => {
  need(context, 'gcc');
  expect(judgedFile({ 'a.c': printingAnswer('HELLO;', '#define HELLO "привет,\\\nмир"') }).verdict).toBe('accepted');
});

test("Pascal's other mode is tried too", (context) => {
  need(context, 'fpc');
  const source = `uses math; type generic Box<T> = record x: T end; Ints = specialize Box<integer>; begin write('${ANSWER}') end.`;
  expect(judgedFile({ 'math.pas': source }).verdict).toBe('accepted');
});

test("a panic in Go names the contestant's file", (context) => {
  need(context, 'go');
  const { counterexample } = judgedFile({ 'a.go': 'package main\nfunc main() { panic(1) }' });
  expect(counterexample.stderr).toMatch(/-test-\w+.a\.go:2/);
});

test.for([
  ['g++', 'my file.cpp', '#include <cassert>\nint main() { assert(0); }', 'my file.cpp:2'],
  ['kotlinc', 'my file.kt', '\nfun main() { error(1) }', 'at My_fileKt.main(my file.kt:2)'],
  ['rustc', 'my file.rs', Buffer.from(`// ${COMMENT}\nfn main() { panic!() }`, 'latin1'), 'my file.rs:2'],
])("a crash of what %s has built names the contestant's file", ([tool, name, source, place], context) => {
  need(context, tool);
  const result = judgedFile({ [name]: source });
  expect(result.counterexample.stderr).toContain(place);
  expect(JSON.stringify(result)).not.toMatch(/cf2111d.judged/i);
});

test('a Go package that is not main is a compile error', (context) => {
  need(context, 'go');
  expect(cli(['judge', 'a.go'], { cwd: folder({ 'a.go': 'package round\nfunc main() {}' }) })).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/^compile-error\n.*main package/),
  });
});

test('a first line that names PyPy chooses it', (context) => {
  need(context, 'pypy3');
  expect(judgedFile({ 'a.py': `#!/usr/bin/env pypy3\nimport __pypy__\nprint("${ANSWER}")` }).verdict).toBe('accepted');
  expect(judgedFile({ 'a.py': '\n# pypy\nimport __pypy__' }).verdict).toBe('runtime-error');
});

describe('a compile error shows', () => {
  const shown = (name, source) => cli(['judge', name], { cwd: folder({ [name]: source }) }).stdout.split('\n');

  test("the first error under the file's own name, after any number of warnings", (context) => {
    need(context, 'g++');
    const warnings = Array.from({ length: 999 }, (_, i) => `char *label${i} = "an error: no";\n`).join('');
    expect(shown('my solution.cpp', `${warnings}int main() { retrun 0; }`)[1]).toMatch(
      /^ {2}my solution.cpp:1000:14: error: /,
    );
  });

  test.for([
    ['g++', 'my solution.cpp', '// Once called "main.cpp".\n#include "missing.h"', 'my solution.cpp:2:'],
    ['g++', 'my solution.cpp', '#define NAME_1 "main.cpp"\noops x;', 'my solution.cpp:2:'],
    ['go', 'a.go', 'package main\nfunc main() { oops() }', 'a.go:2:'],
    ['fpc', 'a.pas', 'begin\noops end.', 'a.pas(2,'],
    ['mcs', 'my solution.cs', 'class A {\noops }', 'my solution.cs(2,'],
  ])('the own name of a file that %s knows only as a copy', ([tool, name, source, place], context) => {
    need(context, tool);
    expect(shown(name, source).join('\n')).toContain(`\n  ${place}`);
  });

  test("the contestant's line for an error inside a template", (context) => {
    need(context, 'g++');
    const source = '#include <algorithm>\nstruct S {} s[2];\nint main() { std::max(s[0], s[1]); }';
    expect(shown('a.cpp', source).slice(1, 5).join('\n')).toContain('a.cpp:3:');
  });

  test('the errors of the standard that fits best', (context) => {
    needCpp23(context);
    expect(shown('a.cpp', 'char8_t letter;\nint main() { retrun 0; }')[1]).toContain('a.cpp:2:14: error');
  });

  test('what the linker misses', (context) => {
    need(context, 'gcc');
    expect(shown('a.c', 'int missing(); int main() { return missing(); }').join()).toMatch(/undefined.*missing/i);
  });
});

describe('the length of a source', () => {
  const ofLength = (characters, filler) => {
    const start = `console.log("${ANSWER}"); /*`;
    return `${start}${filler.repeat(characters - start.length - 2)}*/`;
  };

  test.each([
    ['line ends in UTF-16', (characters) => utf16le(ofLength(characters, '\r\n'))],
    ['signs of four bytes', (characters) => `\ufeff${ofLength(characters, '😀')}`],
  ])('may be 65,535 characters and no more, with %s', (_, source) => {
    expect(judgedFile({ 'a.js': source(65_535) }).verdict).toBe('accepted');
    expect(cli(['judge', 'a.js'], { cwd: folder({ 'a.js': source(65_536) }) })).toMatchObject({
      status: 1,
      stdout: 'compile-error\n  the source is too long; Codeforces takes at most 65535 characters\n',
    });
  });

  test('is not measured to its end', (context) => {
    needLinux(context);
    const cwd = folder();
    symlinkSync('/dev/zero', join(cwd, 'a.js'));
    expect(cli(['judge', 'a.js'], { cwd }).stdout).toContain('the source is too long');
    expect(cli(['judge', '/dev/zero']).stderr).toContain('cannot tell the language');
  });
});
