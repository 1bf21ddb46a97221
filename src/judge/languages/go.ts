import { join } from 'node:path';
import { BINARY } from '../run/system.js';
import type { Build, Solution } from './solution.js';
import { writeCopy } from './source.js';
import { compile, findTool } from './tools.js';

export async function buildGo(build: Build): Promise<Solution> {
  const { source, folder } = build;
  const tool = await findTool({ names: ['go'], probe: ['version'], install: 'Go' }, build);
  // Go gives a meaning to names such as a_test.go.
  await compile(tool, ['build', '-o', BINARY, writeCopy(folder, 'main.go', source.text)], build);
  return { command: [join(folder, BINARY)] };
}
