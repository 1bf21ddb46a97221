import { dirname, join } from 'node:path';
import { packagePath } from '../../io/assets.js';
import { PYTHONS } from '../run/system.js';
import type { Build, Solution } from './solution.js';
import { writeCopy } from './source.js';
import { compile, findTool, type ToolSearch } from './tools.js';

/** Python 2 fails on it. Running the interpreter that it names spares each test the start of a version manager's shim. */
const PROBE = ['-X', 'utf8', '-c', 'import sys; print(sys.executable)'];

const CPYTHON: ToolSearch = { names: PYTHONS, probe: PROBE, install: 'Python 3' };
const PYPY: ToolSearch = {
  names: ['pypy3', 'pypy'],
  probe: PROBE,
  install: 'PyPy 3, since its first line asks for that',
};

const SYNTAX_CHECK = 'import sys; sys.tracebacklimit = 0; compile(open(sys.argv[1], "rb").read(), sys.argv[1], "exec")';

/** `# coding: cp1251` on one of the first two lines. */
const CODING = /^((?:.*\r?\n)??[ \t]*#.*?coding[:=][ \t]*)[-\w.]+/;

export async function buildPython(build: Build): Promise<Solution> {
  const { source, folder } = build;
  const { probeOutput } = await findTool(/^.*pypy/i.test(source.text) ? PYPY : CPYTHON, build);
  const command = [probeOutput.trim(), '-X', 'utf8', '-B'];
  // A copy is in UTF-8, whatever its first two lines declare.
  const recoded = source.text.replace(CODING, '$1utf-8');
  const file = source.isUtf8 ? source.path : join(folder, writeCopy(folder, source.plainName, recoded));
  await compile({ command }, ['-W', 'ignore', '-c', SYNTAX_CHECK, file], build);
  const env = { PYTHONPATH: packagePath('include/python'), CF2111D_MODULES: dirname(source.path) };
  return { command: [...command, file], env, hidesCr: true };
}
