// A program's processes: itself and all that it starts.

import { spawnSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { sum } from '../cases/lists.js';

/** Only Linux shows processes and their memory as files. */
export const MEASURES_MEMORY: boolean = process.platform === 'linux';

const allProcesses = (): string[] => (MEASURES_MEMORY ? readdirSync('/proc').filter((name) => /^\d+$/.test(name)) : []);

/** A process may end at any moment, and then it has nothing to show. */
function inspect(pid: string, file: string): string {
  try {
    return readFileSync(`/proc/${pid}/${file}`, 'latin1');
  } catch {
    return '';
  }
}

const field = (status: string, name: string): number => Number(status.match(`\n${name}:\\s*(\\d+)`)?.[1] ?? 0);

function kill(pid: number): void {
  try {
    process.kill(pid, 'SIGKILL');
  } catch {
    // It has ended already.
  }
}

/** Create it before the program starts, and start the program with `mark` in its environment. */
export class Family {
  /** Children inherit it, so they are found even after they leave the process group and lose their parent. */
  readonly mark: { CF2111D_RUN: string } = { CF2111D_RUN: randomUUID() };
  private readonly strangers: Set<string> = new Set(allProcesses());
  private readonly members: Set<number> = new Set();

  /** Resident bytes: what all members hold now, or the most that one has ever held. 0 if there is none to see. */
  memory(leader: number): number {
    const living = this.living(leader);
    const now = sum(living, (status) => field(status, 'VmRSS'));
    return 1024 * Math.max(now, ...living.map((status) => field(status, 'VmHWM')));
  }

  kill(leader: number): void {
    if (process.platform === 'win32') spawnSync('taskkill', ['/pid', String(leader), '/t', '/f']);
    else kill(-leader);
    // A member may start another just before it dies, so this looks again until it finds nobody new.
    for (const killed = new Set<number>(); ; ) {
      const survivors = this.living(leader)
        .map((status) => field(status, 'Pid'))
        .filter((pid) => pid && !killed.has(pid));
      if (survivors.length === 0) return;
      for (const pid of survivors) kill(pid);
      for (const pid of survivors) killed.add(pid);
    }
  }

  /** The status file of each member. */
  private living(leader: number): string[] {
    this.members.add(leader);
    return allProcesses().flatMap((pid) => {
      if (this.strangers.has(pid)) return [];
      const status = inspect(pid, 'status');
      const isKnown = this.members.has(Number(pid)) || this.members.has(field(status, 'PPid'));
      if (!isKnown && !inspect(pid, 'environ').includes(this.mark.CF2111D_RUN)) return [];
      this.members.add(Number(pid));
      return [status];
    });
  }
}
