import type { Point } from "@biconnect/graph/kernel";

const coordinates = new Float64Array(2);
const words = new Int32Array(coordinates.buffer);

/** Whether two points are the same but for their heights. */
export function samePlace(a: Point, b: Point): boolean {
  return a[0] === b[0] && a[1] === b[1];
}

/** Values by their place. It hashes the bits of the coordinates, since writing them as text for a key is slow. */
export class PlaceMap<Value> {
  readonly #entries = new Map<number, { readonly place: Point; readonly value: Value }>();
  /** Keeps a file from choosing places that collide. No result depends on it. */
  readonly #seed = Math.floor(Math.random() * 2 ** 30);

  /** The number of places. */
  get size(): number {
    return this.#entries.size;
  }

  /** The value at `place`, if there is one. */
  get(place: Point): Value | undefined {
    return this.#entries.get(this.#slot(place))?.value;
  }

  /** Puts `value` at `place`, unless one is there already. */
  add(place: Point, value: Value): void {
    const slot = this.#slot(place);
    if (!this.#entries.has(slot)) this.#entries.set(slot, { place, value });
  }

  /** The key that holds `place`, or the free one that would. */
  #slot(place: Point): number {
    // Adding zero turns -0 into 0.
    coordinates[0] = place[0] + 0;
    coordinates[1] = place[1] + 0;
    let hash = this.#seed;
    for (let word = 0; word < words.length; word++) {
      hash = Math.imul(hash ^ words[word], 0x9e3779b1);
      hash ^= hash >>> 15;
    }
    for (let slot = hash >>> 2; ; slot++) {
      const entry = this.#entries.get(slot);
      if (!entry || samePlace(entry.place, place)) return slot;
    }
  }
}
