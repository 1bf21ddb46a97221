const WINDOWS = process.platform === 'win32';

export const INTERRUPTS: NodeJS.Signals[] = ['SIGINT', 'SIGTERM', 'SIGHUP', WINDOWS ? 'SIGBREAK' : 'SIGQUIT'];

/** Runs `work`. A signal such as Ctrl-C aborts it, and ends this process only once the work has tidied up. */
export async function interruptible<T>(work: (signal: AbortSignal) => Promise<T>): Promise<T> {
  const controller = new AbortController();
  let received: NodeJS.Signals | undefined;
  const interrupt = (name: NodeJS.Signals): void => {
    received = name;
    controller.abort();
  };
  for (const name of INTERRUPTS) process.on(name, interrupt);
  try {
    return await work(controller.signal);
  } finally {
    for (const name of INTERRUPTS) process.off(name, interrupt);
    // On Windows, a process that signals itself exits with 1, which would read as a verdict.
    if (received && WINDOWS) process.exit(128 + require('node:os').constants.signals[received]);
    if (received) process.kill(process.pid, received);
  }
}
