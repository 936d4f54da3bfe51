/**
 * A search that needs only a way to build a network and a way to change it at random. The work is shared between
 * annealing a network of the pool again and building afresh.
 */
import { cool, luby, type Moves } from "./cooling.js";
import { Pool } from "./pool.js";
import type { Searcher } from "./region-scheduler.js";
import type { Candidate, Scoring, Totals } from "./scoring.js";
import type { WeightPricing } from "./weight-pricing.js";
import type { Steps, WorkCounter } from "./work-counter.js";

/** One network under change. Its totals are running sums, as of the last move that was kept. */
export interface Neighbourhood<Found extends Candidate> extends Moves, Totals {
  /** The fewest moves for each key node with which an annealing is worth running. */
  readonly shortestAnnealing: number;
  /** The factor by which annealings get longer from round to round, besides following Luby's sequence. */
  readonly growth: number;
  /** The temperatures at the start and the end of an annealing, as fractions of the cost of a typical segment. */
  readonly temperatures: { readonly first: number; readonly last: number };
  /** The number of sites that can be served, and their weight. */
  readonly servable: { readonly count: number; readonly weight: number };
  /** The price of weight by which the moves judge their energy. */
  readonly pricing: WeightPricing;
  /**
   * Makes the network resemble `start`, and adds the pinned sites, and then others until it has the weight `wanted` or
   * the next would break the budget. With a `disorder` above 0 it chooses more at random. It yields after each site.
   */
  complete(start: Found | undefined, wanted: number, disorder: number): Steps;
  /** Returns to a snapshot. */
  load(found: Found): void;
  /** The network as it is, with its totals summed afresh as the verifier sums them. */
  snapshot(): Found;
  /** The number of key nodes, and the cost of a typical segment between two of them. */
  measure(): { readonly keyCount: number; readonly segmentCost: number };
}

/** The first price of a typical site is this many times the cost of a typical segment. */
const OPENING_PRICE = 1.5;
/**
 * Weight beyond the quota is worth something up to this many typical sites, at the end of an annealing. At its start
 * that is up to `WIDTH` times as much for each key node.
 */
const FINAL_BREADTH = 2;
const WIDTH = 0.5;
const PRICE_STEP = 0.005;

/** Builds and anneals the networks of one neighbourhood. */
export class AnnealingSearch<Found extends Candidate> implements Searcher<Found> {
  best: Found | undefined;
  readonly #moves: Neighbourhood<Found>;
  readonly #scoring: Scoring;
  readonly #counter: WorkCounter;
  readonly #pool: Pool<Found>;
  #refinements = 0;
  #restarts = 0;
  /** The work spent on fresh starts, less that spent on the pool. */
  #restartLead = 0;

  constructor(moves: Neighbourhood<Found>, scoring: Scoring, counter: WorkCounter) {
    this.#moves = moves;
    this.#scoring = scoring;
    this.#counter = counter;
    this.#pool = new Pool(scoring);
  }

  /** Repairs a network from elsewhere, and keeps the result if it is among the best. */
  *takeIn(network: Found): Steps {
    this.#pool.admit(yield* this.#complete(network, 0));
  }

  *open(): Steps {
    if (this.#pool.members.length > 0) return;
    const { work } = this.#counter;
    this.#pool.admit(yield* this.#complete(undefined, 1));
    this.#restartLead = 30 * (this.#counter.work - work);
  }

  *improve(): Steps {
    const counter = this.#counter;
    const pool = this.#pool;
    const { work } = counter;
    const { shortestAnnealing, growth } = this.#moves;
    const lengthOf = (round: number): number => shortestAnnealing * Math.max(luby(round), growth ** round);
    if (this.#restartLead < 0) {
      const start = yield* this.#complete(undefined, counter.random() ** 2, counter.random());
      pool.admit(yield* this.#anneal(start, lengthOf(++this.#restarts)));
      this.#restartLead += counter.work - work;
    } else {
      const round = ++this.#refinements;
      const parent = pool.pick(() => counter.random() ** 2 * Math.min(this.#restarts, 1));
      const found = yield* this.#anneal(parent, Math.min(0.3 * 1.4 ** round, lengthOf(round)));
      pool.replace(parent, found);
      this.#restartLead -= counter.work - work;
    }
  }

  /** Under prizes, the network is grown to this `share` of all the weight. */
  *#complete(start: Found | undefined, share: number, disorder = 0): Steps<Found> {
    const moves = this.#moves;
    const { objective } = this.#scoring;
    let wanted = objective.kind === "prize" ? share * moves.servable.weight : Infinity;
    if (objective.kind === "quota") wanted = objective.quota;
    for (const _ of moves.complete(start, wanted, disorder)) if (this.#counter.spend(moves.takeWork())) yield;
    return this.#record();
  }

  /** Anneals `start` with `length` moves for each key node, and returns the best network that it met. */
  *#anneal(start: Found, length: number): Steps<Found> {
    const moves = this.#moves;
    const { random } = this.#counter;
    const scoring = this.#scoring;
    const isPriced = scoring.objective.kind !== "prize";
    moves.load(start);
    const { shortestAnnealing, temperatures, servable, pricing } = moves;
    const { keyCount, segmentCost } = moves.measure();
    const siteWeight = servable.weight / servable.count || 1;
    const heat = Math.min(length / shortestAnnealing, 1) * (0.5 + random());
    const wide = 1 + WIDTH * random() * keyCount * heat;
    if (isPriced) pricing.open((OPENING_PRICE * segmentCost) / siteWeight);
    let found = start;
    const cooling = {
      stages: Math.ceil(length * Math.max(keyCount, 4)),
      movesPerStage: 1,
      first: heat * segmentCost * temperatures.first,
      last: heat * segmentCost * temperatures.last,
      enter(stage: number, stages: number): void {
        if (!isPriced) return;
        pricing.breadth = FINAL_BREADTH * siteWeight * wide ** (1 - stage / stages);
        scoring.adjustPrice(pricing, moves, PRICE_STEP);
      },
      changed: (): void => {
        if (scoring.compare(scoring.roundToLimit(moves), found) >= 0) return;
        const candidate = this.#record();
        if (scoring.compare(candidate, found) < 0) found = candidate;
      },
    };
    yield* cool(moves, cooling, this.#counter);
    return found;
  }

  #record(): Found {
    const candidate = this.#moves.snapshot();
    this.#counter.spend(5 * candidate.edges.length + this.#moves.servable.count);
    if (!this.best || this.#scoring.compare(candidate, this.best) < 0) this.best = candidate;
    return candidate;
  }
}
