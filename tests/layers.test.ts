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

const textOf = (path) => readFileSync(`src/${path}`, 'utf8');

/** Imports of types and imports on demand count too. */
const importsOf = (path) =>
  [...textOf(path).matchAll(/'(\.\.?\/.*)\.js'/g)].map(([, name]) => posix.join(posix.dirname(path), `${name}.ts`));

test.each(sources)('src/%s imports only from its own layer and those above', (path) => {
  expect(LAYERS).toContain(layerOf(path));
  expect(importsOf(path).filter((other) => depthOf(other) > depthOf(path))).toEqual([]);
  if (PORTABLE.includes(layerOf(path))) expect(textOf(path)).not.toContain("'node:");
});

test('no file imports itself through others', () => {
  const finished = new Set();
  const circles = [];
  function visit(path, trail) {
    if (trail.includes(path)) circles.push([...trail.slice(trail.indexOf(path)), path].join(' > '));
    else if (!finished.has(path)) for (const next of importsOf(path)) visit(next, [...trail, path]);
    finished.add(path);
  }
  for (const path of sources) visit(path, []);
  expect(circles).toEqual([]);
});
