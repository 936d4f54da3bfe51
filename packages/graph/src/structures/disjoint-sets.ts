/** Union-find over the integers below `size`, with path halving. */
export class DisjointSets {
  readonly #parent: Int32Array;

  constructor(size: number) {
    this.#parent = new Int32Array(size);
    for (let item = 0; item < size; item++) this.#parent[item] = item;
  }

  /** The representative of the set that holds `item`. */
  find(item: number): number {
    const parent = this.#parent;
    let at = item;
    while (parent[at] !== at) {
      parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  }

  /** Joins two sets under the representative of `kept`. False if they were one already. */
  union(kept: number, joined: number): boolean {
    const a = this.find(kept);
    const b = this.find(joined);
    this.#parent[b] = a;
    return a !== b;
  }
}
