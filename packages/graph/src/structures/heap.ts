/** A 4-ary min-heap of the integers below `capacity`, each held at most once. */
export class MinHeap {
  size = 0;
  readonly #items: Int32Array;
  readonly #keys: Float64Array;
  /** One more than an item's place in `#items`; 0 when it is not held. */
  readonly #place: Int32Array;

  constructor(capacity: number) {
    this.#items = new Int32Array(capacity);
    this.#keys = new Float64Array(capacity);
    this.#place = new Int32Array(capacity);
  }

  /** The least key. The heap must not be empty. */
  get minKey(): number {
    return this.#keys[0];
  }

  /** Inserts `item`, or lowers its key. A higher key for an item already held is ignored. */
  push(item: number, key: number): void {
    const items = this.#items;
    const keys = this.#keys;
    const place = this.#place;
    let at = place[item] - 1;
    if (at < 0) at = this.size++;
    else if (keys[at] <= key) return;
    while (at > 0) {
      const parent = (at - 1) >> 2;
      if (keys[parent] <= key) break;
      items[at] = items[parent];
      keys[at] = keys[parent];
      place[items[at]] = at + 1;
      at = parent;
    }
    items[at] = item;
    keys[at] = key;
    place[item] = at + 1;
  }

  /** Removes the item of least key. The heap must not be empty. */
  pop(): number {
    const items = this.#items;
    const keys = this.#keys;
    const place = this.#place;
    const top = items[0];
    const size = --this.size;
    const item = items[size];
    const key = keys[size];
    let at = 0;
    for (let first = 1; first < size; first = 4 * at + 1) {
      let least = first;
      const end = Math.min(first + 4, size);
      for (let child = first + 1; child < end; child++) if (keys[child] < keys[least]) least = child;
      if (keys[least] >= key) break;
      items[at] = items[least];
      keys[at] = keys[least];
      place[items[at]] = at + 1;
      at = least;
    }
    items[at] = item;
    keys[at] = key;
    place[item] = at + 1;
    place[top] = 0;
    return top;
  }

  /** Empties the heap in time linear in what it holds. */
  clear(): void {
    while (this.size > 0) this.#place[this.#items[--this.size]] = 0;
  }
}
