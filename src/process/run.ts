import { closeSync, fstatSync, openSync, readFileSync, writeFileSync } from 'node:fs';
import { attempt } from '../io/errors.js';
import { MIB, OUTPUT_LIMIT_MIB } from '../problem/limits.js';
import type { Launched, Program, Usage } from './launch.js';
import { launchOnPosix } from './posix.js';
import { WINDOWS } from './system.js';
import { transcribe } from './transcript.js';
import { launchOnWindows } from './windows.js';
import { discard, type Workspace } from './workspace.js';

/** A program is looked at often while it is young, and then less often, to leave it the processor. */
const pollMs = (ageMs: number): number => Math.min(3 + ageMs / 16, 20);

export interface Limits {
  readonly timeMs: number;
  readonly memoryBytes: number;
  /** How much of each end of stderr is kept. */
  readonly stderrBytes: number;
}

export interface Run {
  /** `wall` means that it overstayed: it was stopped by the clock on the wall, not by its processor time. */
  readonly exceeded?: 'time' | 'wall' | 'memory' | 'output';
  /** How it ended, unless that was with exit code 0. */
  readonly crash?: string;
  readonly wallMs: number;
  /** Missing if the system does not tell. */
  readonly processorMs?: number;
  /** Null if the program ended before it could be measured, or the system does not tell. */
  readonly memoryBytes: number | null;
  readonly stderr: string;
  readonly output: Uint8Array;
}

/** Runs a program once, and leaves none of its processes behind that the system lets it find. */
export async function runProgram(
  program: Program,
  input: Uint8Array | string,
  limits: Limits,
  workspace: Workspace,
): Promise<Run> {
  workspace.signal.throwIfAborted();
  // Files, as on most judges: Node's pipes are sockets, on which opening /dev/stdin or /dev/stdout fails.
  // Each run has its own, because a child that is left over from an earlier one may still hold those.
  const [inputPath, outputPath] = [workspace.newPath('stdin'), workspace.newPath('stdout')];
  const [stdin, stdout] = attempt(`write ${inputPath}`, () => {
    writeFileSync(inputPath, input);
    return [openSync(inputPath, 'r'), openSync(outputPath, 'w')];
  });
  try {
    const launched = await (WINDOWS ? launchOnWindows : launchOnPosix)(program, stdin, stdout, limits.timeMs);
    const run = await supervise(launched, stdout, limits, workspace.signal);
    workspace.signal.throwIfAborted();
    const output = run.exceeded ? new Uint8Array() : attempt(`read ${outputPath}`, () => readFileSync(outputPath));
    return { ...run, output };
  } finally {
    for (const fd of [stdin, stdout]) closeSync(fd);
    for (const path of [inputPath, outputPath]) discard(path);
  }
}

async function supervise(
  launched: Launched,
  stdout: number,
  limits: Limits,
  signal: AbortSignal,
): Promise<Omit<Run, 'output'>> {
  const started = performance.now();
  const endTranscript = transcribe(launched.stderr, limits.stderrBytes);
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
    if (exceeded || signal.aborted) launched.stop();
    else timer = setTimeout(look, pollMs(wallMs));
  };
  let timer = setTimeout(look, pollMs(0));
  await new Promise((done) => launched.child.on('exit', done));
  clearTimeout(timer);
  if (!exceeded) wallMs = performance.now() - started;
  launched.stop();

  const stderr = await endTranscript();
  const ending = await launched.ending(stderr);
  record(ending);
  return { exceeded, crash: ending.crash, wallMs, processorMs, memoryBytes: memoryBytes || null, stderr };
}
