import { join } from 'node:path';
import { NEEDS_MONO } from '../run/system.js';
import { type Build, ONLINE_JUDGE, type Solution } from './solution.js';
import { writeCopy } from './source.js';
import { compile, findTool, named, type Tool, type ToolSearch } from './tools.js';

const OPTIONS = ['-nologo', '-optimize+', '-unsafe', '-codepage:65001', '-r:System.Numerics.dll'];

const MCS: ToolSearch = {
  names: ['mcs'],
  probe: ['--version'],
  identify: named('Mono', /version ([\d.]+)/),
  install: 'Mono',
};
const CSC: ToolSearch = {
  names: ['csc'],
  probe: ['-help'],
  identify: named('csc', /version ([\d.]+)/i),
  install: 'Mono',
};

/** If neither is installed, the error names mcs, the one that Mono brings. */
async function findCompiler(build: Build): Promise<Tool> {
  try {
    return await findTool(MCS, build);
  } catch (missingMcs) {
    return findTool(CSC, build).catch(() => Promise.reject(missingMcs));
  }
}

export async function buildCSharp(build: Build): Promise<Solution> {
  const { source, folder } = build;
  const compiler = await findCompiler(build);
  const mono = NEEDS_MONO ? await findTool({ names: ['mono'], probe: ['--version'], install: 'Mono' }, build) : null;
  const file = writeCopy(folder, source.copyName, source.text);
  await compile(compiler, [...OPTIONS, `-define:${ONLINE_JUDGE}`, '-out:main.exe', file], build);
  return { command: [...(mono?.command ?? []), join(folder, 'main.exe')] };
}
