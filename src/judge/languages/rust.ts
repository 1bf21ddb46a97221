import { join } from 'node:path';
import { BINARY, stackOptions } from '../run/system.js';
import { inFirstDialect } from './compile-error.js';
import { type Build, ONLINE_JUDGE, type Solution } from './solution.js';
import { writeCopy } from './source.js';
import { compile, findTool } from './tools.js';

export async function buildRust(build: Build): Promise<Solution> {
  const { source, folder } = build;
  const rustc = await findTool({ names: ['rustc'], probe: ['-vV'], install: 'Rust' }, build);
  // Where it lies, it finds its own modules. rustc opens any path.
  const file = source.isUtf8 ? source.path : writeCopy(folder, source.plainName, source.text);
  const stack = stackOptions(rustc.probeOutput).map((option) => `-Clink-arg=${option}`);
  const options = ['-O', `--cfg=${ONLINE_JUDGE}`, '--crate-name=main', ...stack, '-o', BINARY, file];
  await inFirstDialect(['--edition=2021', '--edition=2024'], (edition) => compile(rustc, [edition, ...options], build));
  return { command: [join(folder, BINARY)] };
}
