import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, fstatSync, openSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { attempt, UsageError } from '../io/errors.js';
import { codeOf } from '../io/streams.js';
import { MIB, OUTPUT_LIMIT_MIB } from '../problem/limits.js';
import { escapeControls } from '../text/quote.js';
import { Family } from './family.js';

const POLL_MS: number = 4;
const KEPT_STDERR_BYTES: number = 16 * 1024;

/** How long to wait for the last of stderr, in case a process that we could not find holds it open. */
const STDERR_GRACE_MS: number = 200;

export interface Program {
  readonly command: string[];
  readonly cwd: string;
  readonly env?: Record<string, string>;
}

/** Where runs keep their files, and the signal that interrupts them. */
export interface Workspace {
  readonly folder: string;
  readonly signal: AbortSignal;
}

export interface Limits {
  readonly timeMs: number;
  readonly memoryBytes: number;
}

export interface Run {
  readonly exceeded?: 'time-limit' | 'memory-limit' | 'output-limit';
  /** How it ended, unless that was with exit code 0. */
  readonly crash?: string;
  readonly timeMs: number;
  /** Null if the program ended before it could be measured, or the system does not tell. */
  readonly memoryBytes: number | null;
  readonly stderr: { start: string; end: string };
  readonly output: Uint8Array;
}

/** Runs a program once, and leaves none of its processes behind. */
export async function runProgram(program: Program, input: string, limits: Limits, workspace: Workspace): Promise<Run> {
  // Files, as on most judges: Node's pipes are sockets, on which opening /dev/stdin or /dev/stdout fails.
  const [inputPath, outputPath] = ['stdin', 'stdout'].map((name) => join(workspace.folder, name));
  attempt(`write ${inputPath}`, () => writeFileSync(inputPath, input));
  const files = [openSync(inputPath, 'r'), openSync(outputPath, 'w')];
  try {
    const run = await supervise(program, files, limits, workspace.signal);
    workspace.signal.throwIfAborted();
    return { ...run, output: run.exceeded ? new Uint8Array() : readFileSync(outputPath) };
  } finally {
    for (const fd of files) closeSync(fd);
    for (const path of [inputPath, outputPath]) rmSync(path, { force: true, maxRetries: 3 });
  }
}

async function supervise(
  { command: [file, ...args], cwd, env }: Program,
  [stdin, stdout]: number[],
  limits: Limits,
  signal: AbortSignal,
): Promise<Omit<Run, 'output'>> {
  const family = new Family();
  const child = spawn(file, args, {
    cwd,
    env: { ...process.env, ...env, ...family.mark },
    stdio: [stdin, stdout, 'pipe'],
    detached: process.platform !== 'win32', // a process group of its own, to be killed as one
  });
  const started = performance.now();
  const { pid, stderr } = child;
  if (pid === undefined || !stderr) throw cannotRun(file, (await once(child, 'error'))[0]);

  let [start, end] = [Buffer.alloc(0), Buffer.alloc(0)];
  stderr.on('data', (chunk: Buffer) => {
    if (start.length < KEPT_STDERR_BYTES) start = Buffer.concat([start, chunk]);
    end = Buffer.concat([end, chunk]).subarray(-KEPT_STDERR_BYTES);
  });
  const drained = once(stderr, 'close');

  let timeMs = 0;
  let memoryBytes = 0;
  let exceeded: Run['exceeded'];
  const measure = (): void => {
    timeMs = performance.now() - started;
    memoryBytes = Math.max(memoryBytes, family.memory(pid));
    if (memoryBytes > limits.memoryBytes) exceeded ??= 'memory-limit';
    if (fstatSync(stdout).size > OUTPUT_LIMIT_MIB * MIB) exceeded ??= 'output-limit';
    if (timeMs > limits.timeMs) exceeded ??= 'time-limit';
  };
  measure();
  const watch = setInterval(() => {
    measure();
    if (exceeded || signal.aborted) family.kill(pid);
  }, POLL_MS);
  const [code, killedBy] = await once(child, 'exit');
  clearInterval(watch);
  measure();
  family.kill(pid);
  await Promise.race([drained, sleep(STDERR_GRACE_MS, undefined, { ref: false })]);
  stderr.destroy();

  return {
    exceeded,
    crash: killedBy ? `was killed by ${killedBy}` : code === 0 ? undefined : `exited with code ${code}`,
    timeMs: Math.round(timeMs),
    memoryBytes: memoryBytes || null,
    stderr: { start: start.toString(), end: end.toString() },
  };
}

function cannotRun(file: string, error: Error): UsageError {
  const reasons: Record<string, string> = { ENOENT: 'no such command', EACCES: 'it is not executable' };
  return new UsageError(escapeControls(`cannot run ${file}: ${reasons[codeOf(error) ?? ''] ?? error.message}`));
}
