// Bundles the command and the single files that it hands out. The library is compiled by tsc.
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { type BuildOptions, buildSync } from 'esbuild';

const SUBMISSION_HEADER: string = `// Codeforces 2111D, "Creating a Schedule". Submit as JavaScript (Node.js).
// Sort the rooms. Groups go in pairs, and pair i swaps the i-th lowest and the i-th highest room after every class:
// see seatGroups. The rest reads and writes bytes quickly.`;

// CommonJS, because Node starts it sooner than an ES module and because the judges expect it.
const forNode: BuildOptions = {
  bundle: true,
  platform: 'node',
  format: 'cjs',
  outdir: 'dist',
  outExtension: { '.js': '.cjs' },
};
const forJudges: BuildOptions = { ...forNode, target: 'node15.8' };

rmSync('dist', { recursive: true, force: true });

buildSync({
  ...forNode,
  entryPoints: ['src/cli/main.ts', 'src/cli/program.ts'],
  target: 'node20',
  packages: 'external',
  external: ['./program.cjs'],
});
buildSync({ ...forNode, entryPoints: ['src/standalone/supervisor.ts'], target: 'node20' });
buildSync({ ...forJudges, entryPoints: ['src/standalone/submission.ts'], banner: { js: SUBMISSION_HEADER } });
buildSync({ ...forJudges, entryPoints: ['src/standalone/checker.ts', 'src/standalone/validator.ts'] });

const forBrowser = (path: string): string =>
  buildSync({ entryPoints: [path], bundle: true, minify: true, target: 'es2022', write: false }).outputFiles[0].text;

// The page carries pure-rand's code, so it carries its licence too.
const licence: string = `/* Includes pure-rand.\n${readFileSync('node_modules/pure-rand/LICENSE', 'utf8')}*/`;
const page: string = readFileSync('src/page/page.html', 'utf8')
  .replace('<link rel="stylesheet" href="page.css">', () => `<style>${forBrowser('src/page/page.css')}</style>`)
  .replace('<script src="main.js"></script>', () => `<script>${licence}\n${forBrowser('src/page/main.ts')}</script>`);
writeFileSync('dist/page.html', page);
