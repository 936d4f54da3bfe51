import type { AnyPair } from "@biconnect/graph";
import { type Instance, isSite, total } from "@biconnect/graph/kernel";
import { Places } from "./places.js";
import { tourBound } from "./tour-bound.js";

/** A bound is lowered by this fraction, since its distances are not rounded as the costs of the links were. */
const ROUNDING = 1e-12;

/** Bounds the answers to questions about points of which any two may be linked. It never looks at a graph's edges. */
export class AnyPairBound {
  readonly #places: Places;
  readonly #points: readonly (readonly [number, number])[];
  readonly #rule: AnyPair;
  readonly #isLate: () => boolean;
  /** For each point, the least costs of its cheapest link and of its second cheapest. */
  readonly #cheapest: number[][];
  readonly #tours = new Map<string, number>();

  /** There are three `points` or more, in the order of the nodes of the instances that will be bounded. */
  constructor(points: readonly (readonly [number, number])[], rule: AnyPair, isLate: () => boolean) {
    this.#places = new Places(points, rule.isGeographic);
    this.#points = points;
    this.#rule = rule;
    this.#isLate = isLate;
    this.#cheapest = this.#places
      .nearest(2)
      .map((others, point) => others.map((other) => this.leastCost(point, other)));
  }

  /** The least that the link between two points costs. */
  leastCost(a: number, b: number): number {
    const { scale, offset } = this.#rule;
    return Math.max(0, (1 - ROUNDING) * scale * this.#places.distance(a, b) + offset);
  }

  /** A bound on the score of every answer to `instance`. Infinity says that there is none. */
  score(instance: Instance): number {
    const { objective, weight, required } = instance;
    const sites = [...this.#points.keys()].filter((node) => isSite(instance, node));
    const wantsAll = objective.kind === "quota" && objective.quota === total(weight);
    const certain = sites.filter((site) => wantsAll || required[site]);
    const optional = sites.filter((site) => !wantsAll && !required[site]);
    // Each link is paid half by each end. A protected site has two links, and a site on a spur has one.
    const share = (site: number): number => total(this.#cheapest[site].slice(0, maySpur(instance, site) ? 1 : 2)) * 0.5;
    const paid = total(certain.map(share));
    const leastCost = Math.max(paid, this.#ringThrough(instance, certain));
    if (objective.kind === "prize") {
      return Math.max(leastCost, paid + total(optional.map((site) => Math.min(weight[site], share(site)))));
    }
    const bargains = optional.map((site) => [share(site), weight[site]]).sort((a, b) => a[0] * b[1] - b[0] * a[1]);
    const served = total(weight, certain);
    if (objective.kind === "budget") {
      return leastCost > objective.budget ? Infinity : -served - exchange(bargains, objective.budget - paid);
    }
    if (objective.quota > total(weight)) return Infinity;
    const wanted = bargains.map((bargain) => bargain.toReversed());
    return Math.max(leastCost, paid + exchange(wanted, objective.quota - served));
  }

  /** A bound on the cost of a network that protects all of `sites`. Several hubs need not be joined, so they get none. */
  #ringThrough(instance: Instance, sites: number[]): number {
    const { root, rules } = instance;
    if (rules?.hubs || rules?.dualHoming) return 0;
    const nodes = [...new Set([...sites.filter((site) => !maySpur(instance, site)), ...(root < 0 ? [] : [root])])];
    const { isGeographic, scale, offset } = this.#rule;
    const places = (): Places =>
      new Places(
        nodes.map((node) => this.#points[node]),
        isGeographic,
      );
    const length = this.#tours.get(nodes.join()) ?? tourBound(places(), this.#isLate);
    this.#tours.set(nodes.join(), length);
    // A 2-edge-connected network with no spare link has fewer than two links for each node.
    return (1 - ROUNDING) * scale * length + Math.min(offset, 0) * 2 * this.#points.length;
  }
}

function maySpur({ rules }: Instance, site: number): boolean {
  return (rules?.maxSpur?.[site] ?? -1) >= 0;
}

/**
 * The most that `amount` buys, as in the fractional knapsack problem. Each offer is a price and what it buys. They are
 * taken in their order, and the last one in part.
 */
function exchange(offers: number[][], amount: number): number {
  let [left, sum] = [Math.max(0, amount), 0];
  for (const [given, got] of offers) {
    if (given > left) return sum + (got * left) / given;
    left -= given;
    sum += got;
  }
  return sum;
}
