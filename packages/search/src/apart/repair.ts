/**
 * Makes a network that was designed without the separation keep to it. Each site that it fails to serve gets the
 * cheapest two routes apart, with the built edges free. What has then become spare is removed.
 */
import {
  Clashes,
  checkNetwork,
  dijkstra,
  endOfWalk,
  findChains,
  findProtected,
  findRegions,
  findService,
  type Instance,
  isBetter,
  isSite,
  listStandIns,
  longestWithin,
  type Network,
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

  /** `edges` with routes apart for the sites `lost`, and without what is then spare. Undefined if that is no answer. */
  *mend(edges: ArrayLike<number>, lost: number[], standIn: StandIn | undefined): Steps<Network | undefined> {
    const instance = this.#instance;
    const built = new Set(Array.from(edges));
    const hub = instance.root < 0 ? (standIn ?? listStandIns(instance)[0]) : undefined;
    const end = hub?.joint ?? instance.root;
    if (end < 0) return undefined;
    const region = findRegions(instance).find(({ nodes }) => nodes.includes(end));
    const safe = new Set(hub ? region?.nodes : findProtected(instance));
    for (let waiting = hub && !standIn ? [hub.site, ...lost] : [...lost]; waiting.length > 0; ) {
      const [site] = waiting.splice(this.#counter.below(waiting.length), 1);
      for (const edge of this.#serve(site, safe, end, built)) built.add(edge);
      const { isServed } = findService(instance, [...built]);
      waiting = waiting.filter((other) => !isServed[other]);
      if (this.#counter.spend(verificationWork(instance, built.size))) yield;
    }
    return yield* this.prune([...built]);
  }

  /** Removes chains of edges, dearest first, for as long as that makes the network better. Undefined if it is no answer. */
  *prune(edges: number[]): Steps<Network | undefined> {
    const instance = this.#instance;
    const part = restrict(instance, edges);
    const isEnd = (node: number): boolean => node === part.instance.root || isSite(part.instance, node);
    const chains = findChains(part.instance.graph, isEnd)
      .map((chain) => chain.edges.map((edge) => part.edges[edge]))
      .sort((a, b) => total(instance.graph.cost, b) - total(instance.graph.cost, a));
    let best = checkNetwork(instance, edges);
    const isUsable = ({ faults }: typeof best): boolean => faults.every(({ kind }) => kind === "over-budget");
    for (const chain of isUsable(best) ? chains : []) {
      const gone = new Set(chain);
      const rest = best.network.edges.filter((edge) => !gone.has(edge));
      const improves = (trial: typeof best): boolean => isUsable(trial) && isBetter(trial.network, best.network);
      // Nearly every chain is needed without the separation too, which is far quicker to find out.
      const hope = checkNetwork(this.#relaxed, rest);
      const trial = improves(hope) ? checkNetwork(instance, rest) : hope;
      if (improves(trial)) best = trial;
      if (this.#counter.spend(trial === hope ? 60 * rest.length : verificationWork(instance, rest.length))) yield;
    }
    return best.faults.length === 0 ? best.network : undefined;
  }

  /** The edges of a spur from `site` to the nearest node that can be protected, and of that node's two routes. */
  #serve(site: number, safe: Set<number>, end: number, built: Set<number>): number[] {
    const { graph, rules } = this.#instance;
    const anchor = this.#protection.anchorOf(site, safe, end, rules?.maxSpur?.[site] ?? -1);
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
