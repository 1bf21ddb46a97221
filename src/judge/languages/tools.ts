// Finding and running compilers.
import { basename } from 'node:path';
import { UsageError } from '../../io/errors.js';
import { MIB } from '../../problem/limits.js';
import { decode } from '../../text/decode.js';
import { escapeControls } from '../../text/quote.js';
import { findCommand } from '../run/find-command.js';
import type { Limits, Program, Run } from '../run/program.js';
import { runProgram } from '../run/run.js';
import { CompileError } from './compile-error.js';
import { cleanEnvironment } from './environment.js';
import type { Build } from './solution.js';

/** Templates can put megabytes of warnings before the first error. */
const COMPILER_LIMITS: Limits = { timeMs: 120_000, memoryBytes: 4096 * MIB, stderrLength: 32 * MIB };

/**
 * Speeds up a compiler that runs on the JVM: it finishes before the optimising JIT would pay off. kotlinc reads this
 * option from JAVA_OPTS.
 */
export const QUICK_JIT = '-XX:TieredStopAtLevel=1';

export interface ToolSearch {
  /** The first of these that works is taken. */
  readonly names: string[];
  /**
   * Harmless arguments that show whether the tool works. A system's stub, which only offers an install, fails on them.
   */
  readonly probe: string[];
  /**
   * A probe to try before `probe`, with a folder or variables of its own that may choose another version of the tool.
   * Its `command` holds only the arguments.
   */
  readonly firstProbe?: Program;
  readonly identify?: Identify;
  readonly install: string;
  /** The environment variable with which the user chooses another tool. */
  readonly variable?: string;
}

export interface Tool extends Program {
  readonly probeOutput: string;
  readonly identify?: Identify;
}

/** Finds a tool's name and version, such as `GCC 12.2.0`, in what it has printed. */
type Identify = (said: string) => string | undefined;

/** Identifies a tool by a pattern that captures its version. */
export function named(name: string, version: RegExp): Identify {
  return (said) => {
    const match = version.exec(said);
    return match ? `${name} ${match[1]}` : undefined;
  };
}

/** @throws UsageError if the tool is missing. */
export async function findTool(search: ToolSearch, build: Build): Promise<Tool> {
  const { names, identify, install, variable } = search;
  const chosen = variable && process.env[variable]?.trim();
  // The variable may hold a path with spaces or, as in make, a command with arguments. Both readings are tried.
  const candidates = chosen ? [[chosen], chosen.split(/\s+/)] : names.map((name) => [name]);
  for (const [name, ...args] of candidates) {
    for (const path of findCommand(name)) {
      const command = [path, ...args];
      const probeOutput = await outputOfProbe(command, search, build);
      if (probeOutput !== undefined) return { command, probeOutput, identify };
    }
  }
  const remedy = chosen ? `${chosen}, which ${variable} names; change it or` : `${basename(names[0])};`;
  throw new UsageError(escapeControls(`cannot judge ${build.source.name} without ${remedy} install ${install}`));
}

/** What a tool prints for the first probe that it passes. Undefined if it passes none. */
async function outputOfProbe(tool: string[], search: ToolSearch, build: Build): Promise<string | undefined> {
  const plainProbe = { command: search.probe };
  for (const probe of search.firstProbe ? [search.firstProbe, plainProbe] : [plainProbe]) {
    const run = await runTool({ ...probe, command: [...tool, ...probe.command] }, build).catch(unlessCannotRun);
    // Java 8 prints its version on stderr.
    if (run && !run.crash) return decode(run.output) || run.stderr;
  }
  return undefined;
}

function unlessCannotRun(error: unknown): undefined {
  if (!(error instanceof UsageError)) throw error;
}

function runTool({ command, cwd, env }: Program, { folder, workspace }: Build): Promise<Run> {
  // An interrupted compiler leaves temporary files behind, so TMPDIR puts them in a folder that we remove. LANGUAGE
  // keeps its messages in English, so that we can find the first error.
  const settings = { TMPDIR: folder, LANGUAGE: 'en', JAVA_OPTS: QUICK_JIT };
  const program = { command, cwd: cwd ?? folder, env: { ...cleanEnvironment(), ...settings, ...env } };
  return runProgram(program, '', COMPILER_LIMITS, workspace);
}

/** Runs a tool in the folder of a build, and returns all that it said. @throws CompileError if it fails. */
export async function compile(tool: Tool, args: string[], build: Build): Promise<string> {
  const run = await runTool({ ...tool, command: [...tool.command, ...args] }, build);
  const said = decode(run.output) + run.stderr;
  if (!run.exceeded && !run.crash) return said;
  const message = run.exceeded ? 'the compiler took too much time or memory, and was stopped' : said;
  throw new CompileError(message || `the compiler ${run.crash}`, tool.identify?.(tool.probeOutput + said));
}
