import type { ScaledInstance } from "../scaled-instance.js";
import type { MoatTree } from "./moat-tree.js";

/** For each cluster, the best choice of sites that has it as its apex, the least cluster that holds them all. */
export class Choices {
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
  /** The child that this last choice leaves out whole, or -1. */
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
    this.#openCost = value.slice();
    this.#openLeftOut = new Float64Array(size);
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

  /** 1 at the sites of the choice that has this apex. */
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
    const openCost = this.#openCost;
    const openLeftOut = this.#openLeftOut;
    for (let cluster = siteCount; cluster < size; cluster++) {
      let cost = openCost[left[cluster]] + openCost[right[cluster]];
      let leftOut = openLeftOut[left[cluster]] + openLeftOut[right[cluster]];
      this.cost[cluster] = cost;
      this.leftOut[cluster] = leftOut;
      this.#dropped[cluster] = -1;
      for (let side = 0; side < 2; side++) {
        const kept = (side === 0 ? left : right)[cluster];
        const dropped = (side === 0 ? right : left)[cluster];
        const without = openLeftOut[kept] + inside[dropped];
        if (this.#forced[dropped] > 0 || openCost[kept] + price * without >= cost + price * leftOut) continue;
        cost = openCost[kept];
        leftOut = without;
        this.#dropped[cluster] = dropped;
      }
      openCost[cluster] = cost + this.#value[cluster];
      openLeftOut[cluster] = leftOut;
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
