import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

const PORTABLE = ['problem', 'text', 'cases', 'explain', 'page'];
const LAYERS = [...PORTABLE, 'io', 'protocols', 'process', 'languages', 'judge', 'standalone', 'export', 'cli'];
const sources = readdirSync('src', { recursive: true })
  .map((path) => path.replaceAll('\\', '/'))
  .filter((path) => /\/.*\.ts$/.test(path));

test.each(sources)('src/%s imports only from its own layer and those above', (path) => {
  const [layer] = path.split('/');
  const source = readFileSync(`src/${path}`, 'utf8');
  const imported = [...source.matchAll(/'\.\.\/(\w+)\//g)].map((match) => match[1]);
  expect(LAYERS).toContain(layer);
  expect(imported.filter((other) => LAYERS.indexOf(other) > LAYERS.indexOf(layer))).toEqual([]);
  if (PORTABLE.includes(layer)) expect(source).not.toContain("'node:");
});
