import { join } from 'node:path';
import { BINARY } from '../run/system.js';
import { CompileError, keepCompileError } from './compile-error.js';
import { type Build, builtOnDemand, type Solution, type StackDump } from './solution.js';
import { writeCopy } from './source.js';
import { compile, findTool, named, type Tool } from './tools.js';

/** Returns the command that runs the program. */
async function link(go: Tool, options: string[], build: Build): Promise<string[]> {
  const { source, folder } = build;
  const file = writeCopy(folder, source.copyName, source.text);
  // Without the build mode, a package that is not `main` would compile, to a library.
  await compile(go, ['build', '-buildmode=exe', ...options, '-o', BINARY, file], build);
  return [join(folder, BINARY)];
}

async function buildForDump(go: Tool, build: Build): Promise<StackDump> {
  return {
    // In optimised code, a step of a loop often bears the line at which one of its variables was declared.
    command: await link(go, ['-gcflags=-N'], build),
    // Go cannot print the stack of a goroutine that is running on another thread, so the program gets only one.
    env: { GOMAXPROCS: '1' },
    request: { signal: 'SIGABRT' },
    // The line that started a goroutine follows its stack, and is no caller.
    stack: /^goroutine \d+ .*\n((?!created by ).+\n)+/gm,
    // An older Go shows the state `semacquire` both for a wait in `sync` and for a turn at collecting garbage. So such
    // a wait is recognised by its frame, not by its state.
    waiting: /^.*\[(chan|select|sleep|sync\.)|\nsync\.runtime_Semacquire/,
  };
}

export async function buildGo(build: Build): Promise<Solution> {
  const { source, folder, workspace } = build;
  const identify = named('Go', /\bgo(\d[\d.]*)/);
  const go = await findTool({ names: ['go'], probe: ['version'], identify, install: 'Go' }, build);
  // Go builds nothing without a cache, which it keeps in the user's home. If it cannot, it gets one of ours. The
  // package `unsafe` has no code, so building it shows that at once.
  const lacksCache = (await compile(go, ['build', 'unsafe'], build).catch(keepCompileError)) instanceof CompileError;
  const withCache = { ...go, env: lacksCache ? { GOCACHE: workspace.newFolder('cache') } : {} };
  return {
    command: await link(withCache, [], build),
    copy: join(folder, source.copyName),
    stackDump: builtOnDemand(build, (again) => buildForDump(withCache, again)),
  };
}
