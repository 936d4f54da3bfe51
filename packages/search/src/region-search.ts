import { type Instance, type Region, restrict, total } from "@biconnect/graph/kernel";
import { Annealer, measure } from "./anneal.js";
import { type Arena, createArena } from "./arena.js";
import { Builder } from "./construct.js";
import { Draft } from "./draft.js";
import { Goal, ROUNDING, type Totals } from "./goal.js";
import { Market } from "./market.js";
import type { Pace } from "./pace.js";
import { SpareRemover } from "./spare.js";
import { Sweeper } from "./sweeper.js";

/** A survivable network in a region's numbering. It may miss its quota or budget. */
export interface Candidate extends Totals {
  readonly edges: readonly number[];
}

/**
 * The fraction by which the price of weight moves every few moves, unless they are few. A restless price acts as heat.
 */
const PRICE_STEP = 0.004;
/** The breadth of the market, in typical sites, at the end of an annealing and during sweeps. */
const FINAL_BREADTH = 3;
const SWEEP_BREADTH = 15;
/** The part of an annealing for which its anchor stays pinned. */
const ANCHORED_PART = 0.3;

/** The ways to make and to improve a network in one region. Each returns the best that it met. */
export class RegionSearch {
  readonly arena: Arena;
  readonly goal: Goal;
  /** The best network met so far. */
  best: Candidate | undefined;
  /** The number of key nodes in the last network that was built or loaded. */
  keyCount = 0;
  readonly #region: Region;
  readonly #pace: Pace;
  readonly #draft: Draft;
  readonly #market = new Market();
  readonly #builder: Builder;
  readonly #annealer: Annealer;
  readonly #spare: SpareRemover;
  /** The weight of a typical site. */
  readonly #siteWeight: number;
  #sweeper: Sweeper | undefined;
  /** The best network since the draft was loaded. */
  #found: Candidate | undefined;

  constructor(whole: Instance, region: Region, pace: Pace) {
    const { instance } = restrict(whole, region.edges);
    const { objective, weight, required } = instance;
    if (objective.kind === "quota") {
      // A site that outweighs the region's surplus is in every answer.
      const surplus = region.weight * (1 + ROUNDING) - objective.quota;
      for (let node = 0; node < weight.length; node++) if (weight[node] > surplus) required[node] = 1;
    }
    this.arena = createArena(instance);
    this.goal = new Goal(objective);
    this.#region = region;
    this.#pace = pace;
    this.#draft = new Draft(this.arena);
    this.#builder = new Builder(this.#draft, pace);
    this.#annealer = new Annealer(this.#draft, this.#market, pace);
    // With its own pins, so that an anchor does not keep a spare chain in an answer.
    this.#spare = new SpareRemover({ ...this.arena, pinned: this.arena.pinned.slice() }, this.goal);
    this.#siteWeight = total(this.arena.weight) / this.arena.sites.length || 1;
    pace.spend(40 * region.edges.length + 5000);
  }

  /** False once windows have proved to be mostly border. */
  get hasLocality(): boolean {
    return (this.#sweeper?.frozenShare ?? 0) < 0.35;
  }

  /** A new network, through the site `anchor` if one is given. Undefined if the run stopped first. */
  async build(disorder: number, anchor = -1): Promise<Candidate | undefined> {
    const { objective } = this.goal;
    let weight = objective.kind === "quota" ? objective.quota : Infinity;
    // Under prizes the best network may be of any size, down to a bare ring through a required node.
    if (objective.kind === "prize" && this.best) weight = this.#region.weight * (this.#pace.random() ** 2 - 0.03);
    const cost = objective.kind === "budget" ? objective.budget : Infinity;
    return (await this.#builder.build(weight, cost, disorder, anchor)) ? this.take(this.#draft.edges()) : undefined;
  }

  /** A survivable network of the region, less its spare chains, as a candidate. */
  take(edges: ArrayLike<number>): Candidate {
    return this.#start(this.strip(edges, true));
  }

  /** `edges` without the chains that the objective does not need. Unless `thorough`, a large network keeps a few. */
  strip(edges: ArrayLike<number>, thorough: boolean): number[] {
    const kept = this.#spare.strip(edges, (thorough ? 3e7 : 2e6) + 20 * edges.length);
    this.#pace.spend(this.#spare.work);
    return kept;
  }

  /**
   * Anneals the whole network, with `moves` for each key node. The site `anchor` is pinned at first, so that the
   * network can settle around it. `"kick"` disturbs the network and chooses the anchor.
   */
  async anneal(start: Candidate, moves: number, hot: number, anchor: number | "kick"): Promise<Candidate> {
    const { random } = this.#pace;
    const market = this.#market;
    const draft = this.#draft;
    const { pinned } = this.arena;
    this.#start(start.edges);
    const held = anchor === "kick" ? this.#kick() : anchor;
    if (held >= 0) pinned[held] = draft.inside[held];
    const wide = 1 + (0.25 + 0.8 * random()) * this.keyCount;
    // Now and then the network first grows too large or too small, and so comes back by another way.
    const swell = random() < 0.2 ? 0.8 * random() - 0.3 : 0;

    await this.#annealer.cool({
      moves,
      hot,
      changed: () => this.#record(),
      step: (index, count) => {
        const progress = index / count;
        if (held >= 0 && progress > ANCHORED_PART) pinned[held] = 0;
        if (index % 16 === 15) draft.recount();
        if (this.goal.objective.kind === "prize") return;
        market.breadth = FINAL_BREADTH * this.#siteWeight * wide ** (1 - progress ** 3);
        this.goal.steer(market, draft, Math.max(PRICE_STEP, 1 / count), 1 + swell * Math.max(1 - 2 * progress, 0));
      },
    });
    if (held >= 0) pinned[held] = 0;
    return this.#found as Candidate;
  }

  /** Anneals the network window by window, with `moves` for each key node. */
  async sweep(start: Candidate, moves: number, hot: number): Promise<Candidate> {
    this.#start(start.edges);
    this.#sweeper ??= new Sweeper(this.#draft, this.goal, this.#sweepMarket(), this.#pace);
    await this.#sweeper.run({ keyCount: this.keyCount, moves, hot, changed: () => this.#record() });
    return this.#found as Candidate;
  }

  #sweepMarket(): Market {
    const { kind } = this.goal.objective;
    const market = new Market();
    if (kind === "prize") return market;
    // A high opening price keeps a quota met, so that the first gains count at once.
    market.open(this.#market.price * (kind === "quota" ? 1.8 : 1));
    market.breadth = SWEEP_BREADTH * this.#siteWeight;
    return market;
  }

  /** May drop a run of sites, and may add an ear through a site that is not served. Returns that site, or -1. */
  #kick(): number {
    const { random } = this.#pace;
    const { sites } = this.arena;
    if (random() < 0.5 && sites.length > 0) this.#annealer.purge(Math.ceil(0.4 * random() * this.keyCount));
    const unserved = sites.filter((site) => !this.#draft.inside[site]);
    if (random() < 0.5 || unserved.length === 0) return -1;
    const site = this.#pace.pick(unserved);
    this.#builder.graft(site);
    return site;
  }

  #start(edges: ArrayLike<number>): Candidate {
    const draft = this.#draft;
    draft.load(edges);
    const { keyCount, segmentCost } = measure(draft);
    this.keyCount = keyCount;
    const { kind } = this.goal.objective;
    // Until some network is within the budget, only cost matters.
    const isOverBudget = kind === "budget" && this.goal.shortfall(this.best ?? draft) > 0;
    if (kind !== "prize") this.#market.open(((isOverBudget ? 0.005 : 1.2) * segmentCost) / this.#siteWeight);
    this.#pace.spend(300 + 12 * edges.length);
    this.#found = undefined;
    return this.#record();
  }

  #record(): Candidate {
    const draft = this.#draft;
    if (this.#found && this.goal.compare(this.goal.roundToLimit(draft), this.#found) >= 0) return this.#found;
    const found = { edges: draft.recount(), cost: draft.cost, weight: draft.weight };
    this.#pace.spend(5 * found.edges.length);
    if (!this.best || this.goal.compare(found, this.best) < 0) this.best = found;
    if (!this.#found || this.goal.compare(found, this.#found) < 0) this.#found = found;
    return this.#found;
  }
}
