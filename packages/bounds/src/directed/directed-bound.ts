/**
 * Bounds from repeated directed dual ascents. They hold under every design rule, and are strongest where spurs are
 * long.
 *
 * Each round is one ascent (wong-ascent.ts), with the demands in a new order and with a new price of weight. A site
 * that may be left out has its weight times that price as *funds*, which limit its share of the cost. If the network is
 * a tree, any site that it must serve can be the root, and rounds vary that too.
 *
 * Once an answer is known, each round removes the edges whose reduced costs show that no answer as good uses them. The
 * next round then proves more.
 */
import { buildGraph, createRandom, type Instance, total } from "@biconnect/graph/kernel";
import { finish, spendAndPause, type WorkMeter } from "../pausing.js";
import { LENGTH_LIMIT, type ScaledInstance } from "../scaled-instance.js";
import { CostShares } from "./cost-shares.js";
import { type Demand, findOutwardDemands, findReturnDemands } from "./demands.js";
import { leastCostsThrough } from "./reduced-costs.js";
import { WongAscent } from "./wong-ascent.js";

const FIRST_PRICE_FACTOR = 2;
const LEAST_PRICE_FACTOR = 1.02;
/** The rounds are over when this many in a row have raised the bound and shrunk the graph by less than `LEAST_GAIN`. */
const MOST_IDLE_ROUNDS = 8;
const LEAST_GAIN = 0.002;
/** The work of a round for each edge, apart from its ascent. */
const WORK_PER_EDGE = 40;

/** Holds the best bound and the remaining edges between rounds. Call `runRound` until `isDone`. */
export class DirectedBound {
  /** 1 at each edge that has not been removed. */
  readonly kept: Uint8Array;
  /**
   * For a tree, the edges that the last round lets a network use at no reduced cost. A good tree is often among them.
   */
  tight: number[] | undefined;
  /** A bound on the score of every network that serves a site. */
  bound = -Infinity;
  /** The work of the rounds so far. */
  work = 0;
  /** The instance in which each removed edge has become a self-loop. */
  #scaled: ScaledInstance;
  readonly #demands: Demand[];
  /** The nodes that may serve as the root. It is empty if no node is in every answer. */
  readonly #roots: number[];
  readonly #isTree: boolean;
  readonly #random = createRandom(0);
  #root = -1;
  /** The price that has given the best bound, and the factor by which the next round departs from it. */
  #price: number;
  #priceFactor = 1;
  #round = 0;
  #idleRounds = 0;

  /** `estimate` is a rough value of the best score, from which the first price is guessed. */
  constructor(scaled: ScaledInstance, estimate: number) {
    const { instance, sites, forced } = scaled;
    const { graph, root, rules } = instance;
    this.#scaled = scaled;
    this.kept = Uint8Array.from(graph.source, (source, edge) => Number(source !== graph.target[edge]));
    this.#demands = [...findOutwardDemands(scaled), ...findReturnDemands(scaled)];
    this.#isTree = root >= 0 && sites.every((node) => node === root || rules?.maxSpur?.[node] === Infinity);
    const isOneWay = this.#demands.length === sites.length;
    this.#roots = isOneWay ? Array.from(sites).filter((_, site) => forced[site]) : [root];
    this.#price = guessPrice(instance, estimate);
  }

  get isDone(): boolean {
    return this.#idleRounds >= MOST_IDLE_ROUNDS || this.bound === Infinity;
  }

  /** Runs one ascent, and takes a bound from it even if `run` stops it early. `known` is the score of an answer. */
  async runRound(run: WorkMeter, known = Infinity): Promise<void> {
    this.#root = this.#roots[Math.floor(this.#random() * this.#roots.length)] ?? -1;
    const ascent = this.#begin();
    await finish(ascent, run);
    this.#conclude(ascent, known);
    this.work += ascent.work + WORK_PER_EDGE * this.kept.length;
    await spendAndPause(run, WORK_PER_EDGE * this.kept.length);
  }

  #begin(): WongAscent {
    const { weight, forced, unit } = this.#scaled;
    const demands = this.#demands;
    for (let last = demands.length - 1; last > 0; last--) {
      const other = Math.floor(this.#random() * (last + 1));
      [demands[last], demands[other]] = [demands[other], demands[last]];
    }
    const price = this.#price * this.#priceFactor;
    const funds = weight.map((amount, site) =>
      forced[site] ? Infinity : Math.min(Math.ceil((price * amount) / unit), LENGTH_LIMIT),
    );
    return new WongAscent(this.#scaled, this.#root, demands, funds);
  }

  #conclude({ share, coverage, reducedCost }: WongAscent, known: number): void {
    const { instance, sites, unit } = this.#scaled;
    // With no root, one of the network's own sites acts as the root, and any of them might (see `coverage`).
    const discount = this.#root >= 0 ? 0 : sites.reduce((most, node) => Math.max(most, coverage[node]), 0);
    const shares = new CostShares(
      this.#scaled,
      share.map((units) => units * unit),
      discount * unit,
    );
    // The shares bound only the networks on the remaining edges. Any other network scores more than `known`.
    const bound = Math.min(shares.scoreBound(), known);
    const keptBefore = total(this.kept);
    if (this.#root >= 0 && known < Infinity) {
      const slack = shares.slack(known) / unit;
      const through = leastCostsThrough(instance.graph, reducedCost, this.#root, this.#isTree ? sites : undefined);
      if (this.#isTree) this.tight = [...through.keys()].filter((edge) => this.kept[edge] && through[edge] === 0);
      this.#remove((edge) => through[edge] > slack);
    }
    const hasGained =
      bound - this.bound > LEAST_GAIN * Math.abs(bound) || total(this.kept) < keptBefore * (1 - LEAST_GAIN);
    this.#idleRounds = hasGained ? 0 : this.#idleRounds + 1;
    if (instance.objective.kind !== "prize") this.#movePrice(bound > this.bound);
    this.bound = Math.max(this.bound, bound);
  }

  /** Goes on in the same direction after a better bound, and otherwise turns round and takes a shorter step. */
  #movePrice(isBetter: boolean): void {
    if (this.#round++ === 0) this.#priceFactor = FIRST_PRICE_FACTOR;
    else if (isBetter) this.#price *= this.#priceFactor;
    else {
      const factor = Math.max(Math.max(this.#priceFactor, 1 / this.#priceFactor) ** 0.7, LEAST_PRICE_FACTOR);
      this.#priceFactor = this.#priceFactor > 1 ? 1 / factor : factor;
    }
  }

  #remove(isUseless: (edge: number) => boolean): void {
    const { instance } = this.#scaled;
    const { nodeCount, source, target, cost } = instance.graph;
    for (let edge = 0; edge < cost.length; edge++) if (isUseless(edge)) this.kept[edge] = 0;
    const ends = target.map((node, edge) => (this.kept[edge] ? node : source[edge]));
    this.#scaled = { ...this.#scaled, instance: { ...instance, graph: buildGraph(nodeCount, source, ends, cost) } };
  }
}

/** The last unit of weight usually costs more than the average one, so the guess is twice the average. */
function guessPrice({ objective }: Instance, estimate: number): number {
  if (objective.kind === "prize") return 1;
  const average = objective.kind === "quota" ? estimate / objective.quota : objective.budget / -estimate;
  return average > 0 && average < Infinity ? 2 * average : 1;
}
