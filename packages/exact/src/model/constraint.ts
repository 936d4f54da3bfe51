import type { Row } from "@biconnect/lp/kernel";

/** A row over all variables, whether or not the LP has them yet. */
export interface Constraint extends Row {
  columns: Int32Array;
  values: Float64Array;
  /** It holds for every network of at least this weight. Infinity marks a row that holds for one solve only, and stays in its LP. */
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
  readonly #listed: Int32Array;
  #count = 0;

  /** Variables whose `upper` bound is 0 are left out of every row. */
  constructor(upper: Float64Array) {
    this.#upper = upper;
    this.#sum = new Float64Array(upper.length);
    this.#isListed = new Uint8Array(upper.length);
    this.#listed = new Int32Array(upper.length);
  }

  add(variable: number, value: number): this {
    if (this.#upper[variable] === 0) return this;
    if (this.#isListed[variable] === 0) this.#listed[this.#count++] = variable;
    this.#isListed[variable] = 1;
    this.#sum[variable] += value;
    return this;
  }

  addAll(variables: Iterable<number>, value: number): this {
    for (const variable of variables) this.add(variable, value);
    return this;
  }

  /** The row "the terms so far ≥ `lower`". The builder is then empty again. */
  atLeast(lower: number, quota = 0): Constraint {
    const listed = this.#listed;
    const sum = this.#sum;
    let size = 0;
    for (let i = 0; i < this.#count; i++) {
      this.#isListed[listed[i]] = 0;
      if (sum[listed[i]] !== 0) listed[size++] = listed[i];
    }
    this.#count = 0;
    const columns = listed.slice(0, size);
    const values = new Float64Array(size);
    let integral = Number.isInteger(lower);
    let key = lower;
    for (let i = 0; i < size; i++) {
      const value = sum[columns[i]];
      const mixed = Math.imul(columns[i] + 1, 0x9e3779b1);
      sum[columns[i]] = 0;
      values[i] = value;
      if (value !== (value << 22) >> 22) integral = false;
      key += value * Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b);
    }
    return { columns, values, lower, quota, integral, key };
  }
}
