import { readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { BINARY, stackOptions } from '../run/system.js';
import { inFirstDialect } from './compile-error.js';
import { type Build, ONLINE_JUDGE, type Solution } from './solution.js';
import { writeCopy } from './source.js';
import { compile, findTool, named } from './tools.js';

const DEPENDENCIES = 'dependencies.txt';

export async function buildRust(build: Build): Promise<Solution> {
  const { source, folder } = build;
  const identify = named('Rust', /rustc ([\d.]+)/);
  const rustc = await findTool({ names: ['rustc'], probe: ['-vV'], identify, install: 'Rust' }, build);
  // The file is compiled where it lies, so that it finds its own modules. rustc can open any path.
  const file = source.isUtf8 ? source.path : writeCopy(folder, source.copyName, source.text);
  const stack = stackOptions(rustc.probeOutput).map((option) => `-Clink-arg=${option}`);
  const outputs = `--emit=link=${BINARY},dep-info=${DEPENDENCIES}`;
  const options = ['-O', `--cfg=${ONLINE_JUDGE}`, '--crate-name=main', ...stack, outputs, file];
  await inFirstDialect(['--edition=2021', '--edition=2024'], (edition) => compile(rustc, [edition, ...options], build));
  return { command: [join(folder, BINARY)], neighbour: firstNeighbour(build) };
}

/** rustc lists each file that it has read on a line `path:`, the source first. Rust cannot do without any of them. */
function firstNeighbour({ source, folder }: Build): string | undefined {
  const [, path] = readFileSync(join(folder, DEPENDENCIES), 'utf8').match(/^[^#\n].*(?=:$)/gm) ?? [];
  return path && `file ${relative(dirname(source.path), path.replaceAll('\\ ', ' '))}`;
}
