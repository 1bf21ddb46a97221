import { readFileSync } from 'node:fs';
import { extname, resolve } from 'node:path';
import { attempt, UsageError } from '../../io/errors.js';
import { escapeControls } from '../../text/quote.js';
import { isExecutable } from '../run/find.js';
import type { Program } from '../run/launch.js';
import type { Workspace } from '../run/workspace.js';
import { C, CPP } from './c.js';
import { CSHARP } from './csharp.js';
import { cleanEnvironment } from './environment.js';
import { GO } from './go.js';
import { JAVA, KOTLIN } from './jvm.js';
import { CompileError, type Debugging, type Language } from './language.js';
import { fromFirstError } from './messages.js';
import { JAVASCRIPT, TYPESCRIPT } from './node.js';
import { PASCAL } from './pascal.js';
import { PYTHON } from './python.js';
import { RUST } from './rust.js';
import { type Source, toSource } from './source.js';

const LANGUAGES: Language[] = [C, CPP, CSHARP, GO, JAVA, JAVASCRIPT, KOTLIN, PASCAL, PYTHON, RUST, TYPESCRIPT];

export interface Compiled extends Program {
  readonly debugging?: Debugging;
}

/** Builds a source file by its extension, or takes an executable as it is. @throws CompileError if it does not compile. */
export async function compileFile(path: string, workspace: Workspace): Promise<Compiled> {
  const file = attempt(`read ${path}`, () => readFileSync(path));
  const language = LANGUAGES.find(({ extensions }) => extensions.includes(extname(path).toLowerCase()));
  if (!language) {
    if (isExecutable(path, file)) return { command: [resolve(path)], cwd: '.', env: cleanEnvironment() };
    const known = LANGUAGES.map(({ extensions }) => extensions[0]).join(' ');
    const expected = `one of ${known}, an executable, or judge -- COMMAND`;
    throw new UsageError(`cannot tell the language of ${escapeControls(path)}; expected ${expected}`);
  }
  const source = toSource(path, file);
  const folder = workspace.newFolder('program');
  try {
    const { command, env, debugging } = await language.build({ source, folder, workspace });
    return { command, cwd: folder, env: { ...cleanEnvironment(), ...env }, debugging };
  } catch (error) {
    throw error instanceof CompileError ? new CompileError(withOwnName(fromFirstError(error.message), source)) : error;
  }
}

/** A line that starts with the name of our copy gets the name that the contestant knows. */
function withOwnName(message: string, { name, plainName }: Source): string {
  return message.replace(new RegExp(`^(\\./)?main\\${extname(plainName)}(?=[:(])`, 'gm'), () => name);
}
