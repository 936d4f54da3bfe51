/** The sum of what `pick` gives for each item. True counts as 1. */
export function sum<T>(items: readonly T[], pick: (item: T) => number | boolean): number {
  return items.reduce((total, item) => total + Number(pick(item)), 0);
}

/** The arithmetic mean of what `pick` gives. */
export function mean<T>(items: readonly T[], pick: (item: T) => number): number {
  return sum(items, pick) / items.length;
}

/** The geometric mean of what `pick` gives. */
export function geometricMean<T>(items: readonly T[], pick: (item: T) => number): number {
  return Math.exp(mean(items, (item) => Math.log(pick(item))));
}

/** The greatest of what `pick` gives. */
export function most<T>(items: readonly T[], pick: (item: T) => number): number {
  return Math.max(...items.map(pick));
}

/** The middle of an odd number of values. */
export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** What `work` returns, and the seconds that it took. */
export async function timed<T>(work: () => T | Promise<T>): Promise<{ result: T; seconds: number }> {
  const start = performance.now();
  const result = await work();
  return { result, seconds: (performance.now() - start) / 1000 };
}
