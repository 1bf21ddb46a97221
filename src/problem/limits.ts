export const CLASSES = 6;
export const BREAKS = CLASSES - 1;
export const ROOMS_PER_FLOOR = 100;
export const MIN_ROOM = 100;
export const ROOM_DIGITS = 9;
export const MAX_ROOM = 999_999_999;
export const MIB = 1024 * 1024;

/** How large one input may be; `rooms` counts all its cases together. */
export interface Size {
  readonly cases: number;
  readonly rooms: number;
}

export const CONTEST_SIZE: Size = { cases: 1000, rooms: 100_000 };

/** The largest input that the solver takes. Totals stay under 2^53 at this size, so they are exact. */
export const SOLVER_SIZE: Size = { cases: 10_000_000, rooms: 10_000_000 };
export const MAX_INPUT_BYTES = 256 * MIB;
/** For a page or a table that leaves nothing out, and so is held in memory as text. */
export const MAX_EXPLAINED_ROOMS = 1_000_000;

/** What Codeforces allows, and so `judge`. */
export const TIME_LIMIT_SECONDS = 2.5;
/** What the archives allow, as Hydro's copy of the problem does. */
export const HOSTED_TIME_LIMIT_SECONDS = 2;
/** Codeforces links native programs with a large stack. An interpreter or a virtual machine has its usual one. */
export const STACK_MIB = 256;
export const RUNTIME_STACK_MIB = 8;
export const MEMORY_LIMIT_MIB = 512;
export const OUTPUT_LIMIT_MIB = 64;
export const MAX_SOURCE_CHARACTERS = 65_535;

export const MAX_SEED = 2 ** 32 - 1;
