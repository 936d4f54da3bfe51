/**
 * Adds to a network what some sites lack under the separation: a spur to the nearest node that can be protected, and the
 * cheapest two routes apart from there, with the built edges free.
 */
import {
  dijkstra,
  findProtected,
  findRegions,
  findService,
  type Instance,
  longestWithin,
  PairFinder,
  Protection,
  type Proximity,
  type RoutePair,
  total,
  treePath,
  verificationWork,
  withinLimit,
} from "@biconnect/graph/kernel";
import type { Steps, WorkCounter } from "../driver/work-counter.js";

/** A unit of length is charged these multiples of its average cost in turn, until the routes meet the ring limit. */
const LENGTH_PRICES = [0.02, 0.08, 0.3, 1, 4];
/** Prices and verdicts are brought up to date whenever the number of mended sites has grown by this factor. */
const GROWTH = 1.3;

/** Mends the networks of one instance, which has a separation. */
export class Mender {
  readonly #instance: Instance;
  readonly #counter: WorkCounter;
  readonly #proximity: Proximity;
  /** Judges the nodes with every edge built. */
  readonly #protection: Protection;
  readonly #length: Float64Array;
  readonly #costPerLength: number;

  constructor(instance: Instance, counter: WorkCounter) {
    this.#instance = instance;
    this.#counter = counter;
    this.#protection = new Protection(instance);
    this.#proximity = this.#protection.finder.proximity;
    this.#length = instance.rules?.length as Float64Array;
    this.#costPerLength = (total(instance.graph.cost) || 1) / (total(this.#length) || 1);
  }

  /** `edges` with routes apart from the `sites` to the node `end`, which are mended in that order. Spurs end at nodes of `safe`. */
  *mend(
    edges: ArrayLike<number>,
    sites: readonly number[],
    end: number,
    safe = findCandidates(this.#instance, end),
  ): Steps<number[]> {
    const instance = this.#instance;
    const built = new Set(Array.from(edges));
    for (let [waiting, mended] = [sites, 0]; waiting.length > 0; ) {
      const batch = waiting.slice(0, Math.max(1, (GROWTH - 1) * mended));
      const finders: PairFinder[] = [];
      for (const site of batch) {
        for (const edge of this.#serve(site, safe, end, built, finders)) built.add(edge);
        if (this.#counter.spend(instance.graph.nodeCount)) yield;
      }
      mended += batch.length;
      waiting = waiting.slice(batch.length);
      if (waiting.length === 0) break;
      const { isServed, standIn } = findService(instance, [...built]);
      if ((standIn?.joint ?? instance.root) === end) waiting = waiting.filter((site) => !isServed[site]);
      this.#counter.spend(verificationWork(instance, built.size));
    }
    return [...built];
  }

  /** The edges that serve `site`, if any do. `finders` holds the finder that has been made for each price of length. */
  #serve(site: number, safe: Set<number>, end: number, built: Set<number>, finders: PairFinder[]): number[] {
    const { graph, rules } = this.#instance;
    const anchor = this.#protection.anchorOf(site, safe, end);
    if (anchor < 0) return [];
    const reach = longestWithin(rules?.maxSpur?.[site] ?? 0);
    const spur = treePath(graph, dijkstra(graph, [site], this.#length, reach), anchor);
    if (anchor === end) return spur;
    const routes = this.#cheapestPair(anchor, end, built, finders);
    return spur.concat(...routes, ...this.#detours(anchor, end, routes, built));
  }

  #cheapestPair(start: number, end: number, built: Set<number>, finders: PairFinder[]): RoutePair {
    const limit = this.#instance.rules?.maxRing ?? Infinity;
    for (const [index, price] of LENGTH_PRICES.entries()) {
      finders[index] ??= new PairFinder(this.#proximity, this.#prices(built, price));
      const finder = finders[index];
      const { work } = finder;
      const { routes } = finder.search(start, end);
      this.#counter.spend(finder.work - work);
      if (!routes) break;
      if (withinLimit(total(this.#length, routes[0].concat(routes[1])), limit)) return routes;
    }
    return this.#protection.findings.get(end)?.get(start)?.routes as RoutePair;
  }

  /** A third route around each risk group that lies on both of `routes`. */
  #detours(start: number, end: number, routes: RoutePair, built: Set<number>): number[][] {
    const { graph, rules } = this.#instance;
    const sides = routes.map((route) => new Set(route));
    const shared = rules?.risk?.groups.filter((group) => sides.every((side) => group.some((edge) => side.has(edge))));
    return (shared ?? []).map((group) => {
      const prices = this.#prices(built, LENGTH_PRICES[0]);
      for (const edge of group) prices[edge] = Infinity;
      this.#counter.spend(10 * graph.edgeCount);
      return treePath(graph, dijkstra(graph, [start], prices), end);
    });
  }

  #prices(built: Set<number>, priceOfLength: number): Float64Array {
    const cost = this.#instance.graph.cost.slice();
    for (const edge of built) cost[edge] = 0;
    return cost.map((own, edge) => own + priceOfLength * this.#costPerLength * this.#length[edge]);
  }
}

/** The nodes that every rule but the separation protects. With no hub, those of the regions that hold `end`. */
function findCandidates(instance: Instance, end: number): Set<number> {
  if (instance.root >= 0) return new Set(findProtected(instance));
  return new Set(findRegions(instance).flatMap(({ nodes }) => (nodes.includes(end) ? [...nodes] : [])));
}
