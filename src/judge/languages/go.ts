import { join } from 'node:path';
import { BINARY } from '../run/system.js';
import { CompileError, keepCompileError } from './compile-error.js';
import type { Build, Solution, StackDump } from './solution.js';
import { writeCopy } from './source.js';
import { compile, findTool, named } from './tools.js';

const STACK_DUMP: StackDump = {
  request: { signal: 'SIGABRT' },
  // The line that started a goroutine follows its stack, and is no caller.
  stack: /^goroutine \d+ .*\n((?!created by ).+\n)+/gm,
  waiting: /^.*\[(chan|select|semacquire|sync\.|sleep)/,
};

export async function buildGo(build: Build): Promise<Solution> {
  const { source, folder, workspace } = build;
  const identify = named('Go', /\bgo(\d[\d.]*)/);
  const go = await findTool({ names: ['go'], probe: ['version'], identify, install: 'Go' }, build);
  // Go builds nothing without a cache, which it keeps in the user's home. If it cannot, it gets one of ours. The
  // package `unsafe` has no code, so building it shows that at once.
  const lacksCache = (await compile(go, ['build', 'unsafe'], build).catch(keepCompileError)) instanceof CompileError;
  const env = lacksCache ? { GOCACHE: workspace.newFolder('cache') } : {};
  const file = writeCopy(folder, source.copyName, source.text);
  // Without the build mode, a package that is not `main` would compile, to a library.
  await compile({ ...go, env }, ['build', '-buildmode=exe', '-o', BINARY, file], build);
  return { command: [join(folder, BINARY)], copy: join(folder, file), stackDump: async () => STACK_DUMP };
}
