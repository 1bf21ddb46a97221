import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { type Build, CompileError, copy, ONLINE_JUDGE } from './language.js';

export async function java(build: Build): Promise<string[]> {
  // javac wants the file named after its public class, which is the one outside all comments, strings and braces.
  let outline = build.text.replace(/\/\/.*|\/\*[\s\S]*?\*\/|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'/g, ' ');
  while (/\{[^{}]*\}/.test(outline)) outline = outline.replace(/\{[^{}]*\}/g, ';');
  const name = /\bpublic\s+(?:\w+\s+)*?(?:class|interface|enum|record)\s+([\p{L}\d_$]+)/u.exec(outline)?.[1] ?? 'Main';
  await build.compile('-encoding', 'UTF-8', '-d', '.', copy(build, `${name}.java`));
  const classes = readdirSync(build.folder, { encoding: 'utf8', recursive: true }).filter((path) =>
    path.endsWith('.class'),
  );
  // A class file spells a method's name after its length.
  const runnable = classes.filter((path) => readFileSync(join(build.folder, path), 'latin1').includes('\0\x04main'));
  const main = runnable.find((path) => basename(path, '.class') === name) ?? runnable.at(0);
  if (!main) throw new CompileError('no class has a main method');
  // The default heap grows with the machine, and garbage alone could then pass the memory limit.
  const flags = ['-XX:+UseSerialGC', '-Xms64m', '-Xss64m', '-XX:-UsePerfData', `${ONLINE_JUDGE}=true`];
  return ['java', ...flags, '-cp', '.', main.replace(/\.class$/, '').replace(/[\\/]/g, '.')];
}
