// Codeforces' own kinds of toolchain, and those of a template's author. Each runs the file `name` in `cwd`.
import { existsSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { SAMPLE_IN } from './problems.js';
import { folder, need, needNewNode, needOldNode, needPathIn, read, run } from './process.js';
import { hasWineAndMingw, onDriveZ, startWine } from './wine.js';

const INPUT_THERE = SAMPLE_IN.replaceAll('\n', '\r\n');

/** Sets up Wine for the tests of one file, and returns MinGW, Node 15.8 and Windows' CPython. */
export function startCodeforces() {
  const { inWine, inWineWithPipes } = startWine();

  /**
   * This MinGW runs on Linux, whose disk minds letter case and backslashes. So Wine is asked which file such a name
   * means on Windows, and that file is linked into `cwd` under the name as written.
   */
  function linkHeadersAsWindowsFinds(source, cwd) {
    const names = source.match(/(?<=#include ["<])\w*[A-Z\\][^">]*/g) ?? [];
    if (names.length === 0) return;
    const folders = run('x86_64-w64-mingw32-g++', ['-xc++', '-E', '-v', '-']).stderr.match(/(?<=^ )\/\S+$/gm);
    for (const name of names) {
      const paths = folders.map((each) => `${onDriveZ(each)}\\${name}`);
      const found = inWine(['winepath', '-u', ...paths], cwd, '')
        .stdout.split(/\r?\n/)
        .find(existsSync);
      if (found) symlinkSync(found, join(cwd, name));
    }
  }

  function withMingw(context, name, cwd) {
    need(context, 'Wine and MinGW', hasWineAndMingw);
    const [compiler, standard] = name.endsWith('.c') ? ['gcc', '-std=c11'] : ['g++', '-std=c++17'];
    linkHeadersAsWindowsFinds(read(cwd, name), cwd);
    const options = [standard, '-O2', '-static', '-DONLINE_JUDGE', '-I.', name, '-o', 'a.exe'];
    const build = run(`x86_64-w64-mingw32-${compiler}`, options, { cwd });
    return build.status === 0 ? inWine([onDriveZ(join(cwd, 'a.exe'))], folder(), INPUT_THERE) : build;
  }

  const withOldNode = (context, name, cwd) => run(needOldNode(context), [name], { cwd, input: INPUT_THERE, env: {} });

  function withWindowsPython(context, name, cwd) {
    need(context, 'Wine and MinGW', hasWineAndMingw);
    return inWineWithPipes([needPathIn(context, 'WINDOWS_PYTHON'), name], cwd, INPUT_THERE);
  }

  return { withMingw, withOldNode, withWindowsPython };
}

/** The author has Linux, and its tools with their default options. */
export function withAuthorsTools(context, name, cwd, env) {
  const options = { cwd, env, input: SAMPLE_IN };
  if (name.endsWith('js')) return run(needNewNode(context), [name], options);
  if (name.endsWith('.py')) return run(need(context, 'python3'), [name], options);
  const build = run(need(context, name.endsWith('.c') ? 'gcc' : 'g++'), [name], options);
  return build.status === 0 ? run('./a.out', [], options) : build;
}
