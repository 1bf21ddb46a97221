import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { expect, test } from 'vitest';

const PORTABLE = ['lists.ts', 'problem', 'text', 'suite', 'explain', 'explain/page', 'index.ts'];
const JUDGE = [
  'judge/run',
  'judge/languages',
  'judge/input.ts',

  'judge/verdict.ts',
  'judge/shrink',
  'judge/diagnose',
  'judge',
];
const LAYERS = [...PORTABLE, 'io', ...JUDGE, 'hosting', 'standalone', 'cli'];

const sources = readdirSync('src', { recursive: true })
  .map((path) => path.replaceAll('\\', '/'))
  .filter((path) => path.endsWith('.ts'));

/** A file is a layer of its own if it is listed, and otherwise in that of its folder. */
const layerOf = (path) => (LAYERS.includes(path) ? path : posix.dirname(path));
const depthOf = (path) => LAYERS.indexOf(layerOf(path));

test.each(sources)('src/%s imports only from its own layer and those above', (path) => {
  const source = readFileSync(`src/${path}`, 'utf8');
  const imported = [...source.matchAll(/'(\.\.?\/.*)\.js'/g)].map(([, name]) =>
    posix.join(posix.dirname(path), `${name}.ts`),
  );
  expect(LAYERS).toContain(layerOf(path));
  expect(imported.filter((other) => depthOf(other) > depthOf(path))).toEqual([]);
  if (PORTABLE.includes(layerOf(path))) expect(source).not.toContain("'node:");
});
