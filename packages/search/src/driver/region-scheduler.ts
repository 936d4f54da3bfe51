import type { Network, Run } from "@biconnect/graph/kernel";
import type { Candidate, Scoring } from "./scoring.js";
import type { Steps, WorkCounter } from "./work-counter.js";

/** The search within one region, a part of the graph that can hold a whole answer. */
export interface Searcher<Found extends Candidate = Candidate> {
  /** The best network met so far. It may miss its quota or budget. */
  readonly best: Found | undefined;
  /** Builds a first network, if there is none. */
  open(): Steps;
  /** Makes one attempt at a better network. It must have been opened. */
  improve(): Steps;
}

/** The regions of an instance, and the ways between their networks and those of the run. */
export interface Regions<Search extends Searcher> {
  readonly count: number;
  /** The search gives up after this much work without gain. */
  readonly idleLimit: number;
  /** The search of a region, or undefined if the region can hold no answer. */
  create(index: number): Search | undefined;
  /** Whether the region may hold a better network than the run's. Default: it may. */
  isPromising?(index: number, isRevisit: boolean): boolean;
  /** The region of a valid network. Default: the last one whose network the run kept. */
  locate?(network: Network): number | undefined;
  /** Takes a network that somebody else found into the search of its region. */
  takeIn(search: Search, network: Network, index: number): Steps | undefined;
  /** Offers the search's best network to the run, and says whether it was kept. After the last offer the search ends. */
  offer(search: Search, index: number, isLast: boolean): boolean;
}

/** The most regions whose buffers are kept. */
const MOST_OPEN_REGIONS = 32;
/**
 * Offering a network is slow. So between two offers the search does this many times the work of one, up to
 * `LONGEST_WAIT`.
 */
const WAIT_FACTOR = 20;
const LONGEST_WAIT = 15e6;

/** Shares the work of a search among the regions, and trades networks with the run. */
export class RegionScheduler<Search extends Searcher> {
  readonly #regions: Regions<Search>;
  readonly #run: Pick<Run, "best">;
  readonly #scoring: Scoring;
  readonly #counter: WorkCounter;
  /** The searches by region, least recently used first. */
  readonly #open = new Map<number, Search | undefined>();
  #current = 0;
  /** The region of the run's best network. */
  #leading: number | undefined;
  #offered: Candidate | undefined;
  /** The last best network of the run that the search has made or taken in. */
  #known: Network | undefined;
  #suggested: Network | undefined;
  #nextOffer = 0;
  #lastGain = 0;

  constructor(regions: Regions<Search>, run: Pick<Run, "best">, scoring: Scoring, counter: WorkCounter) {
    this.#regions = regions;
    this.#run = run;
    this.#scoring = scoring;
    this.#counter = counter;
  }

  /** Offers the search a network to start from, which need not be the run's best. */
  suggest(network: Network): void {
    this.#suggested = network;
  }

  /** The whole search. It ends when much work has brought no gain. */
  *search(): Steps {
    const counter = this.#counter;
    try {
      for (const _ of this.#visitAll()) {
        if (counter.work >= this.#nextOffer) this.#offer();
        counter.resume();
        yield;
      }
    } finally {
      this.#offer(true);
    }
  }

  /** The leading region gets two thirds of the work. The others are each visited once, and then at random. */
  *#visitAll(): Steps {
    const counter = this.#counter;
    const { count, idleLimit } = this.#regions;
    let lead = 0;
    let visits = 0;
    while (count > 0 && counter.work - this.#lastGain < idleLimit) {
      const { work } = counter;
      yield* this.#takeInNews();
      const leading = this.#leading;
      if (leading !== undefined && lead < 0) {
        yield* this.#visit(leading, true);
        lead += counter.work - work;
      } else {
        const isRevisit = visits === count;
        yield* this.#visit(isRevisit ? Math.floor(count * counter.random() ** 3) : visits++, isRevisit);
        if (this.#leading !== undefined) lead -= 2 * (counter.work - work);
      }
    }
  }

  *#visit(index: number, isRevisit: boolean): Steps {
    const search = this.#regions.isPromising?.(index, isRevisit) === false ? undefined : this.#enter(index);
    if (search) {
      yield* search.open();
      if (isRevisit) yield* search.improve();
      if (!isRevisit || this.#counter.work >= this.#nextOffer) this.#offer();
    }
    if (this.#counter.spend(1000)) yield;
  }

  *#takeInNews(): Steps {
    const { best } = this.#run;
    const news = new Set([this.#suggested, best === this.#known ? undefined : best]);
    [this.#suggested, this.#known] = [undefined, best];
    for (const network of news) {
      if (!network || network.edges.length === 0) continue;
      this.#offer();
      const index = this.#regions.locate ? this.#regions.locate(network) : (this.#leading ?? this.#current);
      const search = index === undefined ? undefined : this.#enter(index);
      if (!search) continue;
      if (network === this.#run.best) this.#leading = index;
      yield* this.#regions.takeIn(search, network, this.#current) ?? [];
    }
  }

  #enter(index: number): Search | undefined {
    const open = this.#open;
    if (index !== this.#current) this.#offer();
    this.#current = index;
    const search = open.has(index) ? open.get(index) : this.#regions.create(index);
    open.delete(index);
    if (open.size === MOST_OPEN_REGIONS) open.delete(open.keys().next().value as number);
    open.set(index, search);
    return search;
  }

  #offer(isLast = false): void {
    const run = this.#run;
    const counter = this.#counter;
    const search = this.#open.get(this.#current);
    const best = search?.best;
    if (!search || !best || (best === this.#offered && !isLast)) return;
    this.#offered = best;
    if (this.#scoring.shortfall(best) > 0 || (run.best && this.#scoring.compare(best, run.best) > 0)) return;
    const before = counter.work;
    if (this.#regions.offer(search, this.#current, isLast)) {
      [this.#known, this.#leading, this.#lastGain] = [run.best, this.#current, counter.work];
    }
    const price = counter.work - before + 10 * best.edges.length;
    this.#nextOffer = counter.work + Math.min(WAIT_FACTOR * price, LONGEST_WAIT);
  }
}
