import { tidy, total } from "@biconnect/graph/kernel";
import type { RemainingProblem } from "./remaining-problem.js";
import type { Task } from "./task.js";

/** The paper's G′: the edges bought so far, all 2-connected to the root. */
export class PartialNetwork {
  readonly #task: Task;
  readonly #edges = new Set<number>();
  readonly #nodes = new Set<number>();

  constructor(task: Task) {
    this.#task = task;
  }

  get isComplete(): boolean {
    return this.#edges.size > 0 && this.#served() >= this.#task.quota;
  }

  buy(edges: ArrayLike<number>): void {
    const { source, target } = this.#task.instance.graph;
    for (const edge of Array.from(edges)) {
      this.#edges.add(edge);
      this.#nodes.add(source[edge]).add(target[edge]);
    }
  }

  /** The bought edges and `more`. */
  edgesWith(more: ArrayLike<number>): number[] {
    return [...new Set([...this.#edges, ...Array.from(more)])];
  }

  remainingProblem(): RemainingProblem {
    const { graph, weight, root, connectivity } = this.#task.instance;
    const missing = tidy(this.#task.quota - this.#served());
    const cost = graph.cost.slice();
    if (this.#task.heuristics.boughtAreFree) for (const edge of this.#edges) cost[edge] = 0;
    return {
      graph: { ...graph, cost },
      weight: weight.map((own, node) => (this.#nodes.has(node) ? 0 : Math.min(own, missing))),
      root,
      connectivity,
      missing,
      safeMissing: Math.max(0, missing - 8 * Number.EPSILON * this.#task.quota),
    };
  }

  #served(): number {
    return total(this.#task.instance.weight, [...this.#nodes]);
  }
}
