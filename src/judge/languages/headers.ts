// Where a C or C++ file, which is compiled as a copy, finds its headers.
import { copyFileSync, existsSync, mkdirSync, readFileSync, statSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { packagePath } from '../../io/assets.js';
import { tryTo } from '../../io/errors.js';
import { compilersCanOpen } from '../run/system.js';
import type { Build } from './solution.js';

/** Puts the headers in place, and returns the options that lead to them. */
export function headerOptions({ source, folder }: Build): string[] {
  // It is searched last, so our <bits/stdc++.h> serves only a compiler that has none.
  copyFile(packagePath('include/bits/stdc++.h'), join(folder, 'fallback/bits/stdc++.h'));
  const fallback = ['-idirafter', 'fallback'];
  const home = relative(folder, dirname(source.path));
  if (!/#\s*include\s*[^\s<]/.test(source.text)) return fallback;
  if (compilersCanOpen(home)) return [...fallback, '-iquote', home];
  copyIncluded(source.text, '.', dirname(source.path), folder);
  return fallback;
}

/** Copies what a text in the subfolder `inside` includes from under `home`, and what that includes in turn. */
function copyIncluded(text: string, inside: string, home: string, folder: string): void {
  for (const [, included] of text.matchAll(/#\s*include\s*"(.+?)"/g)) {
    const name = join(inside, included);
    const from = join(home, name);
    const to = join(folder, name);
    if (name.startsWith('..') || existsSync(to) || !existsSync(from) || !statSync(from).isFile()) continue;
    copyFile(from, to);
    copyIncluded(readFileSync(to, 'latin1'), dirname(name), home, folder);
  }
}

function copyFile(from: string, to: string): void {
  tryTo(`copy ${from}`, () => {
    mkdirSync(dirname(to), { recursive: true });
    copyFileSync(from, to);
  });
}
