// Where a C or C++ file, which is compiled as a copy, finds its headers.
import { copyFileSync, existsSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { packagePath } from '../../io/assets.js';
import { tryTo } from '../../io/errors.js';
import { statusOf } from '../../io/status.js';
import { compilersCanOpen } from '../run/system.js';
import type { Build } from './solution.js';

/** Puts the headers in place, and returns the options that lead to them. */
export function headerOptions({ source, folder }: Build): string[] {
  for (const name of readdirSync(packagePath('include'), { encoding: 'utf8', recursive: true })) {
    copyIfFile(packagePath(`include/${name}`), join(folder, 'cf2111d', name));
  }
  // The first add to the compiler's own headers, and the fallback serves only where it has none.
  const ours = ['-isystem', 'cf2111d/first', '-idirafter', 'cf2111d/fallback'];
  const home = relative(folder, dirname(source.path));
  if (!/#\s*include\s*[^\s<]/.test(source.text)) return ours;
  if (compilersCanOpen(home)) return [...ours, '-iquote', home];
  copyIncluded(source.text, '.', dirname(source.path), folder);
  return ours;
}

/** Copies what a text in the subfolder `inside` includes from under `home`, and what that includes in turn. */
function copyIncluded(text: string, inside: string, home: string, folder: string): void {
  for (const [, included] of text.matchAll(/#\s*include\s*"(.+?)"/g)) {
    const name = join(inside, included);
    const to = join(folder, name);
    if (name.startsWith('..') || existsSync(to)) continue;
    copyIfFile(join(home, name), to);
    if (existsSync(to)) copyIncluded(readFileSync(to, 'latin1'), dirname(name), home, folder);
  }
}

function copyIfFile(from: string, to: string): void {
  if (!statusOf(from)?.isFile()) return;
  tryTo(`make a folder for ${to}`, () => mkdirSync(dirname(to), { recursive: true }));
  tryTo(`copy ${from}`, () => copyFileSync(from, to));
}
