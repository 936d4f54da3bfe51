// The problem is to cut a 2-connected subgraph H down to weight k, with every node 2-connected to the root. This is
// Theorem 2.3 and §4 of Chekuri and Korula. H has ℓ terminals, of least weight w and total weight W ≥ k, and density
// ρ = cost(H) / W. Each of them has two disjoint paths to the root that cost at most L together. The result costs at most
//
//     8·T·ρ·k + 2L,   where T = max(1, ⌈log₂ min(k / w, 2ℓ)⌉).
//
// A terminal of weight k or more is an answer by itself, for L. If W ≤ 8Tk, all of H is within the bound. Otherwise
// MergeClusters with α = 2Tρ leaves at most W / 2T behind in each tier (Lemma 4.4), and so W / 2 or more in large
// clusters (Corollary 4.5). Their final cycles cost α per unit of weight (Lemma 4.8), and their penultimate clusters
// T·cost(H) in all (Lemma 4.9). One of them therefore has δ ≤ 4Tρ (Theorem 4.10), and Lemma 4.6 gives 2δk + 2L.

import { findCycleByEars } from "@biconnect/cycles/kernel";
import { total } from "@biconnect/graph/kernel";
import { type Cluster, touchedBy } from "./cluster.js";
import { RootConnector } from "./lemma-4-6.js";
import { MergeClusters } from "./merge-clusters.js";
import type { PruneContext, PruneProblem } from "./pruner.js";
import { cheapestStretch, edgesOf, stretchesOf } from "./stretches.js";
import { tierCount } from "./tiers.js";

/**
 * The C in the bound C·ρ·k + 2L on the cost of `pruneToQuota`: 8·max(1, ⌈log₂ min(k / lightest, 2ℓ)⌉), which is
 * 8⌈log₂ k⌉ for unit weights. It never falls as k or ℓ grows or as `lightest` shrinks, so bounds on them will do.
 */
export function pruneFactor(k: number, lightest = 1, terminalCount = Infinity): number {
  return 8 * tierCount(k, lightest, terminalCount);
}

/** The `Pruner` of the paper, which makes one network and compares it with no other. If stopped, it keeps all of H. */
export async function pruneAsPublished(problem: PruneProblem, context: PruneContext = {}): Promise<number[]> {
  const { graph, weight, k } = problem;
  const connector = new RootConnector(problem, { boughtAreFree: false });
  const connect = (edges: ArrayLike<number>): number[] => connector.connect(connector.toChain(edges));
  const terminals = touchedBy(graph, Array.from(problem.edges)).filter((node) => weight[node] > 0);

  // A terminal of weight k is a large cluster before any merge. At k = 1 all are, and the paper has no tiers.
  const heavy = terminals.filter((node) => weight[node] >= k);
  if (heavy.length > 0) return connector.connect(connector.nearestOf(heavy));

  const merging = new MergeClusters(problem, { cycleFinder: context.cycleFinder ?? findCycleByEars });
  if (total(weight, terminals) <= 8 * merging.tiers.count * k) return connect(problem.edges);
  for (const work of merging.run()) {
    await context.pause?.();
    if (context.spend?.(work)) return connect(problem.edges);
  }

  // This is the δ of Lemma 4.6. It counts an edge twice if it is both on the cluster's cycle and in a child.
  const density = ({ children, links, weight }: Cluster): number =>
    (total(children.map((child) => child.cost)) + total(graph.cost, links.flat())) / weight;
  const [large] = [...merging.clusters].filter((cluster) => cluster.isLarge).sort((a, b) => density(a) - density(b));
  return connect(large ? edgesOf(cheapestStretch(stretchesOf(graph, weight, k, large))) : problem.edges);
}
