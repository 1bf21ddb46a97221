// Watching one run: its time, its memory and the size of its output.
import { closeSync, fstatSync, openSync } from 'node:fs';
import { MIB, OUTPUT_LIMIT_MIB } from '../../problem/limits.js';
import type { Launched, Usage } from './launch.js';
import { launchOnPosix } from './posix.js';
import type { Limits, Program, Run } from './run.js';
import { collectEnds } from './stderr.js';
import { WINDOWS } from './system.js';
import { launchOnWindows } from './windows.js';

/** A program is looked at often while it is young, and then less often, to leave it the processor. */
const pollMs = (ageMs: number, limitMs: number): number => 3 + Math.min(ageMs / 16, limitMs / 128);

/** A run that is yet to be made. Its output stays in the file. */
export interface Job {
  readonly program: Program;
  readonly inputPath: string;
  readonly outputPath: string;
  readonly limits: Limits;
}

export async function runJob(job: Job, signal: AbortSignal): Promise<Omit<Run, 'output'>> {
  const { program, inputPath, outputPath, limits } = job;
  const stdin = openSync(inputPath, 'r');
  const stdout = openSync(outputPath, 'w');
  try {
    const launched = await (WINDOWS ? launchOnWindows : launchOnPosix)(program, stdin, stdout, limits.timeMs);
    return await watch(launched, stdout, limits, signal);
  } finally {
    for (const fd of [stdin, stdout]) closeSync(fd);
  }
}

async function watch(
  launched: Launched,
  stdout: number,
  limits: Limits,
  signal: AbortSignal,
): Promise<Omit<Run, 'output'>> {
  const started = performance.now();
  const finishStderr = collectEnds(launched.stderr, limits.stderrBytes);
  let wallMs = 0;
  let memoryBytes = 0;
  let processorMs: number | undefined;
  let exceeded: Run['exceeded'];
  const record = (usage: Usage): void => {
    memoryBytes = Math.max(memoryBytes, usage.memoryBytes ?? 0);
    if (usage.processorMs !== undefined) processorMs = Math.max(processorMs ?? 0, usage.processorMs);
    if (memoryBytes > limits.memoryBytes) exceeded ??= 'memory';
    if (fstatSync(stdout).size > OUTPUT_LIMIT_MIB * MIB) exceeded ??= 'output';
    if ((processorMs ?? 0) > limits.timeMs) exceeded ??= 'time';
  };

  const look = (): void => {
    wallMs = performance.now() - started;
    record(launched.usage());
    if (launched.hasOverstayed(wallMs)) exceeded ??= 'wall';
    if (exceeded) launched.stop();
    else timer = setTimeout(look, pollMs(wallMs, limits.timeMs));
  };
  let timer = setTimeout(look, pollMs(0, limits.timeMs));
  signal.addEventListener('abort', launched.stop);
  if (signal.aborted) launched.stop();
  await new Promise((done) => launched.child.on('exit', done));
  clearTimeout(timer);
  signal.removeEventListener('abort', launched.stop);
  if (!exceeded) wallMs = performance.now() - started;
  launched.stop();

  const stderr = await finishStderr();
  const exit = await launched.onExit(stderr);
  record(exit);
  return { exceeded, crash: exit.crash, wallMs, processorMs, memoryBytes: memoryBytes || undefined, stderr };
}
