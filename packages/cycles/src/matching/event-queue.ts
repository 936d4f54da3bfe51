/** An item, and the time at which it is to be handled. */
export interface Entry<T> {
  readonly time: bigint;
  readonly item: T;
}

/** A binary min-heap on exact times, which the shared heap's floating-point keys could not tell apart. */
export class EventQueue<T> {
  readonly #entries: Entry<T>[] = [];

  add(time: bigint, item: T): void {
    const entries = this.#entries;
    let at = entries.length;
    for (; at > 0 && entries[(at - 1) >> 1].time > time; at = (at - 1) >> 1) entries[at] = entries[(at - 1) >> 1];
    entries[at] = { time, item };
  }

  /** Removes the earliest entry. */
  next(): Entry<T> | undefined {
    const entries = this.#entries;
    const first = entries[0];
    const last = entries.pop();
    if (last === undefined || last === first) return last;
    let at = 0;
    for (let child = 1; child < entries.length; child = 2 * at + 1) {
      if (child + 1 < entries.length && entries[child + 1].time < entries[child].time) child++;
      if (entries[child].time >= last.time) break;
      entries[at] = entries[child];
      at = child;
    }
    entries[at] = last;
    return first;
  }
}
