import { dirname, join } from 'node:path';
import { PYTHONS } from '../run/system.js';
import type { Build, Built, Language } from './language.js';
import { copy } from './source.js';
import { compile, findTool, type Tool } from './tools.js';

/** Python 2 fails on it. Running the interpreter that it names spares each test the start of a version manager's shim. */
const PROBE: string[] = ['-X', 'utf8', '-c', 'import sys; print(sys.executable)'];

const CPYTHON: Tool = { names: PYTHONS, probe: PROBE, install: 'Python 3' };
const PYPY: Tool = { names: ['pypy3', 'pypy'], probe: PROBE, install: 'PyPy 3, since its first line asks for that' };

const SYNTAX_CHECK: string =
  'import sys; sys.tracebacklimit = 0; compile(open(sys.argv[1], "rb").read(), sys.argv[1], "exec")';

async function python(build: Build): Promise<Built> {
  const { source, folder } = build;
  const { answer } = await findTool(/^.*pypy/i.test(source.text) ? PYPY : CPYTHON, build);
  const command = [answer.trim(), '-X', 'utf8', '-B'];
  // A copy is in UTF-8, whatever its first two lines declare.
  const recoded = source.text.replace(/^((?:.*\r?\n)??[ \t]*#.*?coding[:=][ \t]*)[-\w.]+/, '$1utf-8');
  const file = source.isUtf8 ? source.path : join(folder, copy(folder, source.plainName, recoded));
  await compile({ command }, ['-W', 'ignore', '-c', SYNTAX_CHECK, file], build);
  return { command: [...command, file], env: source.isUtf8 ? {} : { PYTHONPATH: dirname(source.path) } };
}

export const PYTHON: Language = { extensions: ['.py'], build: python };
