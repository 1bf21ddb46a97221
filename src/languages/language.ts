import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { WINDOWS } from '../process/system.js';

/** The program does not compile; the message is the compiler's. */
export class CompileError extends Error {}

export interface Build {
  /** The source file's absolute path. */
  readonly source: string;
  readonly text: string;
  /** An empty folder, in which the compiler and the program run. */
  readonly folder: string;
  /** Runs the language's tool, and returns what it printed or throws a CompileError. */
  compile(...args: string[]): Promise<string>;
}

export interface Language {
  readonly extensions: string[];
  /** The first of these that is installed is the language's tool. */
  readonly tools: string[];
  readonly install: string;
  build(build: Build): Promise<string[]>;
}

/** Codeforces defines it, and many solutions read a local file when it is missing. */
export const ONLINE_JUDGE: string = '-DONLINE_JUDGE';

export function copy({ folder, text }: Build, name: string): string {
  writeFileSync(join(folder, name), text);
  return name;
}

export const native =
  (args: (build: Build, binary: string) => string[]): Language['build'] =>
  async (build) => {
    const binary = join(build.folder, WINDOWS ? 'main.exe' : 'main');
    await build.compile(...args(build, binary));
    return [binary];
  };
