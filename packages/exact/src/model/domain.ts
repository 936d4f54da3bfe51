/** A variable and its value, as 2 · variable + value. */
export type Fixing = number;

/** The values that each variable may still take, in the whole problem or at one node of the tree. */
export class Domain {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  /** The fixings made since the last `copy`. */
  trail: Fixing[] = [];
  /** True once a variable has been fixed both ways, or no better network is left. */
  empty = false;

  constructor(count: number) {
    this.lower = new Float64Array(count);
    this.upper = new Float64Array(count).fill(1);
  }

  copy(other: Domain): void {
    this.lower.set(other.lower);
    this.upper.set(other.upper);
    this.empty = other.empty;
    this.trail = [];
  }

  isFree(variable: number): boolean {
    return this.lower[variable] < this.upper[variable];
  }

  /** Whether the variable of a fixing has been fixed at its value. */
  has(fixing: Fixing): boolean {
    return !this.isFree(fixing >> 1) && this.lower[fixing >> 1] === (fixing & 1);
  }

  fix(variable: number, value: number): void {
    if (this.isFree(variable)) {
      this.lower[variable] = this.upper[variable] = value;
      this.trail.push(2 * variable + value);
    } else if (this.lower[variable] !== value) this.empty = true;
  }

  /** Draws the consequences of "if `premise` is 1, so is `conclusion`". */
  implies(premise: number, conclusion: number): void {
    if (this.lower[premise] === 1) this.fix(conclusion, 1);
    if (this.upper[conclusion] === 0) this.fix(premise, 0);
  }
}
