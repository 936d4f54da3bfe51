import { type Constraint, violation } from "./constraint.js";

const ENTRIES_KEPT = 8e6;
const ENTRIES_SCANNED = 150_000;

/**
 * The cuts found so far. One pool can serve several solves, as long as they differ in the quota alone: the same
 * graph, weights, root, required nodes and connectivity.
 */
export class CutPool {
  /** The most recently used come last. */
  readonly #cuts = new Map<number, Constraint>();
  #entries = 0;

  /** @internal Stores a cut or marks it as used, and returns the pool's own copy. */
  keep(cut: Constraint): Constraint {
    const known = this.#cuts.get(cut.key);
    const kept = known && known.quota <= cut.quota ? known : cut;
    this.#cuts.delete(cut.key);
    this.#cuts.set(cut.key, kept);
    this.#entries += kept.columns.length - (known?.columns.length ?? 0);
    if (this.#entries > ENTRIES_KEPT) this.#evict();
    return kept;
  }

  /** @internal The cut with this key, if it is still kept and holds at `quota`. */
  find(key: number, quota: number): Constraint | undefined {
    const cut = this.#cuts.get(key);
    return cut && cut.quota <= quota ? cut : undefined;
  }

  /** @internal Those of the recently used cuts that hold at `quota` and that `point` violates. */
  violated(point: Float64Array, quota: number, tolerance: number): { cuts: Constraint[]; work: number } {
    const cuts: Constraint[] = [];
    let older = this.#entries - ENTRIES_SCANNED;
    for (const cut of this.#cuts.values()) {
      older -= cut.columns.length;
      if (older < 0 && cut.quota <= quota && violation(cut, point) > tolerance) cuts.push(cut);
    }
    return { cuts, work: this.#cuts.size + Math.min(this.#entries, ENTRIES_SCANNED) / 4 };
  }

  #evict(): void {
    for (const [key, cut] of this.#cuts) {
      if (this.#entries < ENTRIES_KEPT / 2) return;
      this.#entries -= cut.columns.length;
      this.#cuts.delete(key);
    }
  }
}
