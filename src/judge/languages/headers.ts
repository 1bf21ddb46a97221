// The files of `include/` that a build of C or C++ uses, such as headers that only Codeforces' compiler has.
import { mkdirSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { packageFile, packagePath } from '../../io/assets.js';
import { tryTo } from '../../io/errors.js';
import { statusOf } from '../../io/status.js';
import { writeTo } from '../../io/write.js';
import { gccMajor } from '../run/system.js';
import type { Build } from './solution.js';
import { isC, type Source } from './source.js';
import type { Tool } from './tools.js';

/**
 * Copies `include/` to the build's `cf2111d/`, and returns the options that lead to its headers. Those in `first` add
 * to the compiler's own. Those in `fallback` serve only where it has none.
 */
export function headerOptions({ probeOutput }: Tool, { source, folder }: Build): string[] {
  for (const name of readdirSync(packagePath('include'), { encoding: 'utf8', recursive: true })) {
    copyIfFile(`include/${name}`, join(folder, 'cf2111d', name));
  }
  if (isC(source)) return [];
  // GCC before 16 needs no additions, and they would keep it from using a precompiled <bits/stdc++.h>.
  const first = gccMajor(probeOutput) < 16 ? [] : ['-isystem', 'cf2111d/first'];
  return [...first, '-idirafter', 'cf2111d/fallback'];
}

/** The options that add a file of `include/` to a program, in the program's own language. */
export function alsoCompile(name: string, source: Source): string[] {
  return ['-x', isC(source) ? 'c' : 'c++', `cf2111d/${name}`, '-x', 'none'];
}

/** Copies only the content. The copy of a read-only file would otherwise be read-only too. */
function copyIfFile(inPackage: string, to: string): void {
  if (!statusOf(packagePath(inPackage))?.isFile()) return;
  tryTo(`make a folder for ${to}`, () => mkdirSync(dirname(to), { recursive: true }));
  writeTo(to, packageFile(inPackage));
}
