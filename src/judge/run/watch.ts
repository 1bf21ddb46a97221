// Watching one run: its time, its memory and the size of its output.
import { closeSync, fstatSync, ftruncateSync, openSync, readFileSync, utimesSync } from 'node:fs';
import { MIB, OUTPUT_LIMIT_MIB } from '../../problem/limits.js';
import { askForDump } from './dump.js';
import type { Launched, Usage } from './launch.js';
import { launchOnPosix } from './posix.js';
import type { Limits, Program, Run } from './program.js';
import { collectEnds } from './stderr.js';
import { LINUX, WINDOWS } from './system.js';
import { launchOnWindows } from './windows.js';

/** The time between two looks at a program. It starts short, and grows so as to leave the processor to the program. */
const pollMs = (ageMs: number, limitMs: number): number => 3 + Math.min(ageMs / 16, limitMs / 128);

/** If a look comes this much too late, Ctrl-Z or the machine's sleep held it up. That time does not count. */
const PAUSE_MS = 250;

/** A request to run a program. Its input is in one file, and its output goes to another. */
export interface Job {
  readonly program: Program;
  readonly inputPath: string;
  readonly outputPath: string;
  readonly limits: Limits;
}

export async function runJob(job: Job, signal: AbortSignal): Promise<Omit<Run, 'output'>> {
  const { program, inputPath, outputPath, limits } = job;
  utimesSync(inputPath, 0, 0);
  const stdin = openSync(inputPath, 'r');
  // While we wait for a dump, we keep emptying the output. Without append mode, the program's next write would go to
  // its old position, and make the file long again.
  const stdout = openSync(outputPath, program.dumpRequest ? 'a' : 'w');
  try {
    const launched = await (WINDOWS ? launchOnWindows : launchOnPosix)(program, stdin, stdout, limits.timeMs);
    return { ...(await watch(launched, stdout, job, signal)), hasRead: hasBeenRead(stdin) };
  } finally {
    for (const fd of [stdin, stdout]) closeSync(fd);
  }
}

/**
 * Whether the program read any of its input, or undefined if we cannot tell.
 *
 * The program's standard input shares its position with our descriptor. So if less than the whole file is left for us
 * to read, the program has read the start.
 *
 * On Linux, a program that opens /dev/stdin gets a position of its own. Its read shows only in the file's access time,
 * which was set to 0 before the run. If our own read does not change that time either, the disk does not keep it.
 */
function hasBeenRead(stdin: number): boolean | undefined {
  const { size, atimeMs } = fstatSync(stdin);
  if (readFileSync(stdin).length < size || (LINUX && atimeMs > 0)) return true;
  return LINUX && fstatSync(stdin).atimeMs === 0 ? undefined : false;
}

async function watch(
  launched: Launched,
  stdout: number,
  { limits, program: { dumpRequest } }: Job,
  signal: AbortSignal,
): Promise<Omit<Run, 'output'>> {
  const finishStderr = collectEnds(launched.stderr, limits.stderrLength);
  let wallMs = 0;
  let lastLook = performance.now();
  const advanceClock = (): void => {
    const now = performance.now();
    const plannedMs = pollMs(wallMs, limits.timeMs);
    wallMs += now - lastLook > plannedMs + PAUSE_MS ? plannedMs : now - lastLook;
    lastLook = now;
  };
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

  let awaitsDump: ((memoryBytes: number) => boolean) | undefined;
  const look = (): void => {
    advanceClock();
    record(launched.usage());
    if (launched.hasOverstayed(wallMs)) exceeded ??= 'wall';
    if (exceeded && dumpRequest) awaitsDump ??= askForDump(launched, dumpRequest);
    if (awaitsDump) ftruncateSync(stdout);
    if (exceeded && !awaitsDump?.(memoryBytes)) launched.stop();
    else timer = setTimeout(look, pollMs(wallMs, limits.timeMs));
  };
  let timer = setTimeout(look, pollMs(0, limits.timeMs));
  signal.addEventListener('abort', launched.stop);
  if (signal.aborted) launched.stop();
  await new Promise((done) => launched.child.on('exit', done));
  clearTimeout(timer);
  signal.removeEventListener('abort', launched.stop);
  if (!exceeded) advanceClock();
  launched.stop();

  const stderr = await finishStderr();
  const exit = await launched.onExit(stderr);
  record(exit);
  exceeded ??= exit.exceeded;
  return { exceeded, crash: exit.crash, wallMs, processorMs, memoryBytes: memoryBytes || undefined, stderr };
}
