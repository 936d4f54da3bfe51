import { type Instance, type Region, restrict, total } from "@biconnect/graph/kernel";
import { Annealer, measure } from "./anneal.js";
import { type Arena, createArena } from "./arena.js";
import { Builder } from "./construct.js";
import { Draft } from "./draft.js";
import { Goal, type Totals } from "./goal.js";
import { Market } from "./market.js";
import type { Pace } from "./pace.js";
import { SpareRemover } from "./spare.js";
import { P } from "./tune.js";
import { WindowCutter } from "./window.js";

/** A survivable network in a region's numbering. It may miss its quota or budget. */
export interface Candidate extends Totals {
  readonly edges: readonly number[];
}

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
  /** Its price carries over from sweep to sweep. */
  #sweepMarket: Market | undefined;
  readonly #builder: Builder;
  readonly #annealer: Annealer;
  readonly #cutter: WindowCutter;
  readonly #spare: SpareRemover;
  readonly #siteWeight: number;
  #found: Candidate | undefined;

  constructor(whole: Instance, region: Region, pace: Pace) {
    const { instance } = restrict(whole, region.edges);
    const { objective, weight, required } = instance;
    if (objective.kind === "quota") {
      const surplus = region.weight * (1 + 1e-13) - objective.quota;
      for (let node = 0; node < weight.length; node++) if (weight[node] > surplus) required[node] = 1;
    }
    this.arena = createArena(instance);
    this.goal = new Goal(objective);
    this.#region = region;
    this.#pace = pace;
    this.#draft = new Draft(this.arena);
    this.#builder = new Builder(this.#draft, pace);
    this.#annealer = new Annealer(this.#draft, this.#market, pace);
    this.#cutter = new WindowCutter(this.#draft);
    this.#spare = new SpareRemover({ ...this.arena, pinned: this.arena.pinned.slice() });
    this.#siteWeight = total(this.arena.weight) / this.arena.sites.length || 1;
    pace.spend(20 * region.edges.length + 5000);
  }

  /** Whether a network can lie anywhere in the region. */
  get isFloating(): boolean {
    return !this.arena.pinned.includes(1);
  }

  /** A new network. Undefined if the run stopped first. */
  async build(disorder: number, anchor = -1): Promise<Candidate | undefined> {
    const { objective } = this.goal;
    const { random } = this.#pace;
    let weight = objective.kind === "quota" ? objective.quota : Infinity;
    if (objective.kind === "prize") weight = this.#region.weight * (this.best ? random() ** 2 : 1);
    const cost = objective.kind === "budget" ? objective.budget : Infinity;

    return (await this.#builder.build(weight, cost, disorder, anchor)) ? this.take(this.#draft.edges()) : undefined;
  }

  /** A valid network of the region, less its spare chains, as a candidate. */
  take(edges: ArrayLike<number>): Candidate {
    return this.#start(this.strip(edges));
  }

  /** `edges` without the chains that the objective does not need. */
  strip(edges: ArrayLike<number>): number[] {
    const kept = this.#spare.strip(edges, this.goal);
    this.#pace.spend(this.#spare.work);
    this.#spare.work = 0;
    return kept;
  }

  /** Anneals the whole network, with `moves` for each key node. */
  async anneal(start: Candidate, moves: number, hot: number, anchor: number | "kick"): Promise<Candidate> {
    const { random } = this.#pace;
    const market = this.#market;
    const draft = this.#draft;
    this.#start(start.edges);
    const held = anchor === "kick" ? this.#kick() : anchor;
    const { pinned } = this.arena;
    if (held >= 0) pinned[held] = draft.inside[held];
    const wide = 1 + P.D * (0.3 + random()) * this.keyCount;
    const swell = random() < (P.ps ?? 0.5) ? (P.swell ?? 0.4) * (2 * random() - (P.sb ?? 0.7)) : 0;
    const isPrize = this.goal.objective.kind === "prize";
    await this.#annealer.cool({
      moves,
      hot,
      cold: P.cold,
      changed: () => this.#record(),
      step: (progress) => {
        if (held >= 0 && progress > 0.3) pinned[held] = 0;
        if (isPrize) return;
        market.breadth = (P.Dend ?? 1) * this.#siteWeight * wide ** (1 - progress ** (P.pw ?? 1));
        this.goal.steer(market, draft, P.eta, 1 + swell * Math.max(1 - 2 * progress, 0));
      },
    });
    if (held >= 0) pinned[held] = 0;
    return this.#found as Candidate;
  }

  /** Anneals one window after another, until they have covered the network about once. */
  async sweep(start: Candidate, moves: number, hot: number): Promise<Candidate> {
    const pace = this.#pace;
    const draft = this.#draft;
    this.#start(start.edges);
    // A high opening price keeps a quota met, so that the first gains count at once.
    if (!this.#sweepMarket && this.goal.objective.kind === "quota") this.#market.reprice(0.6);
    this.#sweepMarket ??= this.#market.shifted(0);
    const market = this.#sweepMarket;
    if (this.goal.objective.kind !== "prize") market.breadth = (P.wD ?? 15) * this.#siteWeight;
    const { keyCount } = this;
    // Each window takes time linear in the whole network to cut out, so those of a vast one are larger.
    const typical = Math.min(Math.max(P.win, Math.sqrt(draft.size)), 4 + keyCount / 4);
    // What was gained counts only once the quota or budget is met, so the sweep may go on until then.
    for (let left = keyCount; left > (this.goal.shortfall(draft) > 0 ? -keyCount : 0) && !pace.run.stopped; ) {
      const size = Math.ceil(typical * (0.5 + pace.random()));
      this.goal.steer(market, draft, P.weta ?? 0.03);
      await this.#annealWindow(draft.nodes[Math.floor(pace.random() * draft.size)], size, moves, hot, market);
      this.#record();
      left -= size;
    }
    return this.#found as Candidate;
  }

  async #annealWindow(centre: number, size: number, moves: number, hot: number, outer: Market): Promise<void> {
    const pace = this.#pace;
    const whole = this.#draft;
    const window = this.#cutter.cut(centre, size, pace.random() < 0.5 ? 1 : pace.random());
    const isDue = pace.spend(this.#cutter.work);
    this.#cutter.work = 0;
    if ((isDue && (await pace.pause())) || !window) return;
    const draft = new Draft(window.arena);
    draft.load(window.network);
    const market = outer.shifted(draft.weight - whole.weight);
    let lowest = market.energy(draft);
    const best = draft.used.slice();
    const changed = (): void => {
      if (market.energy(draft) > lowest) return;
      lowest = market.energy(draft);
      best.set(draft.used);
    };
    await new Annealer(draft, market, pace).cool({ moves, hot, cold: P.cold, changed });
    for (const [local, edge] of window.edges.entries()) if (best[local] !== whole.used[edge]) whole.toggle(edge);
    whole.commit();
  }

  /** Drops a run of sites, or adds an ear through a site that is not served, or both. Returns that site, or -1. */
  #kick(): number {
    const { random } = this.#pace;
    const { sites } = this.arena;
    if (random() < (P.purge ?? 0.5) && sites.length > 0) {
      const { price } = this.#market;
      this.#market.price = 0;
      this.#annealer.purge(Math.ceil((P.pl ?? 0.4) * random() * this.keyCount));
      this.#market.price = price;
    }
    const unserved = sites.filter((site) => !this.#draft.inside[site]);
    if (random() >= (P.graft ?? 0.5) || unserved.length === 0) return -1;
    const site = this.#pace.pick(unserved);
    this.#builder.graft(site);
    return site;
  }

  #start(edges: ArrayLike<number>): Candidate {
    const draft = this.#draft;
    draft.load(edges);
    const { keyCount, segmentCost } = measure(draft);
    this.keyCount = keyCount;
    if (this.goal.objective.kind !== "prize") this.#market.open(((P.open ?? 1) * segmentCost) / this.#siteWeight);
    this.#pace.spend(200 + 8 * edges.length);
    this.#found = undefined;
    return this.#record();
  }

  #record(): Candidate {
    const draft = this.#draft;
    if (this.#found && this.goal.compare(draft, this.#found) >= 0) return this.#found;
    const edges = draft.edges();
    // Summed afresh, since a running sum keeps the rounding error of every dear edge that has come and gone.
    draft.cost = total(this.arena.graph.cost, edges);
    draft.weight = this.arena.baseWeight + total(this.arena.weight, draft.nodes.subarray(0, draft.size));
    draft.commit();
    this.#pace.spend(3 * edges.length);
    const found = { edges, cost: draft.cost, weight: draft.weight };
    if (!this.best || this.goal.compare(found, this.best) < 0) this.best = found;
    if (!this.#found || this.goal.compare(found, this.#found) < 0) this.#found = found;
    return this.#found;
  }
}
