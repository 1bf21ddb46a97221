import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { mersenne } from 'pure-rand/generator/mersenne';
import type { RandomGenerator } from 'pure-rand/types/RandomGenerator';

export const DEFAULT_SEED = 1;

/** The golden ratio's fraction, times 2^32. Multiplying by it spreads numbers evenly over a hash table. */
const GOLDEN_RATIO = 0x9e3779b9;

/** Seeded choices in integer arithmetic, so they are the same on every platform. */
export class Random {
  private readonly source: RandomGenerator;

  constructor(seed: number) {
    this.source = mersenne(seed);
  }

  between(min: number, max: number): number {
    return uniformInt(this.source, min, max);
  }

  pick<T>(choices: readonly T[]): T {
    return choices[this.between(0, choices.length - 1)];
  }

  shuffle(items: Int32Array): Int32Array {
    for (let i = items.length - 1; i > 0; i--) {
      const j = this.between(0, i);
      const item = items[i];
      items[i] = items[j];
      items[j] = item;
    }
    return items;
  }
}

/**
 * Draws until it has `count` different positive numbers. It has its own hash table, because a Set would take most of
 * the time of generating the suite.
 */
export function distinct(count: number, draw: () => number): Int32Array {
  const values = new Int32Array(count);
  const shift = Math.clz32(2 * count);
  const table = new Int32Array(2 ** (32 - shift));
  for (let found = 0; found < count; ) {
    const value = draw() | 0;
    let slot = Math.imul(value, GOLDEN_RATIO) >>> shift;
    while (table[slot] !== 0 && table[slot] !== value) slot = (slot + 1) & (table.length - 1);
    if (table[slot] === 0) values[found++] = value;
    table[slot] = value;
  }
  return values;
}
