import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { TransformOptions } from 'esbuild';
import { type Build, CompileError, copy } from './language.js';

export async function javascript(build: Build): Promise<string[]> {
  // A copy, so that Node tells the kind of module from the code, and not from a package.json that happens to be near.
  writeFileSync(join(build.folder, 'package.json'), '{}');
  const file = copy(build, `main${/\.[cm]js$/.exec(build.source)?.[0] ?? '.js'}`);
  await build.compile('--check', file);
  return [process.execPath, file];
}

export async function typescript(build: Build): Promise<string[]> {
  const { transformSync } = await import('esbuild');
  const options: TransformOptions = { loader: 'ts', target: 'node20', sourcefile: build.source, sourcemap: 'inline' };
  let complaint = '';
  // CommonJS allows both `import` and `require`; only an ES module allows `await` at the top.
  for (const format of ['cjs', 'esm'] as const) {
    try {
      const text = transformSync(build.text, { ...options, format }).code;
      return [
        process.execPath,
        '--enable-source-maps',
        copy({ ...build, text }, format === 'cjs' ? 'main.cjs' : 'main.mjs'),
      ];
    } catch (error) {
      complaint = (error as Error).message;
    }
  }
  throw new CompileError(complaint);
}
