import { otherEnd, total } from "@biconnect/graph/kernel";
import type { Arena } from "./arena.js";
import { BypassTest } from "./bypass.js";
import { Draft } from "./draft.js";
import { type Goal, ROUNDING } from "./goal.js";
import { type Skeleton, SkeletonTracer } from "./skeleton.js";

/**
 * Removes the chains that a valid network can do without, dearest first. Any smaller valid network inside it is some
 * ears short of it, and the last of those ears is a chain, so none is left when no chain can go.
 */
export class SpareRemover {
  /** Of the last call. */
  work = 0;
  readonly #goal: Goal;
  readonly #draft: Draft;
  readonly #tracer: SkeletonTracer;
  #openingWeight = 0;

  constructor(arena: Arena, goal: Goal) {
    this.#goal = goal;
    this.#draft = new Draft(arena);
    this.#tracer = new SkeletonTracer(this.#draft);
  }

  /** What is left of `edges`. A complete job can take quadratic time, so the tests share about `effort` steps. */
  strip(edges: ArrayLike<number>, effort: number): number[] {
    this.#draft.load(edges);
    this.#openingWeight = this.#draft.weight;
    this.work = 10 * edges.length;
    while (this.work < effort && this.#sweep(effort));
    return this.#draft.edges();
  }

  /** True if it removed something. */
  #sweep(effort: number): boolean {
    const goal = this.#goal;
    let removed = false;
    const draft = this.#draft;
    const { nodesFail, root } = draft.arena;
    const branch = draft.nodes.subarray(0, draft.size).find((node) => draft.degree[node] > 2);
    if (branch === undefined) return false;
    const skeleton = this.#tracer.trace([branch]);
    const { graph, nodes, weight } = skeleton;
    const test = new BypassTest(graph, (node) => nodesFail && nodes[node] !== root);
    const isWorthLosing = (chain: number): boolean => goal.allowsLoss(draft.weight, weight[chain], graph.cost[chain]);
    const chains = [...weight.keys()].filter(isWorthLosing).sort((a, b) => graph.cost[b] - graph.cost[a]);
    for (const [index, chain] of chains.entries()) {
      const from = nodes[graph.source[chain]];
      const to = nodes[graph.target[chain]];
      if (Math.min(draft.degree[from], draft.degree[to]) < (from === to ? 4 : 3)) continue;
      const share = (4 * (effort - this.work - test.work)) / (chains.length - index);
      if (!isWorthLosing(chain) || !test.tryRemove(chain, share)) continue;
      this.#remove(skeleton, chain);
      if (weight[chain] > 0 && this.#missesQuota()) {
        draft.rollBack();
        test.removed[chain] = 0;
      } else removed = true;
      draft.commit();
    }
    this.work += 2 * draft.size + 20 * graph.edgeCount + test.work;
    return removed;
  }

  /** By the verifier's own sum, where it is close. */
  #missesQuota(): boolean {
    const { arena, nodes, size, weight } = this.#draft;
    const { objective } = this.#goal;
    if (objective.kind !== "quota" || weight > objective.quota + ROUNDING * this.#openingWeight) return false;
    return total(arena.fullWeight, nodes.subarray(0, size)) < objective.quota;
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
