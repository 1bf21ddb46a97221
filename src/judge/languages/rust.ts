import { join } from 'node:path';
import { BINARY, stackOptions } from '../run/system.js';
import { inFirstDialect } from './compile-error.js';
import { withoutVariablesIn } from './environment.js';
import { type Build, ONLINE_JUDGE, type Solution } from './solution.js';
import { writeCopy } from './source.js';
import { compile, findTool, named } from './tools.js';

/** The variable in `option_env!("LOCAL")`. HOME is left out, since `rustc` may be a version manager that needs it. */
const ASKED_OF_COMPILER = /(?<=env!\s*\(\s*")(?!HOME")\w+/g;

export async function buildRust(build: Build): Promise<Solution> {
  const { source, folder } = build;
  const identify = named('Rust', /rustc ([\d.]+)/);
  const rustc = await findTool({ names: ['rustc'], probe: ['-vV'], identify, install: 'Rust' }, build);
  const file = writeCopy(folder, source.copyName, source.text);
  const stack = stackOptions(rustc.probeOutput).map((option) => `-Clink-arg=${option}`);
  const options = ['-O', `--cfg=${ONLINE_JUDGE}`, '--crate-name=main', ...stack, '-o', BINARY, file];
  const tool = { ...rustc, env: withoutVariablesIn(source.text.match(ASKED_OF_COMPILER)?.join() ?? '') };
  await inFirstDialect(['--edition=2021', '--edition=2024'], (edition) => compile(tool, [edition, ...options], build));
  return { command: [join(folder, BINARY)] };
}
