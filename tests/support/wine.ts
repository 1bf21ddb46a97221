import { closeSync, mkdirSync, mkdtempSync, openSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect } from 'vitest';
import { folder, read, run, which } from './process.js';

export const hasWineAndMingw = Boolean(which('wine') && which('x86_64-w64-mingw32-g++'));

export const onDriveZ = (path) => `Z:${path.replaceAll('/', '\\')}`;

// Wine cannot start a process whose heap Linux has put, by chance, on the page for Windows' shared data. So addresses
// are not randomised, where the system lets us choose.
const [LAUNCHER, ...WINE] = run('setarch', ['-R', 'true']).status === 0 ? ['setarch', '-R', 'wine'] : ['wine'];

/** Sets up a new Windows for the tests of one file. Its PATH has the folder `bin` in `home`. */
export function startWine() {
  const home = mkdtempSync(join(tmpdir(), 'cf2111d-wine-'));
  const env = {
    PATH: process.env.PATH,
    HOME: home,
    LC_ALL: 'C.UTF-8',
    WINEDEBUG: '-all',
    WINEPREFIX: join(home, 'prefix'),
    WINEDLLOVERRIDES: 'mscoree,mshtml=;winedbg.exe=d',
    WINEPATH: onDriveZ(join(home, 'bin')),
  };

  beforeAll(() => {
    if (!hasWineAndMingw) return;
    for (const name of ['bin', 'prefix']) mkdirSync(join(home, name));
    // The server stays, so that Wine does not start anew for each command.
    run('wineserver', ['-p'], { env, stdio: 'ignore' });
    expect(run('wine', ['winecfg', '-v', 'win10'], { env, stdio: 'ignore' }).status).toBe(0);
  });

  afterAll(() => {
    for (const option of ['-k', '-w']) run('wineserver', [option], { env });
    rmSync(home, { recursive: true });
  });

  /** Wine cannot give Node a pipe, so the standard streams are files. */
  function inWine(command, cwd, input) {
    const streams = folder({ 0: input });
    for (let tries = 1; ; tries++) {
      const stdio = ['r', 'w', 'w'].map((mode, fd) => openSync(join(streams, String(fd)), mode));
      const { status } = run(LAUNCHER, [...WINE, ...command], { cwd, env, stdio, timeout: 120_000 });
      for (const fd of stdio) closeSync(fd);
      const [stdout, stderr] = ['1', '2'].map((name) => read(streams, name));
      // About one start in a hundred is lost by Wine itself, with exit code 1 and no word.
      if (status !== 1 || stdout || stderr || tries === 3) return { status, stdout, stderr };
    }
  }

  /** For Windows' CPython, whose standard streams must be pipes under Wine. */
  function inWineWithPipes(command, cwd, input) {
    const piped = 'set -o pipefail; { cat | "$@" 2>&1 >&3 | cat >&2; } 3>&1 | cat';
    return run('bash', ['-c', piped, 'bash', LAUNCHER, ...WINE, ...command], { cwd, env, input, timeout: 120_000 });
  }

  return { home, inWine, inWineWithPipes };
}
