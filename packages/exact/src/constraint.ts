import type { Row } from "@biconnect/lp/kernel";

/** A row over all variables, whether or not the LP has them yet. */
export interface Constraint extends Row {
  columns: Int32Array;
  values: Float64Array;
  /** It holds for every network of at least this weight. */
  readonly quota: number;
  /** Whether all its numbers are small integers. */
  readonly integral: boolean;
  /** Equal for equal rows. */
  readonly key: number;
}

/** By how much `point` falls short of the row; negative when there is slack. */
export function violation({ columns, values, lower }: Row, point: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < columns.length; i++) sum += values[i] * point[columns[i]];
  return lower - sum;
}

/** The power of two nearest to 1 / `size`. Multiplying by it is exact. */
export function exactScale(size: number): number {
  return 2 ** Math.max(-1000, Math.min(1000, -Math.round(Math.log2(size))));
}

/** Collects the terms of one row at a time, adding up those of the same variable. */
export class ConstraintBuilder {
  readonly #sum: Float64Array;
  readonly #isListed: Uint8Array;
  readonly #upper: Float64Array;
  #listed: number[] = [];

  /** Variables whose `upper` bound is 0 are left out of every row. */
  constructor(upper: Float64Array) {
    this.#upper = upper;
    this.#sum = new Float64Array(upper.length);
    this.#isListed = new Uint8Array(upper.length);
  }

  add(variable: number, value: number): this {
    if (this.#upper[variable] === 0) return this;
    if (!this.#isListed[variable]) this.#listed.push(variable);
    this.#isListed[variable] = 1;
    this.#sum[variable] += value;
    return this;
  }

  /** The row "the terms so far ≥ `lower`". The builder is then empty again. */
  atLeast(lower: number, quota = 0): Constraint {
    const kept = this.#listed.filter((variable) => this.#sum[variable] !== 0);
    const columns = new Int32Array(kept);
    const values = new Float64Array(kept.length);
    let integral = Number.isInteger(lower);
    let key = lower;
    for (let i = 0; i < kept.length; i++) {
      const value = this.#sum[kept[i]];
      const mixed = Math.imul(kept[i] + 1, 0x9e3779b1);
      values[i] = value;
      integral &&= Number.isInteger(value) && Math.abs(value) < 1000;
      key += value * Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b);
    }
    for (const variable of this.#listed) this.#sum[variable] = this.#isListed[variable] = 0;
    this.#listed = [];
    return { columns, values, lower, quota, integral, key };
  }
}
