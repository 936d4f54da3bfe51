import { pairKey } from "@biconnect/graph/kernel";
import type { WorkCounter } from "../driver/work-counter.js";

/** A clash that returns has its toll multiplied by this. */
const GROWTH = 3;

/** Two edges that were too close in some network, and what it costs to use both. */
interface Clash {
  readonly edges: readonly [number, number];
  toll: number;
}

/**
 * Remembers where networks have failed the separation, and turns that into costs of single edges, which any search can
 * follow. An edge pays the toll of a clash while the network in hand has the other edge of it.
 */
export class ClashTolls {
  readonly #cost: Float64Array;
  readonly #counter: WorkCounter;
  readonly #clashes = new Map<number, Clash>();

  constructor(cost: Float64Array, counter: WorkCounter) {
    this.#cost = cost;
    this.#counter = counter;
  }

  /** Takes in the clashes of one network. A new one starts at the toll `first`. */
  raise(pairs: readonly [number, number][], first: number): void {
    for (const edges of pairs) {
      const key = pairKey(...edges, this.#cost.length);
      const known = this.#clashes.get(key);
      if (known) known.toll *= GROWTH;
      else this.#clashes.set(key, { edges, toll: first });
    }
  }

  /** The costs with the tolls that the network `edges` causes. */
  costsAround(edges: ArrayLike<number>): Float64Array {
    const isBuilt = new Set(Array.from(edges));
    const tolls = new Map<number, number>();
    for (const {
      edges: [first, second],
      toll,
    } of this.#clashes.values()) {
      if (isBuilt.has(first)) tolls.set(second, Math.max(toll, tolls.get(second) ?? 0));
      if (isBuilt.has(second)) tolls.set(first, Math.max(toll, tolls.get(first) ?? 0));
    }
    const cost = this.#cost.slice();
    for (const [edge, toll] of tolls) cost[edge] += toll;
    return cost;
  }

  /** Forgets each clash with the chance `share`, and the others' tolls shrink, so that search may settle them another way. */
  relax(share: number): void {
    for (const [key, clash] of this.#clashes) {
      if (this.#counter.random() < share) this.#clashes.delete(key);
      else clash.toll /= GROWTH;
    }
  }
}
