// A template that asks for one of its author's variables does not get it, and so does not find its author's files.
import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { ACCEPTED_IN_SILENCE, ANSWER, judgedFile, printingAnswer } from '../../support/judge.js';
import { folder, need, pathWith, read, scripts } from '../../support/process.js';

const java = (statement) =>
  `class A { public static void main(String[] a) throws Exception { ${statement} System.out.print("${ANSWER}"); } }`;

// biome-ignore format: a table reads best with a line per row
test.for([
  ['gcc', 'a.c', printingAnswer('if (getenv("CP_DIR")) abort();', '#include <stdlib.h>')],
  ['python3', 'a.py', `import os\nif "CP_DIR" not in os.environ: print("${ANSWER}")`],
  ['node', 'a.ts', `if (!process.env.CP_DIR) console.log('${ANSWER}');`],
  ['javac', 'a.java', java('if (System.getenv("CP_DIR") != null) return;')],
  ['mcs', 'a.cs', `class A { static void Main() { if (System.Environment.GetEnvironmentVariable("CP_DIR") == null) System.Console.Write("${ANSWER}"); } }`],
  ['fpc', 'a.pas', `uses sysutils; begin if GetEnvironmentVariable('CP_DIR') = '' then write('${ANSWER}') end.`],
  ['rustc', 'a.rs', `fn main() { if std::env::var("CP_DIR").is_err() { print!("${ANSWER}"); } }`],
  ['rustc', 'a.rs', `fn main() { if option_env!("CP_DIR").is_none() { print!("${ANSWER}"); } }`],
  ['go', 'a.go', `package main\nimport "os"\nfunc main() { if os.Getenv("CP_DIR") == "" { os.Stdout.WriteString("${ANSWER}") } }`],
])('a variable that the source names is unset with %s, in row %#', ([tool, name, source], context) => {
  need(context, tool);
  expect(judgedFile({ [name]: source }, { CP_DIR: 'cp' })).toMatchObject(ACCEPTED_IN_SILENCE);
});

test('the PATH stays', () => {
  expect(judgedFile({ 'a.js': 'console.log(process.env.PATH)' }).counterexample.output).toBe(`${process.env.PATH}\n`);
});

test("PWD names the program's own folder", () => {
  const source = `if (process.env.PWD === __dirname) console.log('${ANSWER}');`;
  expect(judgedFile({ 'a.js': source }, { PWD: process.cwd() })).toMatchObject(ACCEPTED_IN_SILENCE);
});

test("Java gets its own home, though it comes from a version manager that needs the user's", (context) => {
  const shim = (tool) => `[ -e "$HOME/.tool-versions" ] && exec '${need(context, tool)}' "$@"`;
  const PATH = pathWith(scripts({ java: shim('java'), javac: shim('javac') }));
  const HOME = folder({ '.tool-versions': '', out: 'notes' });
  const source = java('new java.io.PrintStream(System.getenv("HOME") + "/out");');
  expect(judgedFile({ 'a.java': source }, { PATH, HOME })).toMatchObject(ACCEPTED_IN_SILENCE);
  expect([read(HOME, 'out'), readdirSync(HOME).length]).toEqual(['notes', 2]);
});
