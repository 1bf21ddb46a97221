// JavaScript and TypeScript, under the Node that runs the judge.
import type { TransformFailure, TransformOptions } from 'esbuild';
import { UsageError } from '../../io/errors.js';
import { escapeControls } from '../../text/quote.js';
import { type Build, type Built, CompileError, type Language } from './language.js';
import { copy } from './source.js';
import { compile } from './tools.js';

async function javascript(build: Build): Promise<Built> {
  const { source, folder } = build;
  // A copy, so that Node tells the kind of module from the code, and not from a package.json that happens to be near.
  copy(folder, 'package.json', '{}');
  const file = copy(folder, source.plainName, source.text);
  await compile({ command: [process.execPath] }, ['--check', file], build);
  return { command: [process.execPath, file] };
}

async function typescript({ source, folder }: Build): Promise<Built> {
  const { transformSync } = await import('esbuild');
  const options: TransformOptions = { loader: 'ts', target: 'node20', sourcefile: source.path, sourcemap: 'inline' };
  let complaint = '';
  // CommonJS allows both `import` and `require`; only an ES module allows `await` at the top.
  for (const format of ['cjs', 'esm'] as const) {
    try {
      const { code } = transformSync(source.text, { ...options, format });
      const file = copy(folder, format === 'cjs' ? 'main.cjs' : 'main.mjs', code);
      return { command: [process.execPath, '--enable-source-maps', file] };
    } catch (error) {
      complaint = (error as Error).message;
      if (!(error as TransformFailure).errors)
        throw new UsageError(escapeControls(`cannot build TypeScript: ${complaint}`));
    }
  }
  throw new CompileError(complaint);
}

export const JAVASCRIPT: Language = { extensions: ['.js', '.cjs', '.mjs'], build: javascript };
export const TYPESCRIPT: Language = { extensions: ['.ts', '.cts', '.mts'], build: typescript };
