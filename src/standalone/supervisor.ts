// The process behind process/supervisor.ts. When the judge is gone, however it went, it stops what is still running.
import { supervise } from '../judge/run/supervise.js';
import type { Order, Reply } from '../judge/run/supervisor.js';
import { INTERRUPTS } from '../judge/run/system.js';

const running: Map<number, AbortController> = new Map();

process.on('message', async ({ id, job }: Order) => {
  if (!job) return running.get(id)?.abort();
  const controller = new AbortController();
  running.set(id, controller);
  const reply: Reply = await supervise(job, controller.signal).then(
    (report) => ({ id, report }),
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
