// The process behind judge/run/runner.ts. When the judge is gone, however it went, it stops what is still running.

import type { Message, Reply } from '../judge/run/runner.js';
import { INTERRUPTS } from '../judge/run/system.js';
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

// The judge gets these too, and decides what follows.
for (const name of INTERRUPTS) process.on(name, () => {});
