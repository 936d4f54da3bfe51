/**
 * Adds edges to a survivable network until its sites meet the ring limit and the risk groups.
 *
 * A site whose ring is too long gets two routes to the root that are cheap with the built edges free, and with a price
 * on length. One run of Suurballe and Tarjan's algorithm gives such a pair for every site, so the prices are tried
 * for all sites together, the highest first. The far sites, which need that price, lay direct trunks, and the nearer
 * ones then branch off those. The shortest pair is the last resort, so a site that can be protected always is.
 */
import { type PairTree, pairsFromSource, total } from "@biconnect/graph/kernel";
import type { Steps, WorkCounter } from "../driver/work-counter.js";
import type { RouteRules } from "../state/route-rules.js";
import type { WorkingNetwork } from "../state/working-network.js";
import type { RingJudge } from "./ring-judge.js";
import { RouteJudge } from "./route-judge.js";

/** The prices of length, as multiples of what it costs on average. */
const LENGTH_PRICES = [2, 0.5, 0.12];
/** The network is judged again whenever the number of new rings has grown by this fraction. */
const GROWTH_BETWEEN_VERDICTS = 0.05;

/** A site, and the length of the ring that it would get. */
interface RingOffer {
  readonly site: number;
  readonly length: number;
}

/** Makes one network meet its route rules, which every site must be able to. */
export class Reinforcement {
  readonly judge: RouteJudge;
  readonly #network: WorkingNetwork;
  readonly #rules: RouteRules;
  readonly #counter: WorkCounter;

  constructor(network: WorkingNetwork, counter: WorkCounter) {
    this.judge = new RouteJudge(network);
    this.#network = network;
    this.#rules = network.searchGraph.rules as RouteRules;
    this.#counter = counter;
  }

  /** Adds what the network lacks, and commits. */
  *run(): Steps {
    const network = this.#network;
    const { rings, risks } = this.judge;
    // The new edges for one rule may pass sites that then need the other.
    do {
      network.commit();
      for (let exposure = risks?.findExposure(); exposure; exposure = risks?.findExposure()) {
        network.build(risks?.findDetour(exposure) as number[]);
        if (this.#counter.spend(this.judge.takeWork())) yield;
      }
      if (rings?.findExcess()) yield* this.#shortenRings(rings);
      this.#counter.spend(this.judge.takeWork());
    } while (network.journal.size > 0);
  }

  /** The edges of the shortest ring of every site. With no risk groups they are a valid network. */
  findShortestRings(): number[] {
    const pairs = this.#findPairs(Infinity);
    const edges = new Set<number>();
    this.#rules.isSite.forEach((isSite, site) => {
      if (isSite) for (const edge of this.#ringOf(site, pairs)) edges.add(edge);
    });
    return [...edges];
  }

  *#shortenRings(rings: RingJudge): Steps {
    let dearer: PairTree | undefined;
    for (const price of LENGTH_PRICES) {
      const pairs = this.#findPairs(price);
      const offers = this.#listOffers(rings, pairs);
      yield;
      const urgent = offers.filter(({ length }) => length > this.#rules.maxRing);
      if (urgent.length > 0) yield* this.#addRings(rings, urgent, dearer ?? this.#findPairs(Infinity));
      if (price === LENGTH_PRICES.at(-1)) yield* this.#addRings(rings, offers, pairs);
      if (rings.findExcess() === 0) return;
      dearer = pairs;
    }
  }

  /** The cheapest pairs of routes, with this multiple of the average cost as the price of length. */
  #findPairs(multiple: number): PairTree {
    const { used, searchGraph } = this.#network;
    const { graph, root, nodesFail } = searchGraph;
    const { length, costPerLength } = this.#rules;
    const prices = graph.cost.map((cost, edge) => (used[edge] ? 0 : cost / multiple) + costPerLength * length[edge]);
    this.#counter.spend(1000 + 50 * graph.edgeCount);
    return pairsFromSource(graph, root, nodesFail ? "vertex" : "edge", prices);
  }

  #ringOf(site: number, pairs: PairTree): number[] {
    const [first, second] = pairs.paths(site);
    this.#counter.spend(50 + 12 * (first.length + second.length));
    return first.concat(second);
  }

  /** What `pairs` has for the sites whose rings are too long, longest first. */
  #listOffers(rings: RingJudge, pairs: PairTree): RingOffer[] {
    const { nodes, size } = this.#network;
    const { isSite, length } = this.#rules;
    return [...nodes.subarray(0, size)]
      .filter((node) => isSite[node] && rings.isTooLong(node))
      .map((site) => ({ site, length: total(length, this.#ringOf(site, pairs)) }))
      .sort((a, b) => b.length - a.length);
  }

  /** Gives its pair to each of the sites whose ring is still too long when its turn comes. */
  *#addRings(rings: RingJudge, offers: readonly RingOffer[], pairs: PairTree): Steps {
    let [added, nextVerdict] = [0, 0];
    for (const { site } of offers) {
      if (!rings.isTooLong(site)) continue;
      this.#network.build(this.#ringOf(site, pairs));
      if (++added >= nextVerdict) {
        rings.findExcess();
        nextVerdict = added * (1 + GROWTH_BETWEEN_VERDICTS);
      }
      if (this.#counter.spend(this.judge.takeWork())) yield;
    }
    rings.findExcess();
  }
}
