import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { tryTo, UsageError } from '../../io/errors.js';
import { escapeControls } from '../../text/quote.js';
import { isExecutable } from '../run/find-command.js';
import type { Workspace } from '../run/workspace.js';
import { CompileError, keepCompileError, withOwnName } from './compile-error.js';
import { cleanEnvironment } from './environment.js';
import { LANGUAGES, languageOf } from './languages.js';
import type { Build, Solution } from './solution.js';
import { toSource } from './source.js';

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
  const built = await language.build({ source, folder, workspace, onStep }).catch(keepCompileError);
  if (built instanceof CompileError) return new CompileError(withOwnName(built.message, source, folder), built.tool);
  return { cwd: folder, ...built, env: { ...cleanEnvironment(), ...built.env }, source };
}
