// Apart from random.ts, so that the argument parser can know them without loading a generator.
export const DEFAULT_SEED = 1;
export const MAX_SEED = 2 ** 32 - 1;
