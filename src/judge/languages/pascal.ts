import { join } from 'node:path';
import { BINARY } from '../run/system.js';
import { inFirstDialect } from './compile-error.js';
import { type Build, ONLINE_JUDGE, type Solution } from './solution.js';
import { writeCopy } from './source.js';
import { compile, findTool, named } from './tools.js';

/** `integer` has 32 bits in both modes. They differ in how generics and procedure values are written. */
const MODES = ['-Mdelphi', '-Mobjfpc'];

/** -Sgic allows goto, inline and +=. -Cs asks for the largest stack that fpc gives. -v0e and -l- print only errors. */
const OPTIONS = ['-O2', '-Sgic', '-Cs67107839', '-v0e', '-l-', `-d${ONLINE_JUDGE}`];

export async function buildPascal(build: Build): Promise<Solution> {
  const { source, folder } = build;
  const identify = named('Free Pascal', /^([\d.]+)/);
  const fpc = await findTool({ names: ['fpc'], probe: ['-iV'], identify, install: 'Free Pascal' }, build);
  const file = writeCopy(folder, source.copyName, source.text);
  await inFirstDialect(MODES, (mode) => compile(fpc, [...OPTIONS, mode, `-o${BINARY}`, file], build));
  return { command: [join(folder, BINARY)] };
}
