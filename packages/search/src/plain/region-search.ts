/**
 * The operations from which the search in one region is put together: building a network, annealing it whole, and
 * annealing it window by window. A region is a part of the graph that is survivable as a whole, and this one must hold
 * the root and every required node.
 */
import { type Instance, type Region, restrict, total } from "@biconnect/graph/kernel";
import { EarBuilder } from "../construct/ear-builder.js";
import { SpareRemover } from "../construct/spare-chains.js";
import { type Candidate, ROUNDING, Scoring } from "../driver/scoring.js";
import { WeightPricing } from "../driver/weight-pricing.js";
import type { Steps, WorkCounter } from "../driver/work-counter.js";
import { Annealer, measure } from "../moves/annealer.js";
import { Reinforcement } from "../protection/reinforcement.js";
import { createSearchGraph, type SearchGraph } from "../state/search-graph.js";
import { WorkingNetwork } from "../state/working-network.js";
import { WindowSweep } from "../windows/window-sweep.js";
import { unite } from "./union.js";

/**
 * The price of weight changes by this fraction every few moves, or by more in a short annealing. It is small because
 * a price that swings disturbs the network as a high temperature does.
 */
const PRICE_STEP = 0.004;
/** Weight beyond the quota is worth something up to so many typical sites, at the end of an annealing and in sweeps. */
const FINAL_BREADTH = 3;
const SWEEP_BREADTH = 15;
/** An annealing may be told to keep one site, its anchor. After this fraction of its moves it may drop that too. */
const ANCHORED_PART = 0.3;
/** A search within some edges hands its best network over after this much work for each edge of that. */
const WORK_BETWEEN_HANDOVERS = 2000;

/** The ways to make and to improve a network in one region. Each returns the best that it met. */
export class RegionSearch {
  readonly searchGraph: SearchGraph;
  readonly scoring: Scoring;
  /** Whether there is a ring limit, or a risk group. */
  readonly hasRouteRules: boolean;
  /** The best network met so far. */
  best: Candidate | undefined;
  /** The number of key nodes in the last network that was built or loaded. */
  keyCount = 0;
  readonly #instance: Instance;
  readonly #region: Region;
  readonly #counter: WorkCounter;
  readonly #network: WorkingNetwork;
  readonly #pricing = new WeightPricing();
  readonly #builder: EarBuilder;
  readonly #annealer: Annealer;
  readonly #spare: SpareRemover;
  readonly #reinforcement: Reinforcement;
  /** The weight of a typical site. */
  readonly #siteWeight: number;
  #windowSweep: WindowSweep | undefined;
  /** The best network since the network was loaded. */
  #found: Candidate | undefined;

  constructor(whole: Instance, region: Region, counter: WorkCounter) {
    const { instance } = restrict(whole, region.edges);
    const { objective, weight, required } = instance;
    if (objective.kind === "quota") {
      // A site that outweighs the region's surplus is in every answer.
      const surplus = region.weight * (1 + ROUNDING) - objective.quota;
      for (let node = 0; node < weight.length; node++) if (weight[node] > surplus) required[node] = 1;
    }
    this.searchGraph = createSearchGraph(instance);
    this.scoring = new Scoring(objective);
    this.#instance = instance;
    this.#region = region;
    this.#counter = counter;
    this.#network = new WorkingNetwork(this.searchGraph);
    this.#builder = new EarBuilder(this.#network, counter);
    this.#annealer = new Annealer(this.#network, this.#pricing, counter);
    this.#reinforcement = new Reinforcement(this.#network, counter);
    this.hasRouteRules = this.#reinforcement.judge.hasRules;
    // The remover has its own copy of the pins, so that an anchor does not keep a spare chain in an answer.
    this.#spare = new SpareRemover({ ...this.searchGraph, pinned: this.searchGraph.pinned.slice() }, this.scoring);
    this.#siteWeight = total(this.searchGraph.weight) / this.searchGraph.sites.length || 1;
    counter.spend(40 * region.edges.length + 5000);
  }

  /** The search of the same region without the ring limit and the risk groups. */
  relax(): RegionSearch {
    const edges = this.#region.edges.map((_, edge) => edge);
    return new RegionSearch({ ...this.#instance, rules: undefined }, { ...this.#region, edges }, this.#counter);
  }

  /** The shortest ring of every site, where there is a ring limit and those rings together are a valid network. */
  findShortestRings(): number[] {
    const { rings, risks } = this.#reinforcement.judge;
    return rings && !risks ? this.#reinforcement.findShortestRings() : [];
  }

  /** Whether windows are worth cutting. They are not once frozen edges have made up much of them, unless those are rings. */
  get hasLocality(): boolean {
    return this.hasRouteRules || (this.#windowSweep?.frozenShare ?? 0) < 0.35;
  }

  /** A new network, through the site `anchor` if one is given. */
  *build(disorder: number, anchor = -1): Steps<Candidate> {
    const { objective } = this.scoring;
    let weight = objective.kind === "quota" ? objective.quota : Infinity;
    // Under prizes the best network may be of any size, down to a bare ring through a required node.
    if (objective.kind === "prize" && this.best) weight = this.#region.weight * (this.#counter.random() ** 2 - 0.03);
    const cost = objective.kind === "budget" ? objective.budget : Infinity;
    yield* this.#builder.build(weight, cost, disorder, anchor);
    yield* this.#reinforcement.run();
    return this.take(this.#network.edges());
  }

  /** A survivable network of the region as a candidate: with what the route rules need, and less its spare chains. */
  take(edges: ArrayLike<number>): Candidate {
    if (!this.hasRouteRules) return this.#start(this.strip(edges, true));
    this.#network.load(edges);
    for (const _ of this.#reinforcement.run());
    return this.#start(this.strip(this.#network.edges(), false));
  }

  /** `edges` without the chains that the objective does not need. Unless `thorough`, a large network keeps a few. */
  strip(edges: ArrayLike<number>, thorough: boolean): number[] {
    // Under route rules each trial takes a verdict on the whole network, and the moves do the same job for less.
    const effort = (thorough ? 3e7 : 2e6) * (this.hasRouteRules ? 0.1 : 1);
    const kept = this.#spare.strip(edges, effort + 20 * edges.length);
    this.#counter.spend(this.#spare.work);
    return kept;
  }

  /**
   * Anneals the whole network, with `moves` for each key node. The site `anchor` is pinned at first, so that the
   * network can settle around it. `"kick"` disturbs the network and chooses the anchor.
   */
  *anneal(start: Candidate, moves: number, temperature: number, anchor: number | "kick"): Steps<Candidate> {
    const { random } = this.#counter;
    const pricing = this.#pricing;
    const network = this.#network;
    const { pinned } = this.searchGraph;
    this.#start(start.edges);
    const held = anchor === "kick" ? this.#kick() : anchor;
    if (anchor === "kick") yield* this.#reinforcement.run();
    if (held >= 0) pinned[held] = network.inside[held];
    const wide = 1 + (0.25 + 0.8 * random()) * this.keyCount;

    yield* this.#annealer.cool({
      moves,
      temperature,
      changed: () => this.#record(),
      enter: (index, count) => {
        const progress = index / count;
        if (index === Math.floor(ANCHORED_PART * count)) {
          if (held >= 0) pinned[held] = 0;
          // The network from before the kick is known already, and would hide what the kick led to.
          if (anchor === "kick") this.#found = undefined;
          if (this.#annealer.isValid) this.#record();
        }
        if (index % 16 === 15) network.recount();
        if (this.scoring.objective.kind === "prize") return;
        pricing.breadth = FINAL_BREADTH * this.#siteWeight * wide ** (1 - progress ** 3);
        this.scoring.adjustPrice(pricing, network, Math.max(PRICE_STEP, 1 / count));
      },
    });
    if (held >= 0) pinned[held] = 0;
    return this.#found ?? start;
  }

  /**
   * Searches among the edges of the valid network `start` and `others`. `improve` gets the search of that smaller
   * problem, and `start` in its numbering.
   */
  *within(
    start: readonly number[],
    others: readonly number[],
    improve: (inner: RegionSearch, start: number[]) => Steps<unknown>,
  ): Steps<Candidate | undefined> {
    const counter = this.#counter;
    const union = unite(this.#network, this.#instance, start, others);
    counter.spend(30 * (start.length + others.length));
    if (!union) return undefined;
    const inner = new RegionSearch(union.instance, union.region, counter);
    let [taken, found]: (Candidate | undefined)[] = [];
    const takeBest = (): void => {
      if (inner.best && inner.best !== taken) [taken, found] = [inner.best, this.take(union.lift(inner.best.edges))];
    };
    let { work } = counter;
    try {
      for (const _ of improve(inner, union.start)) {
        if (!this.best || counter.work >= work + WORK_BETWEEN_HANDOVERS * this.best.edges.length) {
          takeBest();
          work = counter.work;
        }
        yield;
      }
    } finally {
      takeBest();
    }
    return found;
  }

  /** Anneals the network window by window, with `moves` for each key node. */
  *sweep(start: Candidate, moves: number, temperature: number): Steps<Candidate> {
    this.#start(start.edges);
    this.#windowSweep ??= new WindowSweep(this.#network, this.scoring, this.#sweepPricing(), this.#counter);
    yield* this.#windowSweep.run({ keyCount: this.keyCount, moves, temperature, changed: () => this.#record() });
    return this.#found as Candidate;
  }

  #sweepPricing(): WeightPricing {
    const { kind } = this.scoring.objective;
    const pricing = new WeightPricing();
    if (kind === "prize") return pricing;
    // A high opening price keeps a quota met, so that the first gains count at once.
    pricing.open(this.#pricing.price * (kind === "quota" ? 1.8 : 1));
    pricing.breadth = SWEEP_BREADTH * this.#siteWeight;
    return pricing;
  }

  /** At random, drops a run of sites and adds an ear through a site that is not served. Returns that site, or -1. */
  #kick(): number {
    const { random } = this.#counter;
    const { sites } = this.searchGraph;
    if (random() < 0.5 && sites.length > 0) this.#annealer.dropSites(Math.ceil(0.4 * random() * this.keyCount));
    const unserved = sites.filter((site) => !this.#network.inside[site]);
    if (random() < 0.5 || unserved.length === 0) return -1;
    const site = this.#counter.pick(unserved);
    this.#builder.addEar(site);
    return site;
  }

  #start(edges: ArrayLike<number>): Candidate {
    const network = this.#network;
    network.load(edges);
    const { keyCount, segmentCost } = measure(network);
    this.keyCount = keyCount;
    const { kind } = this.scoring.objective;
    // Until some network is within the budget, only cost matters.
    const isOverBudget = kind === "budget" && this.scoring.shortfall(this.best ?? network) > 0;
    if (kind !== "prize") this.#pricing.open(((isOverBudget ? 0.005 : 1.2) * segmentCost) / this.#siteWeight);
    this.#counter.spend(300 + 12 * edges.length);
    this.#found = undefined;
    return this.#record();
  }

  #record(): Candidate {
    const network = this.#network;
    if (this.#found && this.scoring.compare(this.scoring.roundToLimit(network), this.#found) >= 0) return this.#found;
    const found = { edges: network.recount(), cost: network.cost, weight: network.weight };
    this.#counter.spend(5 * found.edges.length);
    if (!this.best || this.scoring.compare(found, this.best) < 0) this.best = found;
    if (!this.#found || this.scoring.compare(found, this.#found) < 0) this.#found = found;
    return this.#found;
  }
}
