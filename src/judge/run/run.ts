import { readFile } from '../../io/read.js';
import { writeTo } from '../../io/write.js';
import { MIB, OUTPUT_LIMIT_MIB } from '../../problem/limits.js';
import type { Program } from './launch.js';
import type { Limits, Report } from './supervise.js';
import { discard, type Workspace } from './workspace.js';

export interface Run extends Report {
  /** Empty after a broken limit. */
  readonly output: Uint8Array;
}

/**
 * Runs a program once, and leaves none of its processes behind that the system lets it find.
 * The output is read into `space` if it fits there.
 */
export async function runProgram(
  program: Program,
  input: Uint8Array | string,
  limits: Limits,
  workspace: Workspace,
  space?: Uint8Array,
): Promise<Run> {
  workspace.signal.throwIfAborted();
  // Files, as on most judges: Node's pipes are sockets, on which opening /dev/stdin or /dev/stdout fails.
  // Each run has its own, because a child that is left over from an earlier one may still hold those.
  const [inputPath, outputPath] = [workspace.newPath('stdin'), workspace.newPath('stdout')];
  try {
    writeTo(inputPath, input);
    const report = await workspace.supervisor.run({ program, inputPath, outputPath, limits }, workspace.signal);
    const output = report.exceeded ? new Uint8Array() : readFile(outputPath, OUTPUT_LIMIT_MIB * MIB, space);
    return { ...report, output };
  } finally {
    for (const path of [inputPath, outputPath]) discard(path);
  }
}
