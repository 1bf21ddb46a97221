// JavaScript and TypeScript, under the Node that runs the judge.
import { builtinModules } from 'node:module';
import { join } from 'node:path';
import type { TransformFailure, TransformOptions } from 'esbuild';
import { packageFile } from '../../io/assets.js';
import { UsageError } from '../../io/errors.js';
import { escapeControls } from '../../text/quote.js';
import { CompileError, inFirstDialect } from './compile-error.js';
import { NEWER_NAMES } from './newer-names.js';
import type { Build, Solution, StackDump } from './solution.js';
import { writeCopy } from './source.js';
import { compile, named } from './tools.js';

/** Without this option, Node finds the packages in a few folders of the system and of the user's home. */
const NODE = [process.execPath, '--no-global-search-paths'];

const modulesNamedIn = (text: string): string[] =>
  builtinModules.filter((name) => new RegExp(`["'\`](node:)?${name}["'\`]`).test(text));

export async function buildJavaScript(build: Build): Promise<Solution> {
  const { source, folder } = build;
  // It runs as a copy, so that no package.json near the file decides whether it is CommonJS or an ES module.
  const file = writeCopy(folder, source.copyName, source.text);
  const node = { command: [process.execPath], probeOutput: process.version, identify: named('Node', /^v([\d.]+)/) };
  await inFirstDialect(['commonjs', 'module'], (type) => {
    writeCopy(folder, 'package.json', JSON.stringify({ type }));
    return compile(node, ['--check', file], build);
  });
  const forPrelude = { modules: modulesNamedIn(source.text), newerNames: NEWER_NAMES };
  writeCopy(folder, 'cf2111d-old-node.json', JSON.stringify(forPrelude));
  const prelude = join(folder, writeCopy(folder, 'cf2111d-old-node.cjs', packageFile('include/old-node.cjs')));
  const oldNode = [...NODE, '--require', prelude];
  const stackDump = async (): Promise<StackDump> => ({
    command: [...oldNode, '--trace-sigint', join(folder, file)],
    request: { signal: 'SIGINT' },
    answersLate: true,
    stack: /KEYBOARD_INTERRUPT: .*\n( +at .*\n)+/g,
  });
  const interpreter = node.identify(process.version);
  return { command: [...oldNode, file], copy: join(folder, file), interpreter, stackDump };
}

export async function buildTypeScript({ source, folder }: Build): Promise<Solution> {
  const { transformSync } = await import('esbuild');
  const options: TransformOptions = { loader: 'ts', target: 'node20', sourcefile: source.path, sourcemap: 'inline' };
  // CommonJS allows both `import` and `require`; only an ES module allows `await` at the top.
  return inFirstDialect(['cjs', 'esm'] as const, async (format) => {
    try {
      const { code } = transformSync(source.text, { ...options, format });
      const file = writeCopy(folder, format === 'cjs' ? 'main.cjs' : 'main.mjs', code);
      return { command: [...NODE, '--enable-source-maps', file] };
    } catch (error) {
      const { errors, message } = error as TransformFailure;
      throw errors ? new CompileError(message) : new UsageError(escapeControls(`cannot build TypeScript: ${message}`));
    }
  });
}
