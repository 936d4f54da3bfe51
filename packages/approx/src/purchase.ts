import { type Instance, tidy, total } from "@biconnect/graph/kernel";
import type { DenseSubgraphProblem } from "@biconnect/lp/kernel";

/** What is left to do. Bought edges are free, served terminals weigh nothing, and no weight exceeds `missing`. */
export interface Rest extends DenseSubgraphProblem {
  /** The paper's k′. */
  readonly missing: number;
  /** `missing`, less what rounding may have added to it, so that every answer has this much of `weight`. */
  readonly quota: number;
}

/** The paper's G′: the edges bought so far, all 2-connected to the root. */
export class Purchase {
  readonly #instance: Instance;
  readonly #quota: number;
  readonly #edges = new Set<number>();
  readonly #nodes = new Set<number>();

  constructor(instance: Instance, quota: number) {
    this.#instance = instance;
    this.#quota = quota;
  }

  get isComplete(): boolean {
    return this.#edges.size > 0 && this.#served() >= this.#quota;
  }

  buy(edges: ArrayLike<number>): void {
    const { source, target } = this.#instance.graph;
    for (const edge of Array.from(edges)) {
      this.#edges.add(edge);
      this.#nodes.add(source[edge]).add(target[edge]);
    }
  }

  /** The bought edges and `more`. */
  with(more: ArrayLike<number>): number[] {
    return [...new Set([...this.#edges, ...Array.from(more)])];
  }

  rest(): Rest {
    const { graph, weight, root, connectivity } = this.#instance;
    const missing = tidy(this.#quota - this.#served());
    const cost = graph.cost.slice();
    for (const edge of this.#edges) cost[edge] = 0;
    return {
      graph: { ...graph, cost },
      weight: weight.map((own, node) => (this.#nodes.has(node) ? 0 : Math.min(own, missing))),
      root,
      connectivity,
      missing,
      quota: Math.max(0, missing - 8 * Number.EPSILON * this.#quota),
    };
  }

  #served(): number {
    return total(this.#instance.weight, [...this.#nodes]);
  }
}
