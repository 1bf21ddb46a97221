import { dirname, join } from 'node:path';
import type { Run } from '../run/program.js';
import { PYTHONS } from '../run/system.js';
import { CompileError, keepCompileError } from './compile-error.js';
import { cleanEnvironment } from './environment.js';
import { trialAfter } from './python-neighbours.js';
import { type Build, type Solution, type Trial, withOwnPath } from './solution.js';
import { writeCopy } from './source.js';
import { compile, findTool, type ToolSearch } from './tools.js';

/** Runs a script that imports nothing from the current folder. Python 2 fails on these options. */
const ISOLATED = ['-I', '-X', 'utf8', '-c'];

/** Prints the interpreter's path, and then its name and version. */
const PRINT_VERSION = `
import sys
print(sys.executable)
print(sys.implementation.name, "%d.%d.%d" % sys.version_info[:3])`;

/** If pyenv lacks the chosen version, it runs the system's Python in silence, and puts none of its own on the PATH. */
const REFUSE_SUBSTITUTE = `
from os import environ, path
if "system" not in environ.get("PYENV_VERSION", "system"):
    assert path.join(environ["PYENV_ROOT"], "versions") in environ["PATH"]`;

const PROBE = [...ISOLATED, PRINT_VERSION];

const identify = (said: string): string | undefined =>
  /^(cpython|pypy) [\d.]+/m.exec(said)?.[0].replace('cpython', 'CPython').replace('pypy', 'PyPy for Python');

const CPYTHON: ToolSearch = { names: PYTHONS, probe: PROBE, identify, install: 'Python 3' };
const PYPY: ToolSearch = {
  names: ['pypy3', 'pypy'],
  probe: PROBE,
  identify,
  install: 'PyPy 3, since its first line asks for that',
};

const SYNTAX_CHECK = 'import sys; sys.tracebacklimit = 0; compile(open(sys.argv[1], "rb").read(), sys.argv[1], "exec")';

/** No `import` can name this file, so a solution named heapq.py gets the standard heapq, and not itself. */
const COPY_NAME = 'solution-copy.py';

/** `# coding: cp1251` on one of the first two lines. */
const CODING = /^((?:.*\r?\n)??[ \t]*#.*?coding[:=][ \t]*)[-\w.]+/;

export async function buildPython(build: Build): Promise<Solution> {
  const { source, folder } = build;
  // A version manager chooses the Python by the folder in which it starts. pyenv looks in the current folder first.
  const firstProbe = {
    command: [...ISOLATED, REFUSE_SUBSTITUTE + PRINT_VERSION],
    cwd: dirname(source.path),
    env: { PYENV_DIR: process.cwd() },
  };
  const tool = await findTool({ ...(/^.*pypy/i.test(source.text) ? PYPY : CPYTHON), firstProbe }, build);
  // Running the interpreter by its own path spares each test the start of the version manager.
  const python = [tool.probeOutput.trim().split(/\r?\n/).at(-2) ?? '', '-X', 'utf8', '-B'];
  // The copy is in UTF-8, whatever the first two lines of another file declare.
  const text = source.isUtf8 ? source.text : source.text.replace(CODING, '$1utf-8');
  const copy = join(folder, writeCopy(folder, COPY_NAME, text));
  const check = ['-W', 'ignore', '-c', SYNTAX_CHECK, copy];
  const refusal = await compile({ ...tool, command: python }, check, build).catch(keepCompileError);
  if (refusal instanceof CompileError) {
    throw new CompileError(withOwnPath(refusal.message, { copy, source }), refusal.tool);
  }

  const solution = {
    command: [...python, copy],
    cwd: folder,
    env: cleanEnvironment(),
    source,
    copy,
    interpreter: identify(tool.probeOutput),
    hidesCr: true,
    trialAfter: (failed: Run): Trial | undefined => trialAfter(failed, python, solution),
  };
  return solution;
}
