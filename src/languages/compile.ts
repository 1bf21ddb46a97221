import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, delimiter, extname, join, resolve } from 'node:path';
import { attempt, UsageError } from '../io/errors.js';
import { MIB } from '../problem/limits.js';
import { type Limits, type Program, runProgram, type Workspace } from '../process/run.js';
import { decode, toUtf8, utf16Order } from '../text/decode.js';
import { escapeControls } from '../text/quote.js';
import { CompileError } from './language.js';
import { LANGUAGES } from './languages.js';

const COMPILER_LIMITS: Limits = { timeMs: 120_000, memoryBytes: 4096 * MIB };

/** Builds a source file by its extension. @throws CompileError if it does not compile. */
export async function compileFile(path: string, workspace: Workspace): Promise<Program> {
  const file = attempt(`read ${path}`, () => readFileSync(path));
  const text = decode(toUtf8(file));
  const name = escapeControls(path);
  const language = LANGUAGES.find(({ extensions }) => extensions.includes(extname(path).toLowerCase()));
  if (!language) {
    const known = LANGUAGES.map(({ extensions }) => extensions[0]).join(' ');
    throw new UsageError(`cannot tell the language of ${name}; expected one of ${known}, or judge -- COMMAND`);
  }
  const tool = language.tools.map(findOnPath).find(Boolean);
  if (!tool) throw new UsageError(`cannot judge ${name} without ${language.tools[0]}; install ${language.install}`);

  const folder = join(workspace.folder, 'program');
  mkdirSync(folder);
  // A file is built where it lies, beside its own headers, unless it is in UTF-16, which compilers cannot read.
  const source = utf16Order(file) ? join(folder, basename(path)) : resolve(path);
  if (utf16Order(file)) writeFileSync(source, text);
  // An interrupted compiler leaves its temporary files behind, so they go where ours are removed.
  const env = { TMPDIR: workspace.folder };
  const compile = async (...args: string[]): Promise<string> => {
    const run = await runProgram({ command: [tool, ...args], cwd: folder, env }, '', COMPILER_LIMITS, workspace);
    if (run.exceeded) throw new CompileError(`the compiler was stopped at its ${run.exceeded}`);
    if (run.crash) throw new CompileError(run.stderr.start || `the compiler ${run.crash}`);
    return decode(run.output);
  };
  return { command: await language.build({ source, text, folder, compile }), cwd: folder };
}

const findOnPath = (tool: string): string | undefined =>
  (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((directory) => [resolve(directory, tool), resolve(directory, `${tool}.exe`)])
    .find(existsSync);
