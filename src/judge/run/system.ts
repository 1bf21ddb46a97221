// What builds and messages need to know about the system that they are on.
import { MIB, STACK_MIB } from '../../problem/limits.js';

export const WINDOWS = process.platform === 'win32';
export const LINUX = process.platform === 'linux';

/** Whether we can watch a running program's processes, with their time and memory. That takes Linux's /proc. */
export const SEES_PROCESSES = LINUX;

/** The name of a compiled program. */
export const BINARY = WINDOWS ? 'main.exe' : 'main';

/** On Windows, `python3` is seldom more than the Store's stub. */
export const PYTHONS: string[] = WINDOWS ? ['py', 'python', 'python3'] : ['python3', 'python'];

/** Windows runs a .NET program by itself. */
export const NEEDS_MONO = !WINDOWS;

/** MinGW cannot open a path with characters outside the system's code page. Only ASCII is in every code page. */
export const compilersCanOpen = (path: string): boolean => !WINDOWS || /^[ -~]*$/.test(path);

/** A compiler's version text names its target, and Microsoft's linker has options of its own. */
const targetsMsvc = (version: string): boolean => version.includes('windows-msvc');

/** The linker's option for a large stack. Linux needs none: there it is set when a program starts. */
export function stackOptions(version: string): string[] {
  const bytes = STACK_MIB * MIB;
  if (process.platform === 'darwin') return [`-Wl,-stack_size,0x${bytes.toString(16)}`];
  if (!WINDOWS) return [];
  return [targetsMsvc(version) ? `/STACK:${bytes}` : `-Wl,--stack=${bytes}`];
}

/** As in `g++.exe (GCC) 14.2.0`, the first line of `g++ --version`. */
export const GCC_VERSION = /^.*\) (\d[\d.]*)/;

/** The first number of GCC's version, or NaN for another compiler. */
export const gccMajor = (version: string): number => Number.parseInt(GCC_VERSION.exec(version)?.[1] ?? '', 10);

/** How C and C++ are linked. Without `-static`, MinGW's programs need DLLs that may not be on the PATH. */
export function linkOptions(version: string, isCpp: boolean): string[] {
  const stack = stackOptions(version);
  if (targetsMsvc(version)) return ['-Xlinker', ...stack];
  if (!WINDOWS) return ['-lm', ...stack];
  // From GCC 14 on, std::print needs a library of its own.
  const hasPrint = gccMajor(version) >= 14;
  return ['-lm', ...stack, '-static', ...(isCpp && hasPrint ? ['-lstdc++exp'] : [])];
}
