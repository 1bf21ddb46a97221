import { readFile, readStart } from '../../io/read.js';
import { writeTo } from '../../io/write.js';
import { MIB, OUTPUT_LIMIT_MIB } from '../../problem/limits.js';
import type { Limits, Program, Run } from './program.js';
import { discard, type Workspace } from './workspace.js';

/** A program that had to be stopped may have been printing for ever, so only this much of its output is read. */
const STOPPED_OUTPUT_BYTES = 64 * 1024;

/**
 * Runs a program once, and then kills all of its processes that can be found. The output is read into `space` if it
 * fits there.
 */
export async function runProgram(
  program: Program,
  input: Uint8Array | string,
  limits: Limits,
  workspace: Workspace,
  space?: Uint8Array,
): Promise<Run> {
  workspace.signal.throwIfAborted();
  // Input and output are files, as on most judges. Node's pipes are sockets, on which opening /dev/stdin fails. Each
  // run gets new files, because a child left over from an earlier run may still hold the old ones.
  const inputPath = workspace.newPath('stdin');
  const outputPath = workspace.newPath('stdout');
  try {
    writeTo(inputPath, input);
    const run = await workspace.runner.run({ program, inputPath, outputPath, limits }, workspace.signal);
    const output = run.exceeded
      ? readStart(outputPath, STOPPED_OUTPUT_BYTES)
      : readFile(outputPath, OUTPUT_LIMIT_MIB * MIB, space);
    return { ...run, output };
  } finally {
    for (const path of [inputPath, outputPath]) discard(path, 0);
  }
}
