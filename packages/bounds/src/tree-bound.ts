import type { MoatTree } from "./moat-tree.js";
import type { Terrain } from "./terrain.js";

/** A bound on the score of every network that serves a site, within the terrain. */
export interface TreeBound {
  readonly bound: number;
  /** The price of a unit of weight at which the search for the best one ended. */
  readonly price: number;
  /** Whether a price above the first that was tried would have been better. */
  readonly underpriced: boolean;
}

const ROUNDS = 14;
const LARGEST_SUM = 1e305;

/**
 * Solves the problem on the tree of moats, where a choice of sites costs the value of every moat that separates it.
 *
 * The *apex* of a choice is the least cluster that holds it. For each apex, dynamic programming finds the least cost
 * plus priced weight left out. A quota or a budget is relaxed by that price, and each apex keeps its own best price:
 * so a cluster too light for the quota proves nothing against the bound, as it would in a linear program.
 */
export function treeBound(terrain: Terrain, tree: MoatTree, value: Float64Array, firstPrice: number): TreeBound {
  const { objective } = terrain.instance;
  const choices = new Choices(terrain, tree, value);
  const { inside, outside, cost, leftOut } = choices;
  // Sums of at most `tree.size` terms, none negative, are off by less than this fraction.
  const error = 4 * Number.EPSILON * (tree.size + 4);
  const quota = objective.kind === "quota" ? objective.quota : 0;
  const apexes = choices.apexes(quota * (1 - error));
  const scoreOf = (apex: number, price: number): number => {
    const priced = (cost[apex] + price * leftOut[apex]) * (1 - error);
    const weight = inside[apex] * (1 + error);
    if (objective.kind === "quota") return priced - price * (weight - quota * (1 - error));
    if (objective.kind === "prize") return priced + outside[apex] * (1 - error);
    const excess = priced - objective.budget * (1 + error);
    return price > 0 ? excess / price - weight : excess > 0 ? Infinity : -weight;
  };

  const best = new Float64Array(tree.size).fill(-Infinity);
  /** Tries a price, and returns the apex that then has the least bound. */
  const attempt = (price: number): number => {
    choices.choose(price);
    let weakest = apexes[0];
    for (const apex of apexes) {
      const score = scoreOf(apex, price);
      if (score > best[apex]) best[apex] = score;
      if (best[apex] < best[weakest]) weakest = apex;
    }
    return weakest;
  };
  if (objective.kind === "prize") return { bound: best[attempt(1)], price: 1, underpriced: false };

  let weakest = attempt(0);
  let price = firstPrice;
  let factor = 4;
  const rises: boolean[] = [];
  while (rises.length < ROUNDS && price * inside[tree.size - 1] < LARGEST_SUM) {
    weakest = attempt(price);
    const rise =
      objective.kind === "quota" ? inside[weakest] - leftOut[weakest] < quota : cost[weakest] <= objective.budget;
    rises.push(rise);
    if (rises.includes(!rise)) factor = Math.sqrt(factor);
    price *= rise ? factor : 1 / factor;
  }
  return { bound: best[weakest], price, underpriced: rises[0] === true };
}

/** For each cluster, the best choice of sites that has it as its apex. */
class Choices {
  /** The weight within each cluster, and beyond it. */
  readonly inside: Float64Array;
  readonly outside: Float64Array;
  /** What the choice costs, and the weight within the cluster that it leaves out. */
  readonly cost: Float64Array;
  readonly leftOut: Float64Array;
  readonly #tree: MoatTree;
  readonly #value: Float64Array;
  readonly #forced: Int32Array;
  /** The same two for the best choice, not empty, that goes on to sites beyond the cluster. */
  readonly #openCost: Float64Array;
  readonly #openLeftOut: Float64Array;

  constructor(terrain: Terrain, tree: MoatTree, value: Float64Array) {
    const { size, siteCount, left, right } = tree;
    this.#tree = tree;
    this.#value = value;
    this.inside = new Float64Array(size);
    this.outside = new Float64Array(size);
    this.cost = new Float64Array(size);
    this.leftOut = new Float64Array(size);
    this.#forced = new Int32Array(size);
    this.#openCost = value.slice();
    this.#openLeftOut = new Float64Array(size);
    this.inside.set(terrain.weight);
    this.#forced.set(terrain.forced);
    for (let site = 0; site < siteCount; site++) this.cost[site] = twoCheapestEdges(terrain, site);
    for (let cluster = siteCount; cluster < size; cluster++) {
      this.inside[cluster] = this.inside[left[cluster]] + this.inside[right[cluster]];
      this.#forced[cluster] = this.#forced[left[cluster]] + this.#forced[right[cluster]];
    }
    for (let cluster = size - 1; cluster >= siteCount; cluster--) {
      this.outside[left[cluster]] = this.outside[cluster] + this.inside[right[cluster]];
      this.outside[right[cluster]] = this.outside[cluster] + this.inside[left[cluster]];
    }
  }

  /** The clusters that hold every forced site and at least this weight. */
  apexes(weight: number): number[] {
    const forced = this.#forced;
    const found: number[] = [];
    for (let cluster = 0; cluster < forced.length; cluster++) {
      if (forced[cluster] === forced[forced.length - 1] && this.inside[cluster] >= weight) found.push(cluster);
    }
    return found;
  }

  choose(price: number): void {
    const { size, siteCount, left, right } = this.#tree;
    const { inside } = this;
    const openCost = this.#openCost;
    const openLeftOut = this.#openLeftOut;
    for (let cluster = siteCount; cluster < size; cluster++) {
      let cost = openCost[left[cluster]] + openCost[right[cluster]];
      let leftOut = openLeftOut[left[cluster]] + openLeftOut[right[cluster]];
      this.cost[cluster] = cost;
      this.leftOut[cluster] = leftOut;
      for (let side = 0; side < 2; side++) {
        const kept = (side === 0 ? left : right)[cluster];
        const dropped = (side === 0 ? right : left)[cluster];
        const without = openLeftOut[kept] + inside[dropped];
        if (this.#forced[dropped] > 0 || openCost[kept] + price * without >= cost + price * leftOut) continue;
        cost = openCost[kept];
        leftOut = without;
      }
      openCost[cluster] = cost + this.#value[cluster];
      openLeftOut[cluster] = leftOut;
    }
  }
}

/** What a network costs at least if it serves this site alone, and so crosses no moat. */
function twoCheapestEdges({ instance: { graph }, sites }: Terrain, site: number): number {
  let least = Infinity;
  let second = Infinity;
  for (let arc = graph.firstArc[sites[site]]; arc < graph.firstArc[sites[site] + 1]; arc++) {
    const cost = graph.cost[graph.arcEdge[arc]];
    second = Math.min(second, Math.max(least, cost));
    least = Math.min(least, cost);
  }
  return least + second;
}
