// Java and Kotlin.
import { readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { findCommand } from '../run/find-command.js';
import { CompileError } from './compile-error.js';
import { type Build, ONLINE_JUDGE, type Solution, type StackDump } from './solution.js';
import { bareCode, withoutBlocks, writeCopy } from './source.js';
import { compile, findTool, named, QUICK_JIT } from './tools.js';

const OPTIONS_ON_CODEFORCES = [
  '-XX:+UseSerialGC',
  '-XX:TieredStopAtLevel=1',
  '-Xss64m',
  `-D${ONLINE_JUDGE}=true`,
  '-Duser.language=en',
  '-Duser.region=US',
];

const JVM_OPTIONS = [
  ...OPTIONS_ON_CODEFORCES,
  // The default heap grows with the machine, and garbage alone could then pass the memory limit.
  '-Xms64m',
  '-XX:-UsePerfData',
  '-Duser.home=.',
];

/** The arguments that start a compiled program, given the folder in which it lies. */
type ArgsFor = (folder: string) => string[];

/** The JVM itself. `java` may be a version manager's script, which would fail in the program's empty home. */
async function findJava(bin: string | undefined, build: Build): Promise<string> {
  // The first `java` on the PATH may be too old for the compiler's output, so the one in the JDK's `bin` comes first.
  const names = [...(bin ? [join(bin, 'java')] : []), 'java'];
  const java = await findTool({ names, probe: ['-XshowSettings:properties', '-version'], install: 'a JDK' }, build);
  const home = /java\.home = (.*)/.exec(java.probeOutput)?.[1];
  return (home && findCommand(join(home, 'bin', 'java'))[0]) || java.command[0];
}

/** The solution that was compiled from `file`. */
async function onJvm(bin: string | undefined, argsFor: ArgsFor, file: string, build: Build): Promise<Solution> {
  const java = [await findJava(bin, build), ...JVM_OPTIONS];
  const stackDump = async (): Promise<StackDump> => ({
    command: [...java, '-XX:+DisplayVMOutputToStderr', ...argsFor(build.folder)],
    request: { signal: 'SIGQUIT', lastWords: 'JNI global ref' },
    stack: /Thread\.State: .*\n(\t.*\n)+/g,
    waiting: /State: (?!RUNNABLE)/,
    file: `(${file}`,
  });
  return { command: [...java, ...argsFor('.')], stackDump };
}

/** `public final class Main`. */
const PUBLIC_CLASS = /\bpublic\s+(?:\w+\s+)*?(?:class|interface|enum|record)\s+([\p{L}\d_$]+)/u;

function mainClass(folder: string, preferred: string): string | undefined {
  const classes = readdirSync(folder, { encoding: 'utf8', recursive: true }).filter((path) => path.endsWith('.class'));
  // In a class file, a method's name follows its length, so this finds the classes that have a `main`.
  const runnable = classes.filter((path) => readFileSync(join(folder, path), 'latin1').includes('\0\x04main'));
  const main = runnable.find((path) => basename(path, '.class') === preferred) ?? runnable.at(0);
  return main?.replace(/\.class$/, '').replace(/[\\/]/g, '.');
}

export async function buildJava(build: Build): Promise<Solution> {
  const { source, folder } = build;
  const identify = named('Java', /javac ([\d.]+)/);
  const javac = await findTool({ names: ['javac'], probe: ['-version'], identify, install: 'a JDK' }, build);
  // javac wants the file named after its public class, which is the one outside all braces.
  const name = PUBLIC_CLASS.exec(withoutBlocks(bareCode(source.text)))?.[1] ?? 'Main';
  const options = [`-J${QUICK_JIT}`, '-J-Duser.language=en', '-encoding', 'UTF-8', '-d', '.'];
  const file = writeCopy(folder, `${name}.java`, source.text);
  await compile(javac, [...options, file], build);
  const main = mainClass(folder, name);
  if (!main) throw new CompileError('no class has a main method', identify(javac.probeOutput));
  return onJvm(dirname(javac.command[0]), (home) => ['-cp', home, main], file, build);
}

export async function buildKotlin(build: Build): Promise<Solution> {
  const { source, folder } = build;
  const { JAVA_HOME } = process.env;
  const identify = named('Kotlin', /kotlinc-jvm (\d[\d.]*)/);
  const search = { names: ['kotlinc'], probe: ['-help'], identify, install: 'Kotlin and a JDK' };
  const kotlinc = await findTool(search, build);
  const file = writeCopy(folder, source.copyName, source.text);
  // Asking for the version by itself would start the slow compiler twice.
  await compile(kotlinc, ['-version', file, '-include-runtime', '-d', 'main.jar'], build);
  return onJvm(JAVA_HOME && join(JAVA_HOME, 'bin'), (home) => ['-jar', join(home, 'main.jar')], file, build);
}
