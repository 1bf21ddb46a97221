// How a source file of each language becomes a command.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { TransformOptions } from 'esbuild';

/** The program does not compile; the message is the compiler's. */
export class CompileError extends Error {}

interface Build {
  /** The source file's absolute path. */
  readonly source: string;
  readonly text: string;
  /** An empty folder, in which the compiler and the program run. */
  readonly folder: string;
  /** Runs the language's tool, and returns what it printed or throws a CompileError. */
  compile(...args: string[]): Promise<string>;
}

interface Language {
  readonly extensions: string[];
  /** The first of these that is installed is the language's tool. */
  readonly tools: string[];
  readonly install: string;
  build(build: Build): Promise<string[]>;
}

const WINDOWS: boolean = process.platform === 'win32';

/** Codeforces defines it, and many solutions read a local file when it is missing. */
const ONLINE_JUDGE: string = '-DONLINE_JUDGE';

function copy({ folder, text }: Build, name: string): string {
  writeFileSync(join(folder, name), text);
  return name;
}

const native =
  (args: (build: Build, binary: string) => string[]): Language['build'] =>
  async (build) => {
    const binary = join(build.folder, WINDOWS ? 'main.exe' : 'main');
    await build.compile(...args(build, binary));
    return [binary];
  };

async function java(build: Build): Promise<string[]> {
  // javac wants the file named after its public class, which is the one outside all comments, strings and braces.
  let outline = build.text.replace(/\/\/.*|\/\*[\s\S]*?\*\/|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'/g, ' ');
  while (/\{[^{}]*\}/.test(outline)) outline = outline.replace(/\{[^{}]*\}/g, ';');
  const name = /\bpublic\s+(?:\w+\s+)*?(?:class|interface|enum|record)\s+([\p{L}\d_$]+)/u.exec(outline)?.[1] ?? 'Main';
  await build.compile('-encoding', 'UTF-8', '-d', '.', copy(build, `${name}.java`));
  const classes = readdirSync(build.folder, { encoding: 'utf8', recursive: true }).filter((path) =>
    path.endsWith('.class'),
  );
  // A class file spells a method's name after its length.
  const runnable = classes.filter((path) => readFileSync(join(build.folder, path), 'latin1').includes('\0\x04main'));
  const main = runnable.find((path) => basename(path, '.class') === name) ?? runnable.at(0);
  if (!main) throw new CompileError('no class has a main method');
  // The default heap grows with the machine, and garbage alone could then pass the memory limit.
  const flags = ['-XX:+UseSerialGC', '-Xms64m', '-Xss64m', '-XX:-UsePerfData', `${ONLINE_JUDGE}=true`];
  return ['java', ...flags, '-cp', '.', main.replace(/\.class$/, '').replace(/[\\/]/g, '.')];
}

async function python({ source, compile }: Build): Promise<string[]> {
  // Running the interpreter itself spares each test the start of a version manager's shim.
  const script = 'import sys; compile(open(sys.argv[1], "rb").read(), sys.argv[1], "exec"); print(sys.executable)';
  return [(await compile('-X', 'utf8', '-c', script, source)).trim(), '-B', source];
}

async function javascript(build: Build): Promise<string[]> {
  // A copy, so that Node tells the kind of module from the code, and not from a package.json that happens to be near.
  writeFileSync(join(build.folder, 'package.json'), '{}');
  const file = copy(build, `main${/\.[cm]js$/.exec(build.source)?.[0] ?? '.js'}`);
  await build.compile('--check', file);
  return [process.execPath, file];
}

async function typescript(build: Build): Promise<string[]> {
  const { transformSync } = await import('esbuild');
  const options: TransformOptions = { loader: 'ts', target: 'node20', sourcefile: build.source, sourcemap: 'inline' };
  let complaint = '';
  // CommonJS allows both `import` and `require`; only an ES module allows `await` at the top.
  for (const format of ['cjs', 'esm'] as const) {
    try {
      const text = transformSync(build.text, { ...options, format }).code;
      return [
        process.execPath,
        '--enable-source-maps',
        copy({ ...build, text }, format === 'cjs' ? 'main.cjs' : 'main.mjs'),
      ];
    } catch (error) {
      complaint = (error as Error).message;
    }
  }
  throw new CompileError(complaint);
}

export const LANGUAGES: Language[] = [
  {
    extensions: ['.c'],
    tools: ['gcc', 'clang'],
    install: 'GCC or Clang',
    build: native(({ source }, binary) => ['-O2', ONLINE_JUDGE, '-o', binary, source, '-lm']),
  },
  {
    extensions: ['.cpp', '.cc', '.cxx'],
    tools: ['g++', 'clang++'],
    install: 'GCC or Clang',
    build: native(({ source }, binary) => ['-O2', '-std=gnu++2a', ONLINE_JUDGE, '-o', binary, source]),
  },
  {
    extensions: ['.rs'],
    tools: ['rustc'],
    install: 'Rust',
    build: native(({ source }, binary) => ['-O', '--edition=2021', '--crate-name=main', '-o', binary, source]),
  },
  {
    extensions: ['.go'],
    tools: ['go'],
    install: 'Go',
    build: native((build, binary) => ['build', '-o', binary, copy(build, 'main.go')]),
  },
  { extensions: ['.java'], tools: ['javac'], install: 'a JDK', build: java },
  {
    extensions: ['.py'],
    tools: WINDOWS ? ['py', 'python'] : ['python3', 'python'],
    install: 'Python 3',
    build: python,
  },
  { extensions: ['.js', '.cjs', '.mjs'], tools: [process.execPath], install: 'Node.js', build: javascript },
  { extensions: ['.ts', '.cts', '.mts'], tools: [process.execPath], install: 'Node.js', build: typescript },
];
