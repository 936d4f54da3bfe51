/**
 * Adds edges to a survivable network until its sites meet the ring limit and the risk groups.
 *
 * A site whose ring is too long gets two routes to the root that are cheap with the built edges free, and with a price
 * on length. One run of Suurballe and Tarjan's algorithm gives such a pair for every site, so a few prices are tried
 * for all sites together, the highest first. The far sites, which need that price, lay direct trunks, and the nearer
 * ones then branch off those. The shortest pair is the last resort, so a site that can be protected always is.
 */
import { type PairTree, pairsFromSource, total } from "@biconnect/graph/kernel";
import type { Steps, WorkCounter } from "../driver/work-counter.js";
import type { WorkingNetwork } from "../state/working-network.js";
import type { RouteJudge } from "./route-judge.js";

/** The prices of length, as multiples of what it costs on average. */
const LENGTH_PRICES = [2, 0.5, 0.12];
/** The network is judged again whenever the number of new rings has grown by this fraction. */
const GROWTH_BETWEEN_VERDICTS = 0.02;

/** Makes one network meet its route rules, which every site must be able to. */
export class Reinforcement {
  readonly #network: WorkingNetwork;
  readonly #judge: RouteJudge;
  readonly #counter: WorkCounter;

  constructor(network: WorkingNetwork, judge: RouteJudge, counter: WorkCounter) {
    this.#network = network;
    this.#judge = judge;
    this.#counter = counter;
  }

  /** Adds what the network lacks, and commits. */
  *run(): Steps {
    const network = this.#network;
    // The new edges for one rule may pass sites that then need the other.
    do {
      network.commit();
      if (this.#judge.rings.findExcess() > 0) yield* this.#shortenRings();
      yield* this.#addDetours();
    } while (network.journal.size > 0);
  }

  *#addDetours(): Steps {
    const judge = this.#judge;
    for (let exposure = judge.risks.findExposure(); exposure; exposure = judge.risks.findExposure()) {
      this.#network.build(judge.findDetour(exposure) as number[]);
      if (this.#counter.spend(judge.takeWork())) yield;
    }
  }

  *#shortenRings(): Steps {
    const { rings, rules } = this.#judge;
    let dearer: PairTree | undefined;
    for (const price of LENGTH_PRICES) {
      const pairs = this.#findPairs(price);
      const sites = this.#listTooLong(pairs);
      yield;
      const urgent = sites.filter(({ length }) => length > rules.maxRing);
      if (urgent.length > 0) yield* this.#addRings(urgent, dearer ?? this.#findPairs(Infinity));
      if (price === LENGTH_PRICES.at(-1)) yield* this.#addRings(sites, pairs);
      if (rings.findExcess() === 0) return;
      dearer = pairs;
    }
  }

  /** The cheapest pairs of routes, with this multiple of the average cost as the price of length. */
  #findPairs(multiple: number): PairTree {
    const { used, searchGraph } = this.#network;
    const { graph, root, nodesFail } = searchGraph;
    const { length, costPerLength } = this.#judge.rules;
    const priceOf = (cost: number, edge: number): number =>
      (used[edge] ? 0 : cost / multiple) + costPerLength * length[edge];
    this.#counter.spend(1000 + 40 * graph.edgeCount);
    return pairsFromSource(graph, root, nodesFail ? "vertex" : "edge", graph.cost.map(priceOf));
  }

  /** The sites whose rings are too long, each with the length of its pair among `pairs`, longest first. */
  #listTooLong(pairs: PairTree): { site: number; length: number }[] {
    const { nodes, size } = this.#network;
    const { rings, rules } = this.#judge;
    const sites = [...nodes.subarray(0, size)].filter((node) => rules.isSite[node] && rings.isTooLong(node));
    const lengthOf = (site: number): number => {
      const [first, second] = pairs.paths(site);
      this.#counter.spend(50 + 6 * (first.length + second.length));
      return total(rules.length, first) + total(rules.length, second);
    };
    return sites.map((site) => ({ site, length: lengthOf(site) })).sort((a, b) => b.length - a.length);
  }

  /** Gives its pair to each of the sites whose ring is still too long when its turn comes. */
  *#addRings(sites: readonly { site: number }[], pairs: PairTree): Steps {
    const judge = this.#judge;
    let [added, nextVerdict] = [0, 0];
    for (const { site } of sites) {
      if (!judge.rings.isTooLong(site)) continue;
      const ring = pairs.paths(site).flat();
      this.#network.build(ring);
      if (++added >= nextVerdict) {
        judge.rings.findExcess();
        nextVerdict = added * (1 + GROWTH_BETWEEN_VERDICTS);
      }
      if (this.#counter.spend(judge.takeWork() + 10 * ring.length)) yield;
    }
    judge.rings.findExcess();
  }
}
