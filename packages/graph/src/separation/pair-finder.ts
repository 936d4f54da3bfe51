import { labelCutPairs } from "../algorithms/cut-pairs.js";
import { dijkstra } from "../algorithms/dijkstra.js";
import { type PairTree, pairsFromSource } from "../algorithms/suurballe-tarjan.js";
import { total } from "../algorithms/total.js";
import type { Instance } from "../problem/instance.js";
import { withinLimit } from "../rules/length.js";
import { edgesAt } from "../structures/compact.js";
import { append } from "../structures/groups.js";
import { Barrier } from "./barrier.js";
import { Clashes } from "./clashes.js";
import { PairSearch } from "./pair-search.js";
import { Proximity } from "./proximity.js";
import { RingSides } from "./ring-sides.js";
import { RouteSearch } from "./route-search.js";
import { type PairFinding, type RoutePair, surveyKey } from "./separation-data.js";

/** A search is given up after scanning `most` arcs. Each time that happens the limit is halved, down to `least`. */
const WORK = { most: 4e6, least: 1e5 };
/** A pair counts as shorter than another if it is at most this share of its length. */
const SHORTER = 1 - 1e-9;

/** What all the searches for routes to one node share. */
interface Destination {
  readonly end: number;
  readonly pairs: PairTree;
  readonly endings: Ending[];
  /** Made when the cheapest pair of some node is not apart. */
  detours?: Detours;
}

/** What a search for other routes than the cheapest two needs. */
interface Detours {
  readonly search: RouteSearch;
  /** Two edges that together cut the graph have the same label. */
  readonly cutLabels: Int32Array;
}

/** One way in which two routes may end: both at one hub, near which they may come together, or at any two hubs. */
interface Ending {
  /** A node of the whole, or -1 for any two. */
  readonly hub: number;
  /** The edges that lead to other hubs. */
  readonly barred: ReadonlySet<number>;
}

/** A finding, with the barrier that proves it where there is one. */
export interface ProvedFinding extends PairFinding {
  readonly barrier?: Barrier;
}

/** Finds two routes that are disjoint, apart and within a limit, all at once. The instance must have a separation. */
export class PairFinder {
  readonly proximity: Proximity;
  readonly #cost: Float64Array;
  /** The barriers that have been found, by the hub of their ending. Those between nodes that are no root are under -1. */
  readonly #barriers = new Map<number, Barrier[]>();
  /** For each node, the last ring through it that was found. */
  readonly #ringAt: ({ sides: RingSides; length: number } | undefined)[];
  #destination: Destination | undefined;
  #pastWork = 0;
  #workLimit = WORK.most;

  /** `cost` is what the limit measures and what is kept low. An edge of infinite cost is absent. */
  constructor(network: Instance | Proximity, cost?: Float64Array) {
    this.proximity = network instanceof Proximity ? network : new Proximity(network);
    this.#cost = cost ?? (this.proximity.instance.rules?.length as Float64Array);
    this.#ringAt = new Array(this.proximity.instance.graph.nodeCount);
  }

  /** About the number of arcs scanned so far. */
  get work(): number {
    return this.#pastWork + (this.#destination?.detours?.search.work ?? 0);
  }

  /**
   * Two routes between different nodes, within `limit` if there are such. Calls with the same `end` share their work:
   * the routes of one node form a ring, which is tried first for the other nodes on it.
   */
  find(start: number, end: number, limit = Infinity): ProvedFinding {
    const surveyed = this.#recall(start, end);
    if (surveyed && (!surveyed.routes || withinLimit(surveyed.length, limit))) return surveyed;
    const ring = this.#ringAt[start];
    const shared = ring?.sides.end === end && withinLimit(ring.length, limit) && ring.sides.routesApart(start);
    if (shared) return { routes: shared, length: ring.length };
    const finding = this.search(start, end, limit);
    if (finding.routes) {
      const edges = finding.routes[0].toReversed().concat(finding.routes[1]);
      const found = { sides: new RingSides(this.proximity, end, edges), length: finding.length };
      for (const node of found.sides.nodes) this.#ringAt[node] = found;
    }
    return finding;
  }

  /** The shortest two routes apart, or the shortest that are found before the search is given up. */
  findShortest(start: number, end: number, limit = Infinity): PairFinding {
    let best = this.find(start, end, limit);
    while (best.routes && best.length > 0) {
      const next = this.search(start, end, best.length * SHORTER);
      if (!(next.length <= best.length * SHORTER)) break;
      best = next;
    }
    return best;
  }

  /** Whether two routes from `start` to `end` are disjoint and apart. */
  areApart(start: number, end: number, routes: RoutePair): boolean {
    const clashes = new Clashes(this.proximity, start, end, this.proximity.circlesOf(start, end, routes));
    this.#pastWork += 10 * (routes[0].length + routes[1].length);
    return clashes.between(routes).length === 0;
  }

  /** Like `find`, but it takes no pair from the survey of the whole problem, nor from the ring of another node. */
  search(start: number, end: number, limit = Infinity): ProvedFinding {
    const { instance, separation } = this.proximity;
    // With no hub the ends change often, and a barrier saves preparing for a new one.
    const clashes = end === instance.root ? undefined : this.#clashes(start, end, separation.nodes[end]);
    const known = clashes && this.#barriers.get(-1)?.find((barrier) => barrier.stops(clashes));
    if (known) return stoppedBy(known);
    const { pairs, endings } = this.#approach(end);
    if (pairs.cost[start] === Infinity) return { length: Infinity };
    const [first, second] = pairs.paths(start);
    const cheapest: RoutePair = [first.reverse(), second.reverse()];
    if (this.areApart(start, end, cheapest)) return { routes: cheapest, length: pairs.cost[start] };

    const findings: ProvedFinding[] = [];
    for (const ending of endings) {
      const finding = this.#searchEnding(start, ending, cheapest, limit);
      if (withinLimit(finding.length, limit)) return finding;
      findings.push(finding);
    }
    const [best] = findings.sort((a, b) => a.length - b.length || Number(!a.meeting) - Number(!b.meeting));
    const isOpen = findings.some((finding) => finding.isOpen);
    if (isOpen) this.#workLimit = Math.max(WORK.least, this.#workLimit / 2);
    return { ...best, isOpen, barrier: endings.length === 1 ? best.barrier : undefined };
  }

  #searchEnding(start: number, { hub, barred }: Ending, cheapest: RoutePair, limit: number): ProvedFinding {
    const { end, pairs } = this.#destination as Destination;
    const { search, cutLabels } = this.#prepareDetours();
    const key = end === this.proximity.instance.root ? hub : -1;
    const clashes = this.#clashes(start, end, hub);
    const known = this.#barriers.get(key)?.find((barrier) => barrier.stops(clashes));
    if (known) return stoppedBy(known);
    const isAbsent = (edge: number): boolean => barred.has(edge) || this.#cost[edge] === Infinity;
    const keep = (barrier: Barrier): ProvedFinding => {
      append(this.#barriers, key, barrier);
      return stoppedBy(barrier);
    };
    // Most often two edges that clash are the only ways across. Those farthest from the start stop most other nodes too.
    const cut = clashes.between(cheapest).findLast(([first, second]) => cutLabels[first] === cutLabels[second]);
    const atCut = cut && new Barrier(clashes, [cut], cut, isAbsent);
    if (atCut?.stops(clashes)) return keep(atCut);

    const pairSearch = new PairSearch(clashes, search, this.#cost, barred);
    const { routes, proof, last } = pairSearch.findAny(cheapest, this.#workLimit);
    if (!routes) {
      const meeting = pairSearch.worst(proof?.clashes ?? clashes.between(last));
      if (!proof || !meeting) return { length: Infinity, meeting, isOpen: !proof };
      return keep(new Barrier(clashes, proof.clashes, meeting, isAbsent));
    }
    const any = this.#measure(routes);
    if (withinLimit(any.length, limit) || !withinLimit(pairs.cost[start], limit)) return any;
    const shorter = pairSearch.findWithin(limit, this.#workLimit);
    return shorter.routes ? this.#measure(shorter.routes) : { ...any, isOpen: !shorter.proof };
  }

  #clashes(start: number, end: number, hub: number): Clashes {
    const { proximity } = this;
    const centres = [proximity.separation.nodes[start], ...(hub < 0 ? [] : [hub])];
    const circles = centres.map((node) => proximity.circleAround(node));
    return new Clashes(proximity, start, end, circles);
  }

  #measure(routes: RoutePair): PairFinding {
    return { routes, length: total(this.#cost, routes[0].concat(routes[1])) };
  }

  /**
   * What the survey of the whole problem (survey.ts) has found for these two nodes, if that holds here too: a pair of
   * routes whose links this instance all has, or that there is no pair.
   */
  #recall(start: number, end: number): PairFinding | undefined {
    const { separation, edgeOfLink } = this.proximity;
    const known = separation.survey.get(surveyKey(separation, start, end));
    if (!known) return undefined;
    const toEdges = (links: readonly number[]): number[] =>
      links.map((link) => edgeOfLink[link]).filter((edge, at, edges) => edge !== edges[at - 1]);
    if (known.routes) {
      if (known.routes.some((links) => links.some((link) => edgeOfLink[link] < 0))) return undefined;
      return this.#measure([toEdges(known.routes[0]), toEdges(known.routes[1])]);
    }
    const [first, second] = known.meeting?.map((link) => edgeOfLink[link]) ?? [-1, -1];
    return { ...known, meeting: first < 0 || second < 0 ? undefined : [first, second] };
  }

  #approach(end: number): Destination {
    if (this.#destination?.end === end) return this.#destination;
    const { graph, connectivity } = this.proximity.instance;
    const last = [...edgesAt(graph, end)];
    const hubOf = (edge: number): number => this.proximity.arrival(edge, end);
    const hubs = [...new Set(last.map(hubOf))];
    const endings = hubs
      .map((hub) => ({ hub, barred: new Set(last.filter((edge) => hubOf(edge) !== hub)) }))
      .filter(({ barred }) => last.length - barred.size > 1);
    if (hubs.length > 1) endings.unshift({ hub: -1, barred: new Set() });
    this.#pastWork = this.work + 20 * graph.edgeCount;
    this.#destination = { end, pairs: pairsFromSource(graph, end, connectivity, this.#cost), endings };
    return this.#destination;
  }

  #prepareDetours(): Detours {
    const destination = this.#destination as Destination;
    if (destination.detours) return destination.detours;
    const { graph } = this.proximity.instance;
    const tree = dijkstra(graph, [destination.end], this.#cost);
    const search = new RouteSearch(graph, this.#cost, destination.end, tree.distance);
    this.#pastWork += 10 * graph.edgeCount;
    destination.detours = { search, cutLabels: labelCutPairs(graph, tree, this.#cost) };
    return destination.detours;
  }
}

function stoppedBy(barrier: Barrier): ProvedFinding {
  return { length: Infinity, meeting: barrier.meeting, barrier };
}
