// Windows. It tells Node neither the processor time nor the memory of a child, so the limit is on wall time.
import { type ChildProcess, spawnSync } from 'node:child_process';
import { resolve } from 'node:path';
import type { Readable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { findCommand, isBatchFile } from './find-command.js';
import { cannotRun, describeExit, type Launch, start } from './launch.js';
import type { Run } from './program.js';

const TASKKILL_MS = 3000;
const CONTROL_C_EXIT = 'C000013A';
const CONTROL_C_GRACE_MS = 500;

/** A crash is an exit code of eight hexadecimal digits, the first of them C. */
const CRASHES: Record<string, string> = {
  C0000005: 'access violation',
  C000001D: 'illegal instruction',
  C000007B: 'a DLL for another kind of processor',
  C0000094: 'division by zero',
  C0000095: 'integer overflow',
  C00000FD: 'stack overflow',
  C0000135: 'missing DLL',
  C0000139: 'a DLL of the wrong version',
  C0000374: 'heap corruption',
  C0000409: 'abort or stack buffer overrun',
};

export const launchOnWindows: Launch = async ({ command, cwd, env }, stdin, stdout, limitMs) => {
  const [name, ...args] = command;
  // As at the prompt, a program in the current folder comes before one on the PATH.
  const [file = name] = [resolve(name), name].flatMap(findCommand);
  const isBatch = isBatchFile(file);
  const child = await start(name, isBatch ? throughCmd(file, args) : [file, ...args], {
    cwd,
    env,
    stdio: [stdin, stdout, 'pipe'],
    windowsVerbatimArguments: isBatch,
  });
  return {
    child,
    stderr: child.stderr as Readable,
    usage: () => ({}),
    hasOverstayed: (wallMs) => wallMs > limitMs,
    stop: () => stop(child),
    onExit: async () => ({ crash: await crashOf(child) }),
  };
};

/**
 * Only cmd can run a batch file. Quotes stop it from interpreting the arguments, but not a quote, a % or a line end, so
 * those are refused.
 */
function throughCmd(file: string, args: string[]): string[] {
  if (findCommand(file).length === 0) throw cannotRun(file, 'ENOENT');
  const words = [file, ...args];
  if (words.some((word) => /["%\r\n]/.test(word)))
    throw cannotRun(file, 'a batch file cannot be given " or % or a line end');
  const quoted = words.map((word) => (/^[\w.:/\\-]+$/.test(word) ? word : `"${word}"`));
  return [process.env.ComSpec ?? 'cmd.exe', '/d', '/v:off', '/s', '/c', `"${quoted.join(' ')}"`];
}

function stop(child: ChildProcess): void {
  // Once Node has reported the exit, Windows may give the pid to another process, which must not be killed.
  if (child.exitCode !== null || child.signalCode !== null) return;
  spawnSync('taskkill', ['/pid', String(child.pid), '/t', '/f'], { stdio: 'ignore', timeout: TASKKILL_MS });
  child.kill('SIGKILL');
}

async function crashOf(child: ChildProcess): Promise<Run['crash']> {
  const code = Number(child.exitCode).toString(16).toUpperCase();
  // Ctrl-C reaches every process of the console. Wait for it to reach the judge, or this exit would count as a crash.
  if (code === CONTROL_C_EXIT) await sleep(CONTROL_C_GRACE_MS);
  if (code.length !== 8 || !code.startsWith('C')) return describeExit(child);
  return `crashed: ${CRASHES[code] ?? `exception 0x${code}`}`;
}
