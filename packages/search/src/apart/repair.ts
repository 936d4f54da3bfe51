/**
 * Makes a network that was designed without the separation keep to it. The sites that it fails to serve are mended, and
 * what has then become spare is removed.
 */
import {
  Clashes,
  dijkstra,
  endOfWalk,
  findChains,
  findRegions,
  findService,
  type Instance,
  isSite,
  listStandIns,
  Proximity,
  pairKey,
  pairsFromSource,
  restrict,
  type StandIn,
  total,
  treePath,
  verificationWork,
  withoutDeadEnds,
} from "@biconnect/graph/kernel";
import type { Steps, WorkCounter } from "../driver/work-counter.js";
import { Mender } from "./mender.js";

/** Where a network fails the separation. */
export interface Failure {
  /** The sites that it would serve but for the separation. */
  readonly lost: number[];
  /** The site that stands in for a hub there. */
  readonly standIn?: StandIn;
  /** The pairs of edges that clash on the shortest routes of the lost sites. */
  readonly clashes: [number, number][];
}

/** Judges and repairs the networks of one instance, which has a separation. `relaxed` is the same without it. */
export class Repair {
  readonly #instance: Instance;
  readonly #relaxed: Instance;
  readonly #counter: WorkCounter;
  readonly #proximity: Proximity;
  readonly #mender: Mender;

  constructor(instance: Instance, relaxed: Instance, counter: WorkCounter) {
    this.#instance = instance;
    this.#relaxed = relaxed;
    this.#counter = counter;
    this.#proximity = new Proximity(instance);
    this.#mender = new Mender(instance, counter);
  }

  /** Undefined if the separation costs the network `edges` no site. */
  findFailure(edges: ArrayLike<number>): Failure | undefined {
    const { isServed, standIn } = findService(this.#instance, edges);
    const lost = this.#sitesIn(findService(this.#relaxed, edges).isServed).filter((site) => !isServed[site]);
    this.#counter.spend(verificationWork(this.#instance, edges.length));
    return lost.length > 0 ? { lost, standIn, clashes: this.#findClashes(edges, lost, standIn) } : undefined;
  }

  /** `edges` with routes apart for the sites that they have lost. */
  *mend(edges: ArrayLike<number>, { lost, standIn }: Failure): Steps<number[]> {
    const { root } = this.#instance;
    const hub = standIn ?? (root < 0 ? listStandIns(this.#instance)[0] : undefined);
    const end = hub?.joint ?? root;
    const shuffled = lost.map((site) => [this.#counter.random(), site]).sort((a, b) => a[0] - b[0]);
    const sites = [...(hub && !standIn ? [hub.site] : []), ...shuffled.map(([, site]) => site)];
    return end < 0 ? Array.from(edges) : yield* this.#mender.mend(edges, sites, end);
  }

  /**
   * `edges` without the chains, dearest first, that hold one of `suspects` and that no site needs. A chain runs between
   * two branches of the rings.
   */
  *prune(edges: number[], suspects: ReadonlySet<number>): Steps<number[]> {
    const instance = this.#instance;
    const { graph, root } = instance;
    const sites = this.#sitesIn(findService(instance, edges).isServed);
    const servesAll = (under: Instance, rest: number[]): boolean => {
      const { isServed } = findService(under, rest);
      this.#counter.spend(verificationWork(under, rest.length) + 60 * rest.length);
      return sites.every((site) => isServed[site]);
    };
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
      if (servesAll(this.#relaxed, rest) && servesAll(instance, rest)) kept = rest;
      if (this.#counter.spend(0)) yield;
    }
    return tidy(kept);
  }

  #sitesIn(isServed: Uint8Array): number[] {
    return [...isServed.keys()].filter((node) => isServed[node] && isSite(this.#instance, node));
  }

  #findClashes(edges: ArrayLike<number>, lost: number[], standIn: StandIn | undefined): [number, number][] {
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
    this.#counter.spend(10 * graph.edgeCount + lost.length * edges.length);
    return [...found.values()];
  }
}
