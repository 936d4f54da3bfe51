import { otherEnd } from "@biconnect/graph/kernel";
import type { Arena } from "./arena.js";
import { BypassTest } from "./bypass.js";
import { Draft } from "./draft.js";
import type { Goal } from "./goal.js";
import { type Skeleton, SkeletonTracer } from "./skeleton.js";

/**
 * Removes the chains that a valid network can do without, dearest first. Any smaller valid network inside it is some
 * ears short of it, and the last of those ears is a chain, so none is left when no chain can go.
 */
export class SpareRemover {
  work = 0;
  readonly #draft: Draft;
  readonly #tracer: SkeletonTracer;

  constructor(arena: Arena) {
    this.#draft = new Draft(arena);
    this.#tracer = new SkeletonTracer(this.#draft);
  }

  /** What is left of `edges`. */
  strip(edges: ArrayLike<number>, goal: Goal): number[] {
    this.#draft.load(edges);
    this.work += 6 * edges.length;
    while (this.#sweep(goal)) this.#draft.commit();
    return this.#draft.edges();
  }

  #sweep(goal: Goal): boolean {
    const draft = this.#draft;
    const { nodesFail, root } = draft.arena;
    const branch = draft.nodes.subarray(0, draft.size).find((node) => draft.degree[node] > 2);
    if (branch === undefined) return false;
    const skeleton = this.#tracer.trace([branch]);
    const { graph, nodes, weight } = skeleton;
    const test = new BypassTest(graph, (node) => nodesFail && nodes[node] !== root);
    const isWorthLosing = (chain: number): boolean => goal.allowsLoss(draft.weight, weight[chain], graph.cost[chain]);
    const chains = [...weight.keys()].filter(isWorthLosing).sort((a, b) => graph.cost[b] - graph.cost[a]);
    for (const chain of chains) {
      const from = nodes[graph.source[chain]];
      const to = nodes[graph.target[chain]];
      if (Math.min(draft.degree[from], draft.degree[to]) < (from === to ? 4 : 3)) continue;
      if (isWorthLosing(chain) && test.tryRemove(chain)) this.#remove(skeleton, chain);
    }
    this.work += 2 * draft.size + 20 * graph.edgeCount + test.work;
    return draft.journal.size > 0;
  }

  #remove({ graph, nodes, firstEdge }: Skeleton, chain: number): void {
    const draft = this.#draft;
    const whole = draft.arena.graph;
    const end = nodes[graph.target[chain]];
    let node = nodes[graph.source[chain]];
    for (let edge = firstEdge[chain]; ; edge = draft.linkEdge[whole.firstArc[node]]) {
      draft.toggle(edge);
      node = otherEnd(whole, edge, node);
      if (node === end) return;
    }
  }
}
