// Linux and macOS. Node can neither set a child's stack nor learn its processor time, so a shell does both.
import type { ChildProcess } from 'node:child_process';
import { constants } from 'node:os';
import type { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { sum } from '../../lists.js';
import { STACK_MIB } from '../../problem/limits.js';
import { cannotRun, describeExit, type Launch, start } from './launch.js';
import { ProcessTree } from './process-tree.js';
import type { Run } from './program.js';
import { SEES_PROCESSES } from './system.js';

/** A program that mostly waits is stopped after this many times its limit. */
const WAITING_FACTOR = 3;

/** On Linux, a program that nobody watches any more is stopped after this many times its limit. */
const BACKSTOP_FACTOR = 10;

const SHELL_NAME = 'cf2111d-sh';

/**
 * The shell's exit codes for a command that it cannot start. A program may exit with them too, so they count only if
 * stderr starts with `cf2111d-sh: ` or `env: `.
 */
const CANNOT_START: Record<number, string> = { 126: 'EACCES', 127: 'ENOENT' };
const LAUNCHER = new RegExp(`^(${SHELL_NAME}|(/usr/bin/)?env): `);

/** `0m1.250s`, or `0m1,250s` in some locales. */
const DURATION = /(\d+)m(\d+)[.,](\d+)s/g;

/** The commands that have the system itself end an endless loop, with SIGXCPU. */
function limitProcessorTime(limitMs: number): string {
  if (!SEES_PROCESSES) return `ulimit -S -t ${Math.ceil(limitMs / 1000 + 0.5)}`;
  // Linux goes by a count of timer ticks, which on a busy machine runs ahead of the true time. So it must stay far from
  // the limit that we watch. Go ignores SIGXCPU, and is killed at the hard limit.
  const seconds = Math.ceil((BACKSTOP_FACTOR * limitMs) / 1000);
  return `ulimit -S -t ${seconds}; ulimit -H -t ${2 * seconds}`;
}

/**
 * The shell script that starts a program. The command arrives as "$@", so the shell never interprets it.
 *
 * - `ulimit -s` sets the stack, or else takes the most that the system allows.
 * - `ulimit -c` prevents core dumps.
 * - `set +o posix` is for bash as /bin/sh, which otherwise does not report that a signal ended the program.
 * - The program runs in a subshell, and its stderr goes to descriptor 3. That leaves the shell's stderr to the report.
 * - `set --` saves the exit code while `times` adds the processor time to the report.
 */
const script = (limitMs: number, stackMib: number): string => `
  { ulimit -S -s ${stackMib * 1024} || ulimit -S -s "$(ulimit -H -s)"
    ${limitProcessorTime(limitMs)}
    ulimit -S -c 0
    command set +o posix; } 2>/dev/null
  (exec "$@" 2>&3 3>&-)
  set -- $?; times >&2; exit $1`;

export const launchOnPosix: Launch = async (program, stdin, stdout, limitMs) => {
  const { command, cwd, env = process.env, stackMib = STACK_MIB, dumpRequest } = program;
  // Where we cannot see processes, a dump is asked for by the clock, before the system's own limit ends the program.
  // The signal then goes to the whole process group, so the shell must outlive it.
  const asksByClock = dumpRequest && !SEES_PROCESSES;
  const waitingMs = asksByClock ? limitMs : WAITING_FACTOR * limitMs;
  const commands = (asksByClock ? `trap : ${constants.signals[dumpRequest.signal]}` : '') + script(limitMs, stackMib);
  const tree = new ProcessTree();
  const child = await start(command[0], ['/bin/sh', '-c', commands, SHELL_NAME, ...withOddNames(env, command)], {
    cwd,
    env: { ...env, ...tree.mark },
    stdio: [stdin, stdout, 'pipe', 'pipe'],
    detached: true, // a process group of its own, to be killed as one
  });
  const shell = Number(child.pid);
  const report = text(child.stderr as Readable);
  return {
    child,
    stderr: child.stdio[3] as Readable,
    usage: () => tree.usage(shell),
    // Time spent in the queue for a processor is the busy machine's fault, so it is not counted. It is sampled at every
    // look past the limit, because a thread's figure is lost when the thread ends.
    hasOverstayed: (wallMs) => wallMs > limitMs && wallMs - tree.queuedMs() > waitingMs,
    signal: (request) => tree.signal(shell, request),
    stop: () => tree.kill(shell),
    onExit: async (stderr) => {
      const why = CANNOT_START[Number(child.exitCode)];
      if (why && LAUNCHER.test(stderr)) throw cannotRun(command[0], why);
      return readReport(await report, child);
    },
  };
};

/** A shell may drop variables with names such as `odd.name`, so `env` puts those back. */
function withOddNames(env: NodeJS.ProcessEnv, command: string[]): string[] {
  const odd = Object.keys(env).filter((name) => !/^[a-z_]\w*$/i.test(name));
  if (odd.length === 0 || command[0].includes('=')) return command;
  return ['/usr/bin/env', '--', ...odd.map((name) => `${name}=${env[name]}`), ...command];
}

/**
 * Reads the shell's report. It ends with the two lines of `times`: the shell's own time, and the program's. A line
 * before those means that a signal ended the program.
 */
function readReport(report: string, child: ChildProcess): Partial<Run> {
  const lines = report.trim().split('\n');
  const times = [...lines[lines.length - 1].matchAll(DURATION)];
  if (times.length === 0) return { crash: describeExit(child) };
  const signal = Object.entries(constants.signals).find(([, number]) => 128 + number === child.exitCode);
  const signalCode = lines.length > 2 && signal ? (signal[0] as NodeJS.Signals) : null;
  return {
    exceeded: signalCode === 'SIGXCPU' ? 'time' : undefined,
    crash: describeExit({ exitCode: child.exitCode, signalCode }),
    processorMs: 1000 * sum(times, ([, minutes, seconds, part]) => 60 * Number(minutes) + Number(`${seconds}.${part}`)),
  };
}
