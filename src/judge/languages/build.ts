import { readFileSync } from 'node:fs';
import { extname, resolve, sep } from 'node:path';
import { tryTo, UsageError } from '../../io/errors.js';
import { escapeControls } from '../../text/quote.js';
import { isExecutable } from '../run/find-command.js';
import type { Workspace } from '../run/workspace.js';
import { buildC } from './c.js';
import { CompileError, keepCompileError } from './compile-error.js';
import { buildCpp } from './cpp.js';
import { buildCSharp } from './csharp.js';
import { cleanEnvironment } from './environment.js';
import { buildGo } from './go.js';
import { buildJava, buildKotlin } from './jvm.js';
import { buildJavaScript, buildTypeScript } from './node.js';
import { buildPascal } from './pascal.js';
import { buildPython } from './python.js';
import { buildRust } from './rust.js';
import type { Build, Solution } from './solution.js';
import { type Source, toSource } from './source.js';

const LANGUAGES: { extensions: string[]; build(build: Build): Promise<Solution> }[] = [
  { extensions: ['.c'], build: buildC },
  { extensions: ['.cpp', '.cc', '.cxx'], build: buildCpp },
  { extensions: ['.cs'], build: buildCSharp },
  { extensions: ['.go'], build: buildGo },
  { extensions: ['.java'], build: buildJava },
  { extensions: ['.js', '.cjs', '.mjs'], build: buildJavaScript },
  { extensions: ['.kt'], build: buildKotlin },
  { extensions: ['.pas', '.pp', '.dpr'], build: buildPascal },
  { extensions: ['.py'], build: buildPython },
  { extensions: ['.rs'], build: buildRust },
  { extensions: ['.ts', '.cts', '.mts'], build: buildTypeScript },
];

/** Builds a source file by its extension, or takes an executable as it is. */
export async function buildFile(path: string, workspace: Workspace): Promise<Solution | CompileError> {
  const file = tryTo(`read ${path}`, () => readFileSync(path));
  const language = LANGUAGES.find(({ extensions }) => extensions.includes(extname(path).toLowerCase()));
  if (!language) {
    if (isExecutable(path, file)) return { command: [resolve(path)], env: cleanEnvironment() };
    const known = LANGUAGES.map(({ extensions }) => extensions[0]).join(' ');
    const expected = `one of ${known}, an executable, or judge -- COMMAND`;
    throw new UsageError(`cannot tell the language of ${escapeControls(path)}; expected ${expected}`);
  }
  const source = toSource(path, file);
  const folder = workspace.newFolder('program');
  const solution = await language.build({ source, folder, workspace }).catch(keepCompileError);
  if (solution instanceof CompileError) return new CompileError(withOwnName(solution.message, source, folder));
  return { cwd: folder, ...solution, env: { ...cleanEnvironment(), ...solution.env }, source };
}

/** A line that starts with the name of our copy, as `main.cpp:3` or `./main.go:3`, gets the name that the contestant knows. */
function withOwnName(message: string, { name, plainName }: Source, folder: string): string {
  const copy = new RegExp(`^(\\./)?main\\${extname(plainName)}(?=[:(])`, 'gm');
  return message.replaceAll(folder + sep, '').replace(copy, () => name);
}
