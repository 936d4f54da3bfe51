// The problem is to gather the terminals of a 2-connected graph into 2-connected clusters of weight k or more and of
// low density. This is the algorithm MergeClusters of Chekuri and Korula, §4. It merges clusters of similar weight
// along cycles of density at most α, one tier after another. The graph has no self-loops. If it is not 2-connected, the
// clusters are still valid, but the bounds of §4 do not hold.

import { type Cycle, type CycleFinder, findCycle, terminalsOf, weightedPart } from "@biconnect/cycles/kernel";
import { InputError } from "@biconnect/graph";
import { otherEnd, total } from "@biconnect/graph/kernel";
import { type Cluster, touchedBy } from "./cluster.js";
import { patchesOf } from "./patches.js";
import type { PruneProblem } from "./pruner.js";
import { buildTierGraph, type TierGraph } from "./tier-graph.js";
import { createTiers, type Tiers } from "./tiers.js";

/** One step of MergeClusters. */
export interface Merge<C = Cluster> {
  /** The new cluster. Its children are those that were merged. */
  readonly cluster: C;
  /** The density of the cycle, by the weight of the clusters of the current tier alone. At most `alpha`. */
  readonly density: number;
  /** The greatest density of a good cycle in this run. */
  readonly alpha: number;
}

/** What a run of MergeClusters calls. */
export interface MergeHooks {
  readonly cycleFinder?: CycleFinder;
  /** Watches each merge. */
  readonly onMerge?: (merge: Merge) => void;
}

/** The work of the default finder, in arcs scanned per edge. */
const FINDER_WORK_PER_EDGE = 100;

/** The clusters of one subgraph, and the loop that merges them. */
export class MergeClusters {
  readonly tiers: Tiers;
  /** The paper's α = 2·T·ρ, at which half of all weight ends in large clusters (Corollary 4.5). */
  readonly alpha: number;
  /** The roots of the merge forest, during a run and after it. */
  readonly clusters = new Set<Cluster>();
  readonly #problem: Omit<PruneProblem, "root">;
  readonly #hooks: MergeHooks;
  readonly #edges: number[];
  readonly #terminals: number[];
  /** Small clusters share no edge, so each edge has at most one. */
  readonly #smallWithEdge = new Map<number, Cluster>();
  /** The terminals that are still small clusters by themselves. */
  readonly #loneAt = new Map<number, Cluster>();

  constructor(problem: Omit<PruneProblem, "root">, hooks: MergeHooks = {}) {
    const { graph, weight, k } = problem;
    this.#problem = problem;
    this.#hooks = hooks;
    this.#edges = Array.from(problem.edges);
    this.#terminals = touchedBy(graph, this.#edges).filter((node) => weight[node] > 0);
    const weights = this.#terminals.map((node) => weight[node]);
    this.tiers = createTiers(k, weights);
    this.alpha = (2 * this.tiers.count * total(graph.cost, this.#edges)) / total(weights);
  }

  /** Starts afresh from lone terminals. Yields the work of each search for a cycle, so that the caller can stop it. */
  *run(alpha = this.alpha): Generator<number> {
    for (const collection of [this.clusters, this.#smallWithEdge, this.#loneAt]) collection.clear();
    for (const terminal of this.#terminals) this.#add([terminal], [], { iteration: -1, children: [], links: [] });
    for (let iteration = 0; iteration < this.tiers.count; iteration++) {
      const waiting = [...this.clusters].filter((cluster) => !cluster.isLarge && cluster.tier === iteration);
      if (waiting.length < 2) continue;
      const tier = buildTierGraph(this.#problem.graph, this.#edges, waiting);
      for (const patch of patchesOf(tier.graph)) {
        // Whether a good cycle exists cannot be tested. Lemma 4.4 needs only that the finder's is too dense.
        for (let isGood = true; isGood; yield FINDER_WORK_PER_EDGE * patch.length) {
          const cycle = this.#search(tier, patch);
          isGood = cycle !== undefined && cycle.density <= alpha;
          if (!cycle || !isGood) continue;
          const cluster = this.#merge(tier, cycle, iteration);
          this.#hooks.onMerge?.({ cluster, density: cycle.density, alpha });
        }
      }
    }
  }

  /** The finder's cycle in a patch, from which the dummy edges of merged clusters are gone. */
  #search({ graph, weight }: TierGraph, patch: number[]): Cycle | undefined {
    const live = patch.filter((edge) => edge < this.#edges.length || weight[graph.source[edge]] > 0);
    const part = weightedPart(graph, weight, live);
    if (terminalsOf(part.weight).length < 2) return undefined;
    const cycle = (this.#hooks.cycleFinder ?? findCycle)(part.graph, part.weight);
    if (!cycle) return undefined;
    const nodes = cycle.nodes.map((node) => part.nodes[node]);
    const edges = cycle.edges.map((edge) => part.edges[edge]);
    const isCycle =
      [edges.length, new Set(edges).size, new Set(nodes).size].every((size) => size === nodes.length) &&
      edges.every((edge, i) => [graph.source[edge], graph.target[edge]].includes(nodes[i])) &&
      edges.every((edge, i) => otherEnd(graph, edge, nodes[i]) === nodes[(i + 1) % nodes.length]);
    if (isCycle && nodes.filter((node) => weight[node] > 0).length >= 2) return { ...cycle, nodes, edges };
    throw new InputError("bad-option", "cycleFinder gave no simple cycle, in order, through two terminals or more.");
  }

  /** Merges the small clusters, of any tier, that have a terminal or an edge on the cycle. */
  #merge(tier: TierGraph, cycle: Cycle, iteration: number): Cluster {
    const standing = cycle.nodes.map((node) => tier.clusterAt.get(node) ?? this.#loneAt.get(node));
    // A cluster with a dummy terminal takes its place there, for only it can bridge that gap in the cycle.
    const placed = new Set(standing);
    const children: Cluster[] = [];
    const links: number[][] = [];
    const place = (child: Cluster): void => {
      children.push(child);
      links.push([]);
      placed.add(child);
    };
    const start = standing.findIndex((child) => child !== undefined);
    for (let step = 0; step < standing.length; step++) {
      const at = (start + step) % standing.length;
      const child = standing[at];
      if (child) place(child);
      if (cycle.edges[at] >= this.#edges.length) continue;
      const edge = this.#edges[cycle.edges[at]];
      const sharer = this.#smallWithEdge.get(edge);
      if (sharer && !placed.has(sharer)) place(sharer);
      links[links.length - 1].push(edge);
    }
    for (const child of children) this.#remove(child, tier);
    const edges = [...new Set([...links, ...children.map((child) => child.edges)].flat())];
    const terminals = children.flatMap((child) => child.terminals);
    return this.#add(terminals, edges, { iteration, children, links });
  }

  #add(terminals: number[], edges: number[], origin: Pick<Cluster, "iteration" | "children" | "links">): Cluster {
    const { graph, weight: nodeWeight, k } = this.#problem;
    const weight = total(nodeWeight, terminals);
    const tier = Math.max(this.tiers.of(weight), origin.iteration + 1);
    const cluster = { terminals, edges, cost: total(graph.cost, edges), weight, isLarge: weight >= k, tier, ...origin };
    this.clusters.add(cluster);
    if (cluster.isLarge) return cluster;
    if (edges.length === 0) this.#loneAt.set(terminals[0], cluster);
    for (const edge of edges) this.#smallWithEdge.set(edge, cluster);
    return cluster;
  }

  #remove(cluster: Cluster, tier: TierGraph): void {
    this.clusters.delete(cluster);
    this.#loneAt.delete(cluster.terminals[0]);
    for (const edge of cluster.edges) this.#smallWithEdge.delete(edge);
    const terminal = tier.terminalOf.get(cluster);
    if (terminal === undefined) return;
    tier.weight[terminal] = 0;
    tier.clusterAt.delete(terminal);
  }
}
