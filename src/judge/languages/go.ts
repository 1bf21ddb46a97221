import { join } from 'node:path';
import { BINARY } from '../run/system.js';
import type { Build, Built, Language } from './language.js';
import { copy } from './source.js';
import { compile, findTool } from './tools.js';

async function go(build: Build): Promise<Built> {
  const { source, folder } = build;
  const tool = await findTool({ names: ['go'], probe: ['version'], install: 'Go' }, build);
  // Go gives a meaning to names such as a_test.go.
  await compile(tool, ['build', '-o', BINARY, copy(folder, 'main.go', source.text)], build);
  return { command: [join(folder, BINARY)] };
}

export const GO: Language = { extensions: ['.go'], build: go };
