import type { ScaledInstance } from "../scaled-instance.js";
import type { MoatTree } from "./moat-tree.js";

/**
 * Dynamic programming over the tree of clusters. A *choice* is a set of sites to serve, and costs the value of each
 * moat that has chosen sites on both sides. Its *apex* is the smallest cluster that holds all of it. For each cluster,
 * this finds the choice with that apex for which the cost, plus a price for the weight left out, is least.
 */
export class SiteChoices {
  /** The weight of the sites within each cluster. */
  readonly inside: Float64Array;
  /** The weight of all other sites. */
  readonly outside: Float64Array;
  /** For each cluster, the cost of the best choice that has it as its apex. */
  readonly cost: Float64Array;
  /** The weight within the cluster that this choice leaves out. */
  readonly leftOut: Float64Array;
  readonly #tree: MoatTree;
  readonly #value: Float64Array;
  /** The number of sites in each cluster that every answer serves. */
  readonly #forced: Int32Array;
  /**
   * For each cluster, the cost of its best sites when they are part of a larger choice. Since sites outside are chosen
   * too, the cluster's own moat is paid for, and the sites may all lie in one child. There is at least one.
   */
  readonly #costAsPart: Float64Array;
  /** The weight within the cluster that those sites leave out. */
  readonly #leftOutAsPart: Float64Array;
  /** The child of the cluster that has none of those sites, or -1 if both have some. */
  readonly #dropped: Int32Array;

  constructor(scaled: ScaledInstance, tree: MoatTree, value: Float64Array) {
    const { size, siteCount, left, right } = tree;
    this.#tree = tree;
    this.#value = value;
    this.inside = new Float64Array(size);
    this.outside = new Float64Array(size);
    this.cost = new Float64Array(size);
    this.leftOut = new Float64Array(size);
    this.#forced = new Int32Array(size);
    this.#costAsPart = value.slice();
    this.#leftOutAsPart = new Float64Array(size);
    this.#dropped = new Int32Array(size);
    this.inside.set(scaled.weight);
    this.#forced.set(scaled.forced);
    for (let site = 0; site < siteCount; site++) this.cost[site] = twoCheapestEdges(scaled, site);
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

  /** Marks with 1 the sites of the best choice that has this apex. */
  sitesOf(apex: number): Uint8Array {
    const { size, siteCount, left, right } = this.#tree;
    const isChosen = new Uint8Array(size);
    isChosen[apex] = 1;
    for (let cluster = apex; cluster >= siteCount; cluster--) {
      if (!isChosen[cluster]) continue;
      isChosen[left[cluster]] = isChosen[right[cluster]] = 1;
      if (cluster !== apex && this.#dropped[cluster] >= 0) isChosen[this.#dropped[cluster]] = 0;
    }
    return isChosen.slice(0, siteCount);
  }

  /** Makes the best choices at this price of weight. */
  choose(price: number): void {
    const { size, siteCount, left, right } = this.#tree;
    const { inside } = this;
    const costAsPart = this.#costAsPart;
    const leftOutAsPart = this.#leftOutAsPart;
    for (let cluster = siteCount; cluster < size; cluster++) {
      // A choice with this apex has sites in both children. As a part of a larger one, it may do without either.
      let cost = costAsPart[left[cluster]] + costAsPart[right[cluster]];
      let leftOut = leftOutAsPart[left[cluster]] + leftOutAsPart[right[cluster]];
      this.cost[cluster] = cost;
      this.leftOut[cluster] = leftOut;
      this.#dropped[cluster] = -1;
      for (let side = 0; side < 2; side++) {
        const kept = (side === 0 ? left : right)[cluster];
        const dropped = (side === 0 ? right : left)[cluster];
        const without = leftOutAsPart[kept] + inside[dropped];
        if (this.#forced[dropped] > 0 || costAsPart[kept] + price * without >= cost + price * leftOut) continue;
        cost = costAsPart[kept];
        leftOut = without;
        this.#dropped[cluster] = dropped;
      }
      costAsPart[cluster] = cost + this.#value[cluster];
      leftOutAsPart[cluster] = leftOut;
    }
  }
}

/** What a network costs at least if it serves this site alone, and so crosses no moat. */
function twoCheapestEdges({ instance: { graph }, sites }: ScaledInstance, site: number): number {
  let least = Infinity;
  let second = Infinity;
  for (let arc = graph.firstArc[sites[site]]; arc < graph.firstArc[sites[site] + 1]; arc++) {
    const cost = graph.cost[graph.arcEdge[arc]];
    second = Math.min(second, Math.max(least, cost));
    least = Math.min(least, cost);
  }
  return least + second;
}
