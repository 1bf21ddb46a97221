import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { packagePath } from '../../io/assets.js';
import { PYTHONS } from '../run/system.js';
import { cleanEnvironment } from './environment.js';
import type { Build, MissedImport, Solution } from './solution.js';
import { writeCopy } from './source.js';
import { compile, findTool, type ToolSearch } from './tools.js';

/** Prints the interpreter's path, and then its name and version. Python 2 fails on it. */
const PROBE = [
  ...['-X', 'utf8', '-c'],
  'import sys; print(sys.executable); print(sys.implementation.name, "%d.%d.%d" % sys.version_info[:3])',
];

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

/** `# coding: cp1251` on one of the first two lines. */
const CODING = /^((?:.*\r?\n)??[ \t]*#.*?coding[:=][ \t]*)[-\w.]+/;

export async function buildPython(build: Build): Promise<Solution> {
  const { source, folder, workspace } = build;
  const home = dirname(source.path);
  // A version manager chooses the Python by the folder in which it starts. pyenv looks in the current folder first.
  const probeFrom = { cwd: home, env: { PYENV_DIR: process.cwd() } };
  const python = await findTool({ ...(/^.*pypy/i.test(source.text) ? PYPY : CPYTHON), probeFrom }, build);
  // Running the interpreter by its own path spares each test the start of the version manager.
  const command = [python.probeOutput.trim().split(/\r?\n/).at(-2) ?? '', '-X', 'utf8', '-B'];
  // A copy is in UTF-8, whatever its first two lines declare.
  const recoded = source.text.replace(CODING, '$1utf-8');
  const file = source.isUtf8 ? source.path : join(folder, writeCopy(folder, source.plainName, recoded));
  await compile({ ...python, command }, ['-W', 'ignore', '-c', SYNTAX_CHECK, file], build);

  // include/python/sitecustomize.py reads these variables.
  const env = { ...cleanEnvironment(), PYTHONPATH: packagePath('include/python'), CF2111D_HOME: home };
  const notes = workspace.newFolder('notes');
  const interpreter = identify(python.probeOutput);
  const solution = { command: [...command, file], cwd: folder, env, source, interpreter, hidesCr: true };
  return { ...solution, env: { ...env, CF2111D_NOTES: notes }, missedImport: () => missedImport(notes, solution) };
}

/** Reads the notes that sitecustomize.py keeps on the neighbours that it has hidden. */
function missedImport(notes: string, solution: Solution): MissedImport | undefined {
  const wasFatal = existsSync(join(notes, 'fatal'));
  const path = join(notes, wasFatal ? 'fatal' : 'hidden');
  if (!existsSync(path)) return undefined;
  const names = new Set(readFileSync(path, 'utf8').trim().split(/\r?\n/));
  return { wasFatal, withNeighbours: { ...solution, neighbour: [...names].join(' or ') } };
}
