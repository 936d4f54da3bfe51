import { type Constraint, violation } from "../model/constraint.js";
import type { Snapshot } from "../model/working-lp.js";

const ENTRIES_KEPT = 8e6;
const ENTRIES_SCANNED_PER_VARIABLE = 60;
const MOST_ENTRIES_SCANNED = 150_000;

/** Cuts by key, the most recently used last. */
class RecentCuts {
  readonly byKey = new Map<number, Constraint>();
  entries = 0;

  touch(cut: Constraint): void {
    this.entries += cut.columns.length - (this.byKey.get(cut.key)?.columns.length ?? 0);
    this.byKey.delete(cut.key);
    this.byKey.set(cut.key, cut);
  }

  /** Forgets the oldest until at most `entries` are left. */
  limit(entries: number): void {
    for (const [key, cut] of this.byKey) {
      if (this.entries <= entries) return;
      this.entries -= cut.columns.length;
      this.byKey.delete(key);
    }
  }
}

/**
 * The cuts found so far. One pool can serve several solves, as long as they differ in the quota alone: the same
 * graph, weights, root, required nodes and connectivity.
 */
export class CutPool {
  /** @internal The basis at the top of the last tree, from which the next one starts. */
  start: Snapshot | undefined;
  readonly #kept = new RecentCuts();
  readonly #scanned = new RecentCuts();

  /** @internal Stores a cut or marks it as used, and returns the pool's own copy. */
  keep(cut: Constraint): Constraint {
    const kept = this.find(cut.key, cut.quota) ?? cut;
    this.#kept.touch(kept);
    this.#scanned.touch(kept);
    if (this.#kept.entries > ENTRIES_KEPT) this.#kept.limit(ENTRIES_KEPT / 2);
    return kept;
  }

  /** @internal The cut with this key, if it is still kept and holds at `quota`. */
  find(key: number, quota: number): Constraint | undefined {
    const cut = this.#kept.byKey.get(key);
    return cut && cut.quota <= quota ? cut : undefined;
  }

  /** @internal Those of the recently used cuts that hold at `quota` and that `point` violates. */
  violated(point: Float64Array, quota: number, tolerance: number): { cuts: Constraint[]; work: number } {
    const scanned = this.#scanned;
    scanned.limit(Math.min(ENTRIES_SCANNED_PER_VARIABLE * point.length, MOST_ENTRIES_SCANNED));
    const cuts = [...scanned.byKey.values()].filter((cut) => cut.quota <= quota && violation(cut, point) > tolerance);
    return { cuts, work: scanned.byKey.size + scanned.entries / 4 };
  }
}
