// A program's processes: itself and all that it starts. Outside Linux, only its process group can be reached.
import { randomUUID } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { sum } from '../../lists.js';
import type { Usage } from './launch.js';
import type { DumpRequest } from './program.js';
import { SEES_PROCESSES } from './system.js';

const MS_PER_TICK = 10;
const NS_PER_MS = 1e6;

interface Member {
  readonly pid: number;
  readonly parent: number;
  readonly ownMs: number;
  /** The processor time of the children that it has waited for. */
  readonly childrenMs: number;
}

/** Returns `nothing` if the action fails, since a process may end at any moment. */
function unlessGone<T>(action: () => T, nothing: T): T {
  try {
    return action();
  } catch {
    return nothing;
  }
}

const inspect = (pid: number, file: string): string =>
  unlessGone(() => readFileSync(`/proc/${pid}/${file}`, 'utf8'), '');

const numbered = (folder: string): number[] =>
  SEES_PROCESSES ? unlessGone(() => readdirSync(folder).map(Number).filter(Boolean), []) : [];

const kibibytes = (status: string, name: string): number => Number(status.match(`\n${name}:\\s*(\\d+)`)?.[1] ?? 0);

const isRunning = (thread: number): boolean => inspect(thread, 'status').includes('\nState:\tR');

function readMember(pid: number): Member | undefined {
  const stat = inspect(pid, 'stat');
  if (!stat) return undefined;
  // The fields are those of proc(5). They are counted from the end of the process's name, which may hold any character.
  const fields = stat.slice(stat.lastIndexOf(')')).split(' ').map(Number);
  const ms = (user: number): number => MS_PER_TICK * (fields[user] + fields[user + 1]);
  return { pid, parent: fields[2], ownMs: ms(12), childrenMs: ms(14) };
}

/** Create it before the program starts, and start the program with `mark` in its environment. */
export class ProcessTree {
  /** A variable that children inherit. It finds them even after they leave the process group and lose their parent. */
  readonly mark: { CF2111D_RUN: string } = { CF2111D_RUN: randomUUID() };
  private readonly strangers = new Set<number>(numbered('/proc'));
  private readonly ownMs = new Map<number, number>();
  private readonly queuedNs = new Map<number, number>();
  private members: Set<number> = new Set();

  /**
   * The tree's processor time and resident memory. The memory is what all its processes hold now, or the peak of any
   * one of them if that is more. The leader is our own shell, so its memory is left out.
   */
  usage(leader: number): Usage {
    if (!SEES_PROCESSES) return {};
    const living = this.living(leader);
    for (const { pid, ownMs } of living) this.ownMs.set(pid, ownMs);
    // Each sum can be too low, so the larger is taken. The first misses processes that started and ended between two
    // looks. The second misses orphans that have ended.
    const processorMs = Math.max(
      sum([...this.ownMs.values()], Number),
      sum(living, ({ ownMs, childrenMs }) => ownMs + childrenMs),
    );
    const statuses = living.filter(({ pid }) => pid !== leader).map(({ pid }) => inspect(pid, 'status'));
    const now = sum(statuses, (status) => kibibytes(status, 'VmRSS'));
    return { processorMs, memoryBytes: 1024 * Math.max(now, ...statuses.map((status) => kibibytes(status, 'VmHWM'))) };
  }

  /**
   * How long the tree's threads have waited for a processor that others were using. Threads that have ended count too.
   */
  queuedMs(): number {
    for (const pid of this.members) {
      for (const thread of numbered(`/proc/${pid}/task`)) {
        const [, ns] = inspect(pid, `task/${thread}/schedstat`).split(' ');
        if (ns) this.queuedNs.set(thread, Number(ns));
      }
    }
    return sum([...this.queuedNs.values()], Number) / NS_PER_MS;
  }

  /**
   * Most runtimes print the stack of the thread that takes the signal. So the signal is sent to the id of a running
   * thread, and Linux delivers it to that thread. If none is running, the newest is chosen, since the others may only
   * be waiting for it. Where no thread can be seen, the signal goes to the process group.
   */
  signal(leader: number, { signal, toMainThread }: DumpRequest): void {
    const threads = [...this.members].filter((pid) => pid !== leader).flatMap((pid) => numbered(`/proc/${pid}/task`));
    const thread = toMainThread ? threads.at(0) : (threads.find(isRunning) ?? threads.at(-1));
    unlessGone(() => process.kill(thread ?? -leader, signal), false);
  }

  kill(leader: number): void {
    const killed = new Set<number>();
    // A member may start another just before it dies, so this looks again until it finds nobody new.
    for (let targets = [-leader]; targets.length > 0; ) {
      for (const pid of targets) {
        killed.add(pid);
        unlessGone(() => process.kill(pid, 'SIGKILL'), false);
      }
      targets = this.living(leader).flatMap(({ pid }) => (killed.has(pid) ? [] : [pid]));
    }
  }

  private living(leader: number): Member[] {
    const known = this.members.add(leader);
    const living = numbered('/proc').flatMap((pid) => {
      const member = this.strangers.has(pid) ? undefined : readMember(pid);
      if (!member) return [];
      if (!known.has(pid) && !known.has(member.parent) && !this.isMarked(pid)) return [];
      known.add(pid);
      return [member];
    });
    this.members = new Set(living.map(({ pid }) => pid));
    return living;
  }

  private isMarked(pid: number): boolean {
    const environment = inspect(pid, 'environ');
    if (environment.includes(this.mark.CF2111D_RUN)) return true;
    // The environment is empty for a moment while a process starts a new program. Then it is looked at again next time.
    if (environment) this.strangers.add(pid);
    return false;
  }
}
