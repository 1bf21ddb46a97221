export function times<T>(count: number, make: (index: number) => T): T[] {
  const items: T[] = [];
  for (let index = 0; index < count; index++) items.push(make(index));
  return items;
}

export const sum = <T>(items: readonly T[], value: (item: T) => number): number =>
  items.reduce((total, item) => total + value(item), 0);

/** A sorted copy of rooms or other small whole numbers. A typed array sorts several times faster than a plain one. */
export function ascending(values: readonly number[]): number[] {
  const sorted = new Int32Array(values).sort();
  return times(sorted.length, (index) => sorted[index]);
}
