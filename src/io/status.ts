import { type BigIntStats, fstatSync, statSync } from 'node:fs';

/** The status of a path or a descriptor, or undefined. On Windows, asking about a console, a pipe or NUL can throw. */
export function statusOf(file: string | number): BigIntStats | undefined {
  try {
    return typeof file === 'number' ? fstatSync(file, { bigint: true }) : statSync(file, { bigint: true });
  } catch {
    return undefined; // whoever opens the file reports why
  }
}
