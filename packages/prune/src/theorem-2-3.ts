import { total } from "@biconnect/graph/kernel";
import { type Cluster, touchedBy } from "./cluster.js";
import { type Chain, RootConnector } from "./lemma-4-6.js";
import { type Merge, MergeClusters, type MergeHooks } from "./merge-clusters.js";
import type { PruneContext, PruneProblem } from "./pruner.js";
import { edgesOf, type Stretch, stretchesOf } from "./stretches.js";
import { tierCount } from "./tiers.js";

/** The values of α to try, as fractions of the paper's. The bound rests on the first; the others can only help. */
const ALPHA_FRACTIONS = [1, 1 / 2, 1 / 4, 1 / 8];

/** After this much work on merging, no further α is tried. */
const MERGING_WORK = 2e8;

/** The work on stretches that the bound does not need. On graphs of a few hundred nodes it covers them all. */
const STRETCH_WORK = 5e7;

/**
 * The C in the bound C·ρ·k + 2L on the cost of `pruneToQuota`: 8·max(1, ⌈log₂ min(k / lightest, 2ℓ)⌉), which is
 * 8⌈log₂ k⌉ for unit weights. It never falls as k or ℓ grows or as `lightest` shrinks, so bounds on them will do.
 */
export function pruneFactor(k: number, lightest = 1, terminalCount = Infinity): number {
  return 8 * tierCount(k, lightest, terminalCount);
}

/**
 * Theorem 2.3, and the default `Pruner`. Unless it is stopped, the edges cost at most
 *
 *     8·T·ρ·k + 2L,   where T = max(1, ⌈log₂ min(k / lightest, 2ℓ)⌉) and 8·T is `pruneFactor(k, lightest, ℓ)`.
 *
 * H has ℓ terminals, of least weight `lightest` and total weight W, and density ρ = cost(H) / W. Each of them has two
 * disjoint paths to the root that cost at most L together. If H holds the root, the edges never cost more than H.
 *
 * A terminal of weight k or more is an answer by itself, for L. If W < 2Tk, all of H costs less than 2Tρk. Otherwise
 * MergeClusters with α = 2Tρ leaves at most W / 2T behind in each tier (Lemma 4.4), and so W / 2 or more in large
 * clusters (Corollary 4.5). Their final cycles cost α per unit of weight (Lemma 4.8), and their penultimate clusters
 * T·cost(H) in all (Lemma 4.9). One of them therefore has δ ≤ 4Tρ (Theorem 4.10), and Lemma 4.6 gives 2δk + 2L.
 */
export async function pruneToQuota(problem: PruneProblem, context: PruneContext & MergeHooks = {}): Promise<number[]> {
  const best = new Cheapest(problem);
  for (const work of candidates(problem, context, best)) {
    await context.pause?.();
    if (context.spend?.(work)) break;
  }
  return best.edges.sort((a, b) => a - b);
}

/** Offers `best` every network that the theorem considers. Yields the work done, often. */
function* candidates(problem: PruneProblem, hooks: MergeHooks, best: Cheapest): Generator<number> {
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
    const least = own.reduce((a, b) => (b.charge < a.charge ? b : a));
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
  yield* offerByPromise(stretches, best);
}

/** Tries every stretch, in the order of their charge and distance from the root, unless they are too many. */
function* offerByPromise(stretches: Stretch[], best: Cheapest): Generator<number> {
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
class Cheapest {
  edges: number[] = [];
  readonly connector: RootConnector;
  #cost = Infinity;
  readonly #edgeCost: Float64Array;

  constructor(problem: PruneProblem) {
    this.connector = new RootConnector(problem);
    this.#edgeCost = problem.graph.cost;
  }

  offerStretch(edges: ArrayLike<number>): void {
    this.#offer(this.connector.trim(edges));
  }

  /** Offers the cheapest cycle through the root and one of `terminals`. */
  offerNearest(terminals: number[]): void {
    const { pairCost } = this.connector;
    this.#offer({ edges: [], ends: [terminals.reduce((a, b) => (pairCost[b] < pairCost[a] ? b : a))] });
  }

  /** The work done since the last call. */
  takeWork(): number {
    const { work } = this.connector;
    this.connector.work = 0;
    return work;
  }

  #offer(chain: Chain): void {
    if (total(this.#edgeCost, chain.edges) >= this.#cost) return;
    const edges = this.connector.connect(chain);
    const cost = total(this.#edgeCost, edges);
    if (cost < this.#cost) [this.edges, this.#cost] = [edges, cost];
  }
}
