import { isUtf8 } from 'node:buffer';
import { resolve } from 'node:path';
import { UsageError } from '../../io/errors.js';
import { readFile } from '../../io/read.js';
import { MAX_SOURCE_CHARACTERS, RUNTIME_STACK_MIB, STACK_MIB } from '../../problem/limits.js';
import { toText, toUtf8 } from '../../text/decode.js';
import { escapeControls } from '../../text/quote.js';
import { executableKind } from '../run/find-command.js';
import { WINDOWS } from '../run/system.js';
import type { Workspace } from '../run/workspace.js';
import { buildC } from './c.js';
import { aboutOwnFile, CompileError, keepCompileError } from './compile-error.js';
import { buildCpp } from './cpp.js';
import { buildCSharp } from './csharp.js';
import { cleanEnvironment, programEnvironment } from './environment.js';
import { buildGo } from './go.js';
import { buildJava, buildKotlin } from './jvm.js';
import { LANGUAGES, type Language, languageOf } from './languages.js';
import { buildJavaScript, buildTypeScript } from './node.js';
import { buildPascal } from './pascal.js';
import { buildPython } from './python.js';
import { buildRust } from './rust.js';
import type { Build, Solution } from './solution.js';
import { linesOf, toSource, withoutStrayBackslashes } from './source.js';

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

const NATIVE: Language['name'][] = ['C', 'C++', 'Go', 'Pascal', 'Rust'];

/** A character takes at most four bytes, and so does CRLF in UTF-16. The extra one is for a byte-order mark. */
const MAX_SOURCE_BYTES = 4 * (MAX_SOURCE_CHARACTERS + 1);

/** The text of a source, or undefined if it is too long for Codeforces. A line end counts as one character. */
function readSource(path: string): string | undefined {
  const file = readFile(path, MAX_SOURCE_BYTES);
  const text = isUtf8(toUtf8(file)) ? toText(file) : withoutStrayBackslashes(toText(file));
  const characters = [...linesOf(text).join('\n')].length;
  return file.length > MAX_SOURCE_BYTES || characters > MAX_SOURCE_CHARACTERS ? undefined : text;
}

function takeExecutable(path: string, folder: string): Solution {
  const kind = executableKind(path);
  if (!kind) {
    const known = LANGUAGES.map(({ extensions }) => extensions[0]).join(' ');
    const expected = `one of ${known}, an executable, or judge -- COMMAND`;
    throw new UsageError(`cannot tell the language of ${escapeControls(path)}; expected ${expected}`);
  }
  const script = kind === 'script' ? path : undefined;
  return { command: [resolve(path)], cwd: folder, env: cleanEnvironment(), script };
}

/**
 * Builds a source file by its extension, or takes an executable as it is. Either runs in a new folder.
 * @throws CompileError
 */
export async function buildFile(path: string, workspace: Workspace, onStep: Build['onStep']): Promise<Solution> {
  const language = languageOf(path);
  const folder = workspace.newFolder('program');
  if (!language) return takeExecutable(path, folder);
  const text = readSource(path);
  if (text === undefined) {
    throw new CompileError(`the source is too long; Codeforces takes at most ${MAX_SOURCE_CHARACTERS} characters`);
  }
  const source = toSource(path, text);
  const built = await BUILDS[language.name]({ source, folder, workspace, onStep }).catch(keepCompileError);
  if (built instanceof CompileError) throw new CompileError(aboutOwnFile(built.message, source, folder), built.tool);
  // A program is asked for its stack with a signal, and Windows has none.
  const stackDump = WINDOWS ? undefined : built.stackDump;
  const stackMib = NATIVE.includes(language.name) ? STACK_MIB : RUNTIME_STACK_MIB;
  const env = { ...programEnvironment(folder, text), ...built.env };
  return { ...built, cwd: folder, env, source, stackMib, stackDump };
}
