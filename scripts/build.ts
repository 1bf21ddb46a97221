// Bundles the command and the single files that it hands out. The library is compiled by tsc.
import { copyFileSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { type BuildOptions, buildSync } from 'esbuild';
import { buildSubmission } from './submission.js';

// CommonJS, because Node starts it sooner than an ES module and because the judges expect it.
const forNode: BuildOptions = {
  bundle: true,
  platform: 'node',
  format: 'cjs',
  outdir: 'dist',
  outExtension: { '.js': '.cjs' },
};

rmSync('dist', { recursive: true, force: true });

buildSync({
  ...forNode,
  entryPoints: ['src/cli/main.ts', 'src/cli/commands.ts'],
  entryNames: '[name]',
  target: 'node20',
  packages: 'external',
  external: ['./commands.cjs'],
});
buildSync({ ...forNode, entryPoints: ['src/standalone/runner-process.ts'], target: 'node20' });
buildSync({
  ...forNode,
  entryPoints: ['src/standalone/checker.ts', 'src/standalone/validator.ts'],
  target: 'node15.8',
});
writeFileSync('dist/submission.cjs', await buildSubmission());
copyFileSync('src/hosting/statement.md', 'dist/statement.md');

const forBrowser = (path: string): string =>
  buildSync({ entryPoints: [path], bundle: true, minify: true, target: 'es2022', write: false }).outputFiles[0].text;

// The page carries pure-rand's code, so it carries its licence too.
const licence = `/* Includes pure-rand.\n${readFileSync('node_modules/pure-rand/LICENSE', 'utf8')}*/`;
const page = readFileSync('src/explain/page/page.html', 'utf8')
  .replace('<link rel="stylesheet" href="page.css">', () => `<style>${forBrowser('src/explain/page/page.css')}</style>`)
  .replace(
    '<script src="main.js"></script>',
    () => `<script>${licence}\n${forBrowser('src/explain/page/main.ts')}</script>`,
  );
writeFileSync('dist/page.html', page);
