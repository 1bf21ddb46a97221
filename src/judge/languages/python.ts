import { dirname, join } from 'node:path';
import { packagePath } from '../../io/assets.js';
import { PYTHONS } from '../run/system.js';
import { CompileError, keepCompileError } from './compile-error.js';
import { type Build, type Solution, type StackDump, withOwnPath } from './solution.js';
import { barePython, type Source, writeCopy } from './source.js';
import { compile, findTool, type ToolSearch } from './tools.js';

/** With these options the probe imports nothing of the user's, and Python 2 fails. */
const PROBE = ['-I', '-X', 'utf8', packagePath('include/python/probe.py')];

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

/** Our copy is in UTF-8, whatever the file was in. */
export const declaredAsUtf8 = (text: string): string => text.replace(CODING, '$1utf-8');

const ASKS_FOR_SYSTEM = /\bplatform\b|\bos\.name\b/;

/** The standard modules that cannot be imported on Windows, and so on Codeforces. */
export const UNIX_MODULES = [
  'curses',
  'fcntl',
  'grp',
  'pty',
  'pwd',
  'readline',
  'resource',
  'syslog',
  'termios',
  'tty',
];

/** The variables that leave a program only the standard library, as Windows has it. */
function environmentOf({ text }: Source): NodeJS.ProcessEnv {
  const PYTHONPATH = packagePath('include/python/site');
  // A program that checks its system may do here what it would skip on Windows, so it loses nothing more.
  if (ASKS_FOR_SYSTEM.test(barePython(text))) return { PYTHONPATH };
  // Only the modules that the source names go. The others may be needed, as `termios` is by PyPy's `rlcompleter`.
  const missing = UNIX_MODULES.filter((name) => new RegExp(`\\b${name}\\b`).test(text));
  return { PYTHONPATH, CF2111D_AS_ON_WINDOWS: '1', CF2111D_MISSING_MODULES: missing.join(' ') };
}

const stackDumpOf = (isPyPy?: boolean): StackDump => ({
  env: { CF2111D_STACK_DUMP: '1' },
  request: { signal: 'SIGTERM', toMainThread: isPyPy },
  answersLate: isPyPy,
  stack: /Stack \(most recent call first\):\n( {2}File .*\n)+/g,
  waiting: /^.*\n.*\/threading\.py"/,
});

export async function buildPython(build: Build): Promise<Solution> {
  const { source, folder } = build;
  // A version manager chooses the Python by the folder in which it starts. pyenv looks in the current folder first.
  const firstProbe = {
    command: [...PROBE, '--refuse-substitute'],
    cwd: dirname(source.path),
    env: { PYENV_DIR: process.cwd() },
  };
  const tool = await findTool({ ...(/^.*pypy/i.test(source.text) ? PYPY : CPYTHON), firstProbe }, build);
  // Running the interpreter by its own path spares each test the start of the version manager.
  const python = [tool.probeOutput.trim().split(/\r?\n/).at(-2) ?? '', '-X', 'utf8', '-B'];
  const copy = join(folder, writeCopy(folder, source.copyName, declaredAsUtf8(source.text)));
  const check = ['-W', 'ignore', '-c', SYNTAX_CHECK, copy];
  const refusal = await compile({ ...tool, command: python }, check, build).catch(keepCompileError);
  if (refusal instanceof CompileError) {
    throw new CompileError(withOwnPath(refusal.message, { copy, source }), refusal.tool);
  }

  const interpreter = identify(tool.probeOutput);
  return {
    command: [...python, copy],
    env: environmentOf(source),
    copy,
    interpreter,
    hidesCr: true,
    stackDump: async (): Promise<StackDump> => stackDumpOf(interpreter?.startsWith('PyPy')),
  };
}
