// This is Theorem 2.3 (theorem-2-3.ts) with more candidates of ours, of which the cheapest is kept. It prunes even a
// small subgraph, tries several values of α, and connects every stretch to the root. The problem, the preconditions and
// the bound are the same.

import { total } from "@biconnect/graph/kernel";
import { type Cluster, touchedBy } from "./cluster.js";
import { type BlockChain, RootConnector } from "./lemma-4-6.js";
import { type Merge, MergeClusters, type MergeHooks } from "./merge-clusters.js";
import type { PruneContext, PruneProblem } from "./pruner.js";
import { cheapestStretch, edgesOf, type Stretch, stretchesOf } from "./stretches.js";

/** The values of α to try, as fractions of the paper's. The bound rests on the first; the others can only help. */
const ALPHA_FRACTIONS = [1, 1 / 2, 1 / 4, 1 / 8];

/** After this much work on merging, no further α is tried. */
const MERGING_WORK = 2e8;

/** This much work goes to stretches that the bound does not need. On graphs of a few hundred nodes it covers them all. */
const STRETCH_WORK = 5e7;

/**
 * Theorem 2.3, and the default `Pruner`. Unless it is stopped, the edges cost at most `pruneFactor`·ρ·k + 2L. If H
 * holds the root, they never cost more than H.
 */
export async function pruneToQuota(problem: PruneProblem, context: PruneContext & MergeHooks = {}): Promise<number[]> {
  const best = new CheapestNetwork(problem);
  for (const work of candidates(problem, context, best)) {
    await context.pause?.();
    if (context.spend?.(work)) break;
  }
  return best.edges.sort((a, b) => a - b);
}

/** Offers `best` every candidate network. It often yields the work done, so that the caller can stop it. */
function* candidates(problem: PruneProblem, hooks: MergeHooks, best: CheapestNetwork): Generator<number> {
  const { graph, weight, k } = problem;
  const heavy = touchedBy(graph, Array.from(problem.edges)).filter((node) => weight[node] >= k);
  if (heavy.length > 0) best.offerNearest(heavy);
  // The paper keeps all of H when ℓ ≤ 8k·log k. That meets the bound, but is often far more than is needed.
  best.offerStretch(problem.edges);
  yield best.takeWork();

  const stretches: Stretch[] = [];
  let leastCharge = Infinity;
  let densest = 0;
  const onMerge = (merge: Merge): void => {
    hooks.onMerge?.(merge);
    densest = Math.max(densest, merge.density);
    if (!merge.cluster.isLarge) return;
    const own = stretchesOf(graph, weight, k, merge.cluster);
    for (const stretch of own) stretches.push(stretch);
    // The stretch of least charge meets the bound. Offered at once, it also serves a caller who stops early.
    const least = cheapestStretch(own);
    if (least.charge < leastCharge) best.offerStretch(edgesOf(least));
    leastCharge = Math.min(leastCharge, least.charge);
  };
  const merging = new MergeClusters(problem, { cycleFinder: hooks.cycleFinder, onMerge });
  let spent = 0;
  for (const fraction of ALPHA_FRACTIONS) {
    // If every cycle of the last run is still good, this one would repeat it.
    if (fraction < 1 && (densest <= fraction * merging.alpha || spent > MERGING_WORK)) continue;
    densest = 0;
    for (const work of merging.run(fraction * merging.alpha)) {
      spent += work;
      yield work + best.takeWork();
    }
  }
  yield* offerStretches(stretches, best);
}

/** Tries every stretch, in the order of their charge and distance from the root, unless they are too many. */
function* offerStretches(stretches: Stretch[], best: CheapestNetwork): Generator<number> {
  const distance = ({ children }: Cluster, index: number): number =>
    best.connector.pairCost[children[index % children.length].terminals[0]];
  const estimate = ({ cluster, first, count, charge }: Stretch): number =>
    charge + Math.max(distance(cluster, first), distance(cluster, first + count - 1));
  let spent = 0;
  for (const stretch of stretches.sort((a, b) => estimate(a) - estimate(b))) {
    best.offerStretch(edgesOf(stretch));
    const work = best.takeWork();
    yield work;
    spent += work;
    if (spent > STRETCH_WORK) return;
  }
}

/** The cheapest network so far. */
class CheapestNetwork {
  edges: number[] = [];
  readonly connector: RootConnector;
  #cost = Infinity;
  readonly #edgeCost: Float64Array;

  constructor(problem: PruneProblem) {
    this.connector = new RootConnector(problem);
    this.#edgeCost = problem.graph.cost;
  }

  offerStretch(edges: ArrayLike<number>): void {
    this.#offer(this.connector.toChain(edges));
  }

  /** Offers the cheapest cycle through the root and one of `terminals`. */
  offerNearest(terminals: number[]): void {
    this.#offer(this.connector.nearestOf(terminals));
  }

  /** The work done since the last call. */
  takeWork(): number {
    const { work } = this.connector;
    this.connector.work = 0;
    return work;
  }

  #offer(chain: BlockChain): void {
    if (total(this.#edgeCost, chain.edges) >= this.#cost) return;
    const edges = this.connector.connect(chain);
    const cost = total(this.#edgeCost, edges);
    if (cost < this.#cost) [this.edges, this.#cost] = [edges, cost];
  }
}
