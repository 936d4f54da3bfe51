/**
 * Makes a network that was designed without the separation keep to it. Each site that it fails to serve gets the
 * cheapest two routes apart, with the built edges free. What has then become spare is removed.
 */
import {
  Clashes,
  dijkstra,
  endOfWalk,
  findChains,
  findProtected,
  findRegions,
  findService,
  type Instance,
  isSite,
  listStandIns,
  longestWithin,
  PairFinder,
  Protection,
  Proximity,
  pairKey,
  pairsFromSource,
  type RoutePair,
  restrict,
  type StandIn,
  total,
  treePath,
  verificationWork,
  withinLimit,
  withoutDeadEnds,
} from "@biconnect/graph/kernel";
import type { Steps, WorkCounter } from "../driver/work-counter.js";

/** Under a ring limit, a unit of length is charged these multiples of its average cost in turn. */
const LENGTH_PRICES = [0, 0.25, 1, 4];

/** Judges and mends the networks of one instance, which has a separation. `relaxed` is the same without it. */
export class Repair {
  readonly #instance: Instance;
  readonly #relaxed: Instance;
  readonly #counter: WorkCounter;
  readonly #proximity: Proximity;
  /** Judges the nodes with every edge built. */
  readonly #protection: Protection;

  constructor(instance: Instance, relaxed: Instance, counter: WorkCounter) {
    this.#instance = instance;
    this.#relaxed = relaxed;
    this.#counter = counter;
    this.#proximity = new Proximity(instance);
    this.#protection = new Protection(instance);
  }

  /** The sites that `edges` would serve but for the separation, and the site that stands in for a hub there. */
  findLost(edges: ArrayLike<number>): { lost: number[]; standIn?: StandIn } {
    const { isServed, standIn } = findService(this.#instance, edges);
    const wanted = findService(this.#relaxed, edges).isServed;
    const lost = [...wanted.keys()].filter((node) => wanted[node] && !isServed[node] && isSite(this.#instance, node));
    this.#counter.spend(verificationWork(this.#instance, edges.length));
    return { lost, standIn };
  }

  /** The pairs of edges that clash on the shortest routes of the sites `lost`, within the network `edges`. */
  findClashes(edges: ArrayLike<number>, lost: number[], standIn: StandIn | undefined): [number, number][] {
    const { graph, root, connectivity, rules } = this.#instance;
    const end = standIn?.joint ?? root;
    if (end < 0) return [];
    const length = new Float64Array(graph.edgeCount).fill(Infinity);
    for (const edge of Array.from(edges)) length[edge] = rules?.length[edge] ?? 0;
    const pairs = pairsFromSource(graph, end, connectivity, length);
    const ends = [...pairs.cost.keys()].filter(
      (node) => pairs.cost[node] < Infinity && !this.#relaxed.rules?.blocked?.[node],
    );
    const spurs = dijkstra(graph, ends, length);
    const found = new Map<number, [number, number]>();
    for (const site of lost) {
      const start = endOfWalk(graph, site, treePath(graph, spurs, site).reverse());
      const [first, second] = pairs.paths(start).map((route) => route.reverse());
      if (first.length === 0) continue;
      const clashes = new Clashes(this.#proximity, start, end, this.#proximity.circlesOf(start, end, [first, second]));
      for (const pair of clashes.between([first, second])) found.set(pairKey(...pair, graph.edgeCount), pair);
    }
    this.#counter.spend(10 * graph.edgeCount + 20 * lost.length * edges.length);
    return [...found.values()];
  }

  /** `edges` with routes apart for the sites `lost`. */
  *mend(edges: ArrayLike<number>, lost: number[], standIn: StandIn | undefined): Steps<number[]> {
    const instance = this.#instance;
    const built = new Set(Array.from(edges));
    const hub = instance.root < 0 ? (standIn ?? listStandIns(instance)[0]) : undefined;
    const end = hub?.joint ?? instance.root;
    if (end < 0) return [...built];
    const safe = findCandidates(instance, end);
    for (let waiting = hub && !standIn ? [hub.site, ...lost] : [...lost]; waiting.length > 0; ) {
      const [site] = waiting.splice(this.#counter.below(waiting.length), 1);
      for (const edge of this.#serve(site, safe, end, built)) built.add(edge);
      waiting = [...this.#unserved([...built], waiting, end)];
      if (this.#counter.spend(100 * built.size)) yield;
    }
    return [...built];
  }

  /**
   * `edges` without the chains, dearest first, that hold one of `suspects` and that no site needs. A chain runs between
   * two branches of the rings.
   */
  *prune(edges: number[], suspects: ReadonlySet<number>): Steps<number[]> {
    const instance = this.#instance;
    const { graph, root } = instance;
    const { isServed, standIn } = findService(instance, edges);
    const sites = [...isServed.keys()].filter((node) => isServed[node] && isSite(instance, node));
    const tidy = (some: number[]): number[] =>
      withoutDeadEnds(graph, some, (node) => node === root || isSite(instance, node));
    let kept = tidy(edges);
    const part = restrict(instance, kept);
    const isOnRing = new Set(findRegions(part.instance).flatMap((region) => [...region.edges]));
    const { firstArc, arcEdge } = part.instance.graph;
    const isBranch = (node: number): boolean =>
      arcEdge.subarray(firstArc[node], firstArc[node + 1]).filter((edge) => isOnRing.has(edge)).length > 2;
    const chains = findChains(part.instance.graph, (node) => node === part.instance.root || isSite(part.instance, node))
      .filter(
        (chain) =>
          isBranch(chain.from) && isBranch(chain.to) && chain.edges.some((edge) => suspects.has(part.edges[edge])),
      )
      .map((chain) => new Set(chain.edges.map((edge) => part.edges[edge])))
      .sort((a, b) => total(graph.cost, [...b]) - total(graph.cost, [...a]));
    for (const chain of chains) {
      const rest = kept.filter((edge) => !chain.has(edge));
      if (this.#unserved(rest, sites, standIn?.joint ?? root).next().done) kept = rest;
      if (this.#counter.spend(100 * rest.length)) yield;
    }
    return tidy(kept);
  }

  /** Those of `sites` that `edges` do not serve. Unlike the verifier, it judges no more of them than are asked for. */
  *#unserved(edges: number[], sites: number[], end: number): Generator<number> {
    const { isServed } = findService(this.#relaxed, edges);
    yield* sites.filter((site) => !isServed[site]);
    const { instance: network, nodes } = restrict(this.#instance, edges);
    const local = new Map(Array.from(nodes, (node, number) => [node, number]));
    const localEnd = local.get(end) ?? -1;
    const protection = new Protection(network);
    const safe = findCandidates(network, localEnd);
    for (const site of sites.filter((one) => isServed[one])) {
      const { work } = protection.finder;
      const isKept = localEnd >= 0 && protection.anchorOf(local.get(site) as number, safe, localEnd) >= 0;
      this.#counter.spend(protection.finder.work - work);
      if (!isKept) yield site;
    }
  }

  /** The edges of a spur from `site` to the nearest node that can be protected, and of that node's two routes. */
  #serve(site: number, safe: Set<number>, end: number, built: Set<number>): number[] {
    const { graph, rules } = this.#instance;
    const anchor = this.#protection.anchorOf(site, safe, end);
    if (anchor < 0) return [];
    const spur = treePath(
      graph,
      dijkstra(graph, [site], rules?.length, longestWithin(rules?.maxSpur?.[site] ?? 0)),
      anchor,
    );
    return anchor === end ? spur : [...spur, ...(this.#cheapestPair(anchor, end, built)?.flat() ?? [])];
  }

  #cheapestPair(start: number, end: number, built: Set<number>): RoutePair | undefined {
    const { graph, rules } = this.#instance;
    const { length = graph.cost, maxRing = Infinity } = rules ?? {};
    const rate = (total(graph.cost) || 1) / (total(length) || 1);
    for (const price of maxRing < Infinity ? LENGTH_PRICES : [0]) {
      const cost = graph.cost.map((own, edge) => (built.has(edge) ? 0 : own) + price * rate * length[edge]);
      const finder = new PairFinder(this.#proximity, cost);
      const { routes } = finder.search(start, end);
      this.#counter.spend(finder.work);
      if (routes && withinLimit(total(length, routes.flat()), maxRing)) return routes;
    }
    return this.#protection.finder.find(start, end, maxRing).routes;
  }
}

/** The nodes that every rule but the separation protects. With no hub, those of the region that holds `end`. */
function findCandidates(network: Instance, end: number): Set<number> {
  if (network.root >= 0) return new Set(findProtected(network));
  return new Set(findRegions(network).find(({ nodes }) => nodes.includes(end))?.nodes);
}
