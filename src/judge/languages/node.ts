// JavaScript and TypeScript, under the Node that runs the judge.
import type { TransformFailure, TransformOptions } from 'esbuild';
import { UsageError } from '../../io/errors.js';
import { escapeControls } from '../../text/quote.js';
import { CompileError } from './compile-error.js';
import type { Build, Solution } from './solution.js';
import { writeCopy } from './source.js';
import { compile } from './tools.js';

export async function buildJavaScript(build: Build): Promise<Solution> {
  const { source, folder } = build;
  // A copy, so that Node tells the kind of module from the code, and not from a package.json that happens to be near.
  writeCopy(folder, 'package.json', '{}');
  const file = writeCopy(folder, source.plainName, source.text);
  await compile({ command: [process.execPath] }, ['--check', file], build);
  return { command: [process.execPath, file] };
}

export async function buildTypeScript({ source, folder }: Build): Promise<Solution> {
  const { transformSync } = await import('esbuild');
  const options: TransformOptions = { loader: 'ts', target: 'node20', sourcefile: source.path, sourcemap: 'inline' };
  let complaint = '';
  // CommonJS allows both `import` and `require`; only an ES module allows `await` at the top.
  for (const format of ['cjs', 'esm'] as const) {
    try {
      const { code } = transformSync(source.text, { ...options, format });
      const file = writeCopy(folder, format === 'cjs' ? 'main.cjs' : 'main.mjs', code);
      return { command: [process.execPath, '--enable-source-maps', file] };
    } catch (error) {
      complaint = (error as Error).message;
      if (!(error as TransformFailure).errors)
        throw new UsageError(escapeControls(`cannot build TypeScript: ${complaint}`));
    }
  }
  throw new CompileError(complaint);
}
