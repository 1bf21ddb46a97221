// Asking a program for its stack, between the moment that it breaks a limit and the moment that it is killed.
import { MIB } from '../../problem/limits.js';
import type { Launched } from './launch.js';
import type { DumpRequest } from './program.js';

/** A program that has not ended this long after the signal is killed. So is one that grows to this size meanwhile. */
const GRACE_MS = 2000;
const MAX_MEMORY_BYTES = 2048 * MIB;

/** Sends the signal. Returns a function that tells, given the program's memory, whether it may still run. */
export function askForDump(launched: Launched, request: DumpRequest): (memoryBytes: number) => boolean {
  const deadline = performance.now() + GRACE_MS;
  launched.stderr.on('data', (text: string) => {
    if (request.lastWords && text.includes(request.lastWords)) launched.stop();
  });
  launched.signal?.(request);
  return (memoryBytes) => performance.now() < deadline && memoryBytes < MAX_MEMORY_BYTES;
}
