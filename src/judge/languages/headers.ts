// Where a C or C++ file, which is compiled as a copy, finds its headers.
import { existsSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { packagePath } from '../../io/assets.js';
import { tryTo } from '../../io/errors.js';
import { statusOf } from '../../io/status.js';
import { writeTo } from '../../io/write.js';
import { compilersCanOpen, gccMajor } from '../run/system.js';
import type { Build } from './solution.js';
import { isC } from './source.js';
import type { Tool } from './tools.js';

/** In the build's folder, for copies of the headers in a folder that the compiler cannot open. */
const COPIES = 'cf2111d/neighbours';

/** Puts the headers in place, and returns the options that lead to them. */
export const headerOptions = (compiler: Tool, build: Build): string[] => [
  ...(isC(build.source) ? [] : ourHeaders(compiler, build)),
  ...(build.seesNeighbours ? neighbourHeaders(build) : []),
];

/** Those in `first` add to the compiler's own headers. Those in `fallback` serve only where it has none. */
function ourHeaders({ probeOutput }: Tool, { folder }: Build): string[] {
  for (const name of readdirSync(packagePath('include'), { encoding: 'utf8', recursive: true })) {
    copyIfFile(packagePath(`include/${name}`), join(folder, 'cf2111d', name));
  }
  // GCC before 16 needs no additions, and they would keep it from using a precompiled <bits/stdc++.h>.
  const first = gccMajor(probeOutput) < 16 ? [] : ['-isystem', 'cf2111d/first'];
  return [...first, '-idirafter', 'cf2111d/fallback'];
}

/** The folder in which the compiler looks for the source's neighbours, relative to the build's own. */
function neighbourFolder({ source, folder }: Build): string {
  const home = relative(folder, dirname(source.path));
  return compilersCanOpen(home) ? home : COPIES;
}

function neighbourHeaders(build: Build): string[] {
  const { source, folder } = build;
  const path = neighbourFolder(build);
  if (path === COPIES) copyIncluded(source.text, '.', dirname(source.path), join(folder, COPIES));
  return ['-iquote', path];
}

/** The neighbours in what a compiler prints with -H. There, a header that the file itself includes follows one dot. */
export function neighboursIn(list: string, build: Build): string[] {
  const withSlashes = (text: string): string => text.replace(/\\+/g, '/');
  const start = `. ${withSlashes(neighbourFolder(build))}/`;
  const lines = withSlashes(list).split(/\r?\n/);
  return [...new Set(lines.filter((line) => line.startsWith(start)).map((line) => line.slice(start.length)))];
}

/** Copies the headers that `text` includes, and theirs in turn, from `home` to `copies`. The text is in `subfolder`. */
function copyIncluded(text: string, subfolder: string, home: string, copies: string): void {
  for (const [, included] of text.matchAll(/#\s*include\s*"(.+?)"/g)) {
    const name = join(subfolder, included);
    const to = join(copies, name);
    if (name.startsWith('..') || existsSync(to)) continue;
    copyIfFile(join(home, name), to);
    if (existsSync(to)) copyIncluded(readFileSync(to, 'latin1'), dirname(name), home, copies);
  }
}

/** Copies only the content. The copy of a read-only file would otherwise be read-only too. */
function copyIfFile(from: string, to: string): void {
  if (!statusOf(from)?.isFile()) return;
  const content = tryTo(`read ${from}`, () => readFileSync(from));
  tryTo(`make a folder for ${to}`, () => mkdirSync(dirname(to), { recursive: true }));
  writeTo(to, content);
}
