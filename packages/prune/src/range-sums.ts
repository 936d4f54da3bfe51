/**
 * Sums of consecutive values round a circle. Nothing is subtracted, so a huge value cannot spoil the sums without it.
 */
export class RangeSums {
  /** Whether every sum is exact. */
  readonly areWhole: boolean;
  /** A segment tree over two laps of the circle. */
  readonly #tree: Float64Array;

  constructor(values: number[]) {
    const tree = new Float64Array(4 * values.length);
    tree.set(values.concat(values), 2 * values.length);
    for (let at = 2 * values.length - 1; at > 0; at--) tree[at] = tree[2 * at] + tree[2 * at + 1];
    this.#tree = tree;
    this.areWhole = values.every(Number.isInteger) && Number.isSafeInteger(tree[1]);
  }

  /** The sum of `count` values, one lap at most, from the index `first` on. */
  sum(first: number, count: number): number {
    const tree = this.#tree;
    let sum = 0;
    for (let low = first + tree.length / 2, high = low + count; low < high; low >>= 1, high >>= 1) {
      if (low & 1) sum += tree[low++];
      if (high & 1) sum += tree[--high];
    }
    return sum;
  }
}
