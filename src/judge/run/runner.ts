// Programs are started and watched by a small second process. So the watch never pauses while the judge generates and
// checks tests, and starting a program does not copy the judge's large memory.
import { type ChildProcess, fork } from 'node:child_process';
import { packagePath } from '../../io/assets.js';
import { UsageError } from '../../io/errors.js';
import type { Run } from './program.js';
import type { Job } from './watch.js';

/** A message with a `job` starts it. One without stops the job that has this id. */
export interface Message {
  readonly id: number;
  readonly job?: Job;
}

export type Reply = { readonly id: number } & ({ readonly run: Omit<Run, 'output'> } | { readonly error: string });

export class Runner {
  private readonly child: ChildProcess = fork(packagePath('dist/runner-process.cjs'), {
    stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
  });
  private readonly waiting = new Map<number, (reply: Reply) => void>();
  private jobs = 0;

  constructor() {
    this.child.on('message', (reply: Reply) => this.waiting.get(reply.id)?.(reply));
    for (const event of ['error', 'exit']) {
      this.child.on(event, () => {
        for (const [id, answer] of this.waiting)
          answer({ id, error: 'the process that watches the program has ended' });
      });
    }
  }

  /** If `signal` aborts the run, this throws, but only once the program has been stopped. */
  async run(job: Job, signal: AbortSignal): Promise<Omit<Run, 'output'>> {
    const id = ++this.jobs;
    const send = (message: Message): boolean => this.child.send(message);
    const stop = (): boolean => send({ id });
    signal.addEventListener('abort', stop);
    const reply = await new Promise<Reply>((answer) => {
      this.waiting.set(id, answer);
      send({ id, job });
    });
    this.waiting.delete(id);
    signal.removeEventListener('abort', stop);
    signal.throwIfAborted();
    if ('error' in reply) throw new UsageError(reply.error);
    return reply.run;
  }

  close(): void {
    if (this.child.connected) this.child.disconnect();
  }
}
