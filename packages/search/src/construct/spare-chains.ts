/**
 * Removes the chains that a valid network can do without, dearest first. Any smaller valid network inside it is some
 * ears short of it, and the last of those ears is a chain, so none is left when no chain can go.
 *
 * A chain is a path whose inner nodes have two edges each. The network must be survivable.
 */
import { total } from "@biconnect/graph/kernel";
import { ROUNDING, type Scoring } from "../driver/scoring.js";
import { RouteJudge } from "../protection/route-judge.js";
import type { SearchGraph } from "../state/search-graph.js";
import { removeChain, SkeletonTracer } from "../state/skeleton.js";
import { WorkingNetwork } from "../state/working-network.js";
import { BypassTest } from "./bypass-test.js";

/** Removes spare chains from networks of one search graph. */
export class SpareRemover {
  /** The work of the last call. */
  work = 0;
  readonly #scoring: Scoring;
  readonly #network: WorkingNetwork;
  readonly #tracer: SkeletonTracer;
  readonly #judge: RouteJudge;
  #openingWeight = 0;

  constructor(searchGraph: SearchGraph, scoring: Scoring) {
    this.#scoring = scoring;
    this.#network = new WorkingNetwork(searchGraph);
    this.#tracer = new SkeletonTracer(this.#network);
    this.#judge = new RouteJudge(this.#network);
  }

  /** What is left of `edges`. A complete job can take quadratic time, so the tests share about `effort` steps. */
  strip(edges: ArrayLike<number>, effort: number): number[] {
    this.#network.load(edges);
    this.#openingWeight = this.#network.weight;
    this.work = 10 * edges.length;
    while (this.work < effort && this.#sweep(effort));
    return this.#network.edges();
  }

  /** Tries each chain once, and tells whether any was removed. */
  #sweep(effort: number): boolean {
    const scoring = this.#scoring;
    let removed = false;
    const network = this.#network;
    const { nodesFail, root } = network.searchGraph;
    const branch = network.nodes.subarray(0, network.size).find((node) => network.degree[node] > 2);
    if (branch === undefined) return false;
    const skeleton = this.#tracer.trace([branch]);
    const { graph, nodes, weight } = skeleton;
    const test = new BypassTest(graph, (node) => nodesFail && nodes[node] !== root);
    const isWorthLosing = (chain: number): boolean =>
      scoring.allowsLoss(network.weight, weight[chain], graph.cost[chain]);
    const chains = [...weight.keys()].filter(isWorthLosing).sort((a, b) => graph.cost[b] - graph.cost[a]);
    for (const [index, chain] of chains.entries()) {
      const from = nodes[graph.source[chain]];
      const to = nodes[graph.target[chain]];
      if (Math.min(network.degree[from], network.degree[to]) < (from === to ? 4 : 3)) continue;
      const share = (4 * (effort - this.work - test.work)) / (chains.length - index);
      if (!isWorthLosing(chain) || !test.tryRemove(chain, share)) continue;
      removeChain(network, skeleton, chain);
      if ((weight[chain] > 0 && this.#missesQuota()) || !this.#judge.approves()) {
        network.rollBack();
        test.removed[chain] = 0;
      } else removed = true;
      network.commit();
      this.work += this.#judge.takeWork();
      if (this.work > effort) break;
    }
    this.work += 2 * network.size + 20 * graph.edgeCount + test.work;
    return removed;
  }

  /** Whether the network misses its quota. A close case is summed afresh, in the way of the verifier. */
  #missesQuota(): boolean {
    const { searchGraph, nodes, size, weight } = this.#network;
    const { objective } = this.#scoring;
    if (objective.kind !== "quota" || weight > objective.quota + ROUNDING * this.#openingWeight) return false;
    return total(searchGraph.fullWeight, nodes.subarray(0, size)) < objective.quota;
  }
}
