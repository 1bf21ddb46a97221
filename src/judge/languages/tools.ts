// Finding and running compilers.
import { basename } from 'node:path';
import { UsageError } from '../../io/errors.js';
import { MIB } from '../../problem/limits.js';
import { decode } from '../../text/decode.js';
import { escapeControls } from '../../text/quote.js';
import { findCommand } from '../run/find-command.js';
import { type Limits, type Program, type Run, runProgram } from '../run/run.js';
import { CompileError } from './compile-error.js';
import { cleanEnvironment } from './environment.js';
import type { Build } from './solution.js';

/** Templates can put megabytes of warnings before the first error. */
const COMPILER_LIMITS: Limits = { timeMs: 120_000, memoryBytes: 4096 * MIB, stderrLength: 32 * MIB };

/** A compiler on the JVM is done before the optimising JIT could pay for itself. kotlinc takes it from JAVA_OPTS. */
export const QUICK_JIT = '-XX:TieredStopAtLevel=1';

export interface ToolSearch {
  /** The first of these that works is taken. */
  readonly names: string[];
  /** Arguments with which the real tool succeeds, and a system's stub does not. */
  readonly probe: string[];
  readonly install: string;
  /** The environment variable with which the caller chooses another. */
  readonly variable?: string;
}

export interface Tool extends Program {
  readonly probeOutput: string;
}

/** @throws UsageError if the tool is missing. */
export async function findTool({ names, probe, install, variable }: ToolSearch, build: Build): Promise<Tool> {
  const chosen = variable && process.env[variable]?.trim();
  // As in make, a choice may have arguments. But a path may have spaces.
  const candidates = chosen ? [[chosen], chosen.split(/\s+/)] : names.map((name) => [name]);
  for (const [name, ...args] of candidates) {
    for (const path of findCommand(name)) {
      const run = await runTool([path, ...args, ...probe], build).catch(unlessCannotRun);
      if (run && !run.crash) return { command: [path, ...args], probeOutput: decode(run.output) };
    }
  }
  const remedy = chosen ? `${chosen}, which ${variable} names; change it or` : `${basename(names[0])};`;
  throw new UsageError(escapeControls(`cannot judge ${build.source.name} without ${remedy} install ${install}`));
}

function unlessCannotRun(error: unknown): undefined {
  if (!(error instanceof UsageError)) throw error;
}

function runTool(command: string[], { folder, workspace }: Build): Promise<Run> {
  // An interrupted compiler leaves its temporary files behind, so they go where ours are removed.
  // Its messages are searched, so they must be in English.
  const env = { ...cleanEnvironment(), TMPDIR: folder, LANGUAGE: 'en', JAVA_OPTS: QUICK_JIT };
  return runProgram({ command, cwd: folder, env }, '', COMPILER_LIMITS, workspace);
}

/** Runs a tool in the folder of a build, and returns all that it said. @throws CompileError if it fails. */
export async function compile({ command }: Program, args: string[], build: Build): Promise<string> {
  const run = await runTool([...command, ...args], build);
  if (run.exceeded) throw new CompileError('the compiler took too much time or memory, and was stopped');
  const said = decode(run.output) + run.stderr;
  if (run.crash) throw new CompileError(said || `the compiler ${run.crash}`);
  return said;
}
