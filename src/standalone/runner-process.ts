// The process that starts and watches programs for judge/run/runner.ts. If the judge ends in any way, even by SIGKILL,
// this process stops the programs that are still running.

import { INTERRUPTS } from '../io/interrupts.js';
import type { Message, Reply } from '../judge/run/runner.js';
import { runJob } from '../judge/run/watch.js';

const running = new Map<number, AbortController>();

process.on('message', async ({ id, job }: Message) => {
  if (!job) return running.get(id)?.abort();
  const controller = new AbortController();
  running.set(id, controller);
  const reply: Reply = await runJob(job, controller.signal).then(
    (run) => ({ id, run }),
    (error: Error) => ({ id, error: error.message }),
  );
  running.delete(id);
  process.send?.(reply, () => {});
});

process.on('disconnect', () => {
  for (const controller of running.values()) controller.abort();
});

// Signals such as Ctrl-C are ignored here. The judge gets them too, and decides what to stop.
for (const name of INTERRUPTS) process.on(name, () => {});
