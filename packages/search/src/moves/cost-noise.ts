const TABLE_SIZE = 1024;

/** Spread evenly over (-1, 1), with no order to speak of. */
const OFFSETS = Float64Array.from({ length: TABLE_SIZE }, (_, i) => 2 * ((i * i * Math.SQRT2 + i * Math.PI) % 1) - 1);

/** A random factor near 1 on each edge's cost, drawn afresh in constant time. */
export class CostNoise {
  #level = 0;
  #salt = 1;

  /** Draws new factors, from 1 − `level` to 1 + `level`. */
  redraw(level: number, random: () => number): void {
    this.#level = level;
    this.#salt = (random() * 2 ** 32) | 1;
  }

  factor(edge: number): number {
    return 1 + this.#level * this.offset(edge);
  }

  /** A number from -1 to 1, which stays the same for `item` until the next draw. */
  offset(item: number): number {
    return OFFSETS[Math.imul(item + 1, this.#salt) >>> 22];
  }
}
