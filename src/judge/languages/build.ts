import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { tryTo, UsageError } from '../../io/errors.js';
import { escapeControls } from '../../text/quote.js';
import { isExecutable } from '../run/find-command.js';
import { WINDOWS } from '../run/system.js';
import type { Workspace } from '../run/workspace.js';
import { buildC } from './c.js';
import { aboutOwnFile, CompileError, keepCompileError } from './compile-error.js';
import { buildCpp } from './cpp.js';
import { buildCSharp } from './csharp.js';
import { cleanEnvironment } from './environment.js';
import { buildGo } from './go.js';
import { buildJava, buildKotlin } from './jvm.js';
import { LANGUAGES, type Language, languageOf } from './languages.js';
import { buildJavaScript, buildTypeScript } from './node.js';
import { buildPascal } from './pascal.js';
import { buildPython } from './python.js';
import { buildRust } from './rust.js';
import type { Build, Solution } from './solution.js';
import { toSource } from './source.js';

const BUILDS: Record<Language['name'], (build: Build) => Promise<Solution>> = {
  C: buildC,
  'C++': buildCpp,
  'C#': buildCSharp,
  Go: buildGo,
  Java: buildJava,
  JavaScript: buildJavaScript,
  Kotlin: buildKotlin,
  Pascal: buildPascal,
  Python: buildPython,
  Rust: buildRust,
  TypeScript: buildTypeScript,
};

/** Builds a source file by its extension, or takes an executable as it is. */
export async function buildFile(
  path: string,
  workspace: Workspace,
  onStep: Build['onStep'],
): Promise<Solution | CompileError> {
  const file = tryTo(`read ${path}`, () => readFileSync(path));
  const language = languageOf(path);
  if (!language) {
    if (isExecutable(path, file)) return { command: [resolve(path)], env: cleanEnvironment() };
    const known = LANGUAGES.map(({ extensions }) => extensions[0]).join(' ');
    const expected = `one of ${known}, an executable, or judge -- COMMAND`;
    throw new UsageError(`cannot tell the language of ${escapeControls(path)}; expected ${expected}`);
  }
  const source = toSource(path, file);
  const folder = workspace.newFolder('program');
  const built = await BUILDS[language.name]({ source, folder, workspace, onStep }).catch(keepCompileError);
  if (built instanceof CompileError) return new CompileError(aboutOwnFile(built.message, source, folder), built.tool);
  // A program is asked for its stack with a signal, and Windows has none.
  const stackDump = WINDOWS ? undefined : built.stackDump;
  return { cwd: folder, ...built, env: { ...cleanEnvironment(), ...built.env }, source, stackDump };
}
