/**
 * Decides what to try next in one region: a fresh start, a kick to a good network, a sweep of windows, or a search of
 * the corridors between sites. The strategy that has been charged least goes next, and one that finds a new best is
 * charged less. The result of a fresh start or a kick is recombined with a pool of good networks.
 */

import { total } from "@biconnect/graph/kernel";
import { luby } from "../driver/cooling.js";
import { Pool } from "../driver/pool.js";
import type { Searcher } from "../driver/region-scheduler.js";
import type { Candidate } from "../driver/scoring.js";
import type { Steps, WorkCounter } from "../driver/work-counter.js";
import { WINDOW_SIZE } from "../windows/window-sweep.js";
import { findCorridors } from "./corridors.js";
import type { RegionSearch } from "./region-search.js";

/** Kicks get this much work for each unit that fresh starts get. */
const REFINE_SHARE = 0.7;
/** Recombination gets at most this fraction of all the work. */
const RECOMBINE_SHARE = 0.3;
/** A union is drawn from the pool and this many of the latest networks, each of which joins it with this chance. */
const RECENT_COUNT = 6;
const UNION_CHANCE = 0.6;
/** The shortest annealing makes this many moves for each key node. */
const SHORTEST_ANNEALING = 8;
const FIRST_TEMPERATURE = 0.5;
/** Under risk groups it takes more moves to undo what heat has done, so annealings start this much cooler. */
const RISK_HEAT = 0.4;
/** From this many edges on, a network is improved mainly through windows. */
const LARGE_NETWORK = 600;
/** Corridors are searched in a region that has at least this many edges for each site, and this many in all. */
const SPARSE_SITES = 12;
const LEAST_FOR_CORRIDORS = 1000;
/** They then get this much work for each unit that the whole region gets. */
const CORRIDOR_SHARE = 3;
const CORRIDOR_WORK_PER_EDGE = 600;
/** Under route rules a first network is improved without them, until an attempt gains less than this fraction. */
const DRAFT_GAIN = 0.04;
/** A strategy that finds a new best network is charged only this fraction of its work, and so runs again sooner. */
const SUCCESS_RATE = 0.3;

/** One way to look for a better network, and the work charged to it. */
interface Strategy {
  readonly run: (round: number) => Steps;
  rounds: number;
  charged: number;
}

/** The order in which the strategies run in one region. */
export class Schedule implements Searcher {
  readonly search: RegionSearch;
  readonly #counter: WorkCounter;
  readonly #pool: Pool;
  readonly #recent: Candidate[] = [];
  readonly #sweep: Strategy = { run: (round) => this.#sweepBest(round), rounds: 0, charged: 0 };
  readonly #refine: Strategy = { run: (round) => this.#refineOne(round), rounds: 0, charged: 0 };
  readonly #restart: Strategy = { run: (round) => this.#startAfresh(round), rounds: 0, charged: 0 };
  readonly #corridors: Strategy = { run: (round) => this.#searchCorridors(round), rounds: 0, charged: 0 };
  readonly #usesCorridors: boolean;
  readonly #temperature: number;
  #recombineWork = 0;
  #hasTriedStarts = false;

  constructor(search: RegionSearch, counter: WorkCounter, mayUseCorridors = true) {
    const { graph, sites, pinned, rules } = search.searchGraph;
    const least = Math.max(SPARSE_SITES * (sites.length + total(pinned)), LEAST_FOR_CORRIDORS);
    this.#usesCorridors = mayUseCorridors && graph.edgeCount >= least;
    if (!this.#usesCorridors) this.#corridors.charged = Infinity;
    this.#temperature = FIRST_TEMPERATURE * (rules?.groupCount ? RISK_HEAT : 1);
    this.search = search;
    this.#pool = new Pool(search.scoring);
    this.#counter = counter;
  }

  get best(): Candidate | undefined {
    return this.search.best;
  }

  /** Takes in a network from elsewhere. */
  adopt(edges: ArrayLike<number>): void {
    this.#pool.admit(this.search.take(edges));
  }

  /** Builds a first network, if there is none. */
  *open(): Steps {
    const { search } = this;
    const pool = this.#pool;
    if (pool.members.length === 0 && this.#usesCorridors) pool.admit(yield* this.#openInCorridors());
    if (pool.members.length > 0) return;
    if (!search.hasRouteRules) return pool.admit(yield* search.build(0));
    // Moves are far cheaper without the route rules, and a good network needs little to be added for them.
    const relaxed = new Schedule(search.relax(), this.#counter, this.#usesCorridors);
    this.adopt((yield* relaxed.#draft()).edges);
    this.#sweep.rounds = relaxed.#sweep.rounds;
  }

  /** The corridors alone may hold no valid network. Under a ring limit they do once the shortest rings are added. */
  *#openInCorridors(): Steps<Candidate | undefined> {
    const { search } = this;
    const rings = search.findShortestRings();
    if (rings.length === 0) return undefined;
    const edges = findCorridors(search.searchGraph, this.#counter);
    return yield* search.within(rings, edges, (inner) => this.#nest(inner, undefined, 1));
  }

  /** A fair network, soon. Once the run has stopped, it is the first that can be had. */
  *#draft(): Steps<Candidate> {
    const counter = this.#counter;
    yield* this.open();
    for (let gain = 1; gain > DRAFT_GAIN && !counter.hasStopped; ) {
      const before = this.best as Candidate;
      for (const _ of this.improve()) {
        if (counter.hasStopped) break;
        yield;
      }
      const { cost, weight } = this.best as Candidate;
      gain = Math.max(1 - cost / before.cost, 1 - before.weight / weight || 0);
    }
    return this.best as Candidate;
  }

  /** Runs one strategy. */
  *improve(): Steps {
    const { search } = this;
    const counter = this.#counter;
    if (!this.#hasTriedStarts && !search.searchGraph.pinned.includes(1))
      this.#pool.admit(yield* this.#bestBuild(this.#triesPerStart()));
    this.#hasTriedStarts = true;
    const strategy = this.#nextStrategy();
    const { best } = search;
    const { work } = counter;
    yield* strategy.run(++strategy.rounds);
    strategy.charged += (counter.work - work) * (search.best === best ? 1 : SUCCESS_RATE);
  }

  #nextStrategy(): Strategy {
    const { keyCount, searchGraph, hasLocality } = this.search;
    const size = this.#pool.members[0].edges.length;
    const elsewhere = this.#sweep.charged + this.#refine.charged + this.#restart.charged;
    const isLarge = size >= LARGE_NETWORK;
    // The first moves on a large network are long, and only the corridors make them cheap.
    if (isLarge && this.#corridors.charged === 0) return this.#corridors;
    if (this.#corridors.charged < CORRIDOR_SHARE * elsewhere) return this.#corridors;
    const whole = this.#refine.charged <= REFINE_SHARE * this.#restart.charged ? this.#refine : this.#restart;
    // A window does not know which risk groups lie outside it.
    if (searchGraph.rules?.groupCount) return whole;
    if (!isLarge && keyCount < 1.5 * WINDOW_SIZE) return whole;
    if (!isLarge || !hasLocality) return 3 * this.#sweep.charged < whole.charged ? this.#sweep : whole;
    // Annealing a large network whole is slow, and gains little unless there is a choice of sites.
    const headStart = keyCount * size * (searchGraph.sites.length > 0 ? 60 : 3000);
    return this.#sweep.charged - headStart < whole.charged ? this.#sweep : whole;
  }

  /** The first sweeps are short and cool, since plain descent gains the most from a new network. */
  *#sweepBest(round: number): Steps {
    const [parent] = this.#pool.members;
    const moves = Math.min(3 * 1.25 ** round, 30 + round / 2);
    const temperature = this.#temperature * Math.min(moves / 25, 1) * (0.5 + this.#counter.random());
    this.#pool.admit(yield* this.search.sweep(parent, moves, temperature));
  }

  /** Runs a whole search, longer in each round, on the edges of the pool and the paths between neighbouring sites. */
  *#searchCorridors(round: number): Steps {
    const { search } = this;
    const counter = this.#counter;
    const { members } = this.#pool;
    const edges = findCorridors(search.searchGraph, counter).concat(members.flatMap((member) => member.edges));
    this.#pool.admit(yield* search.within(members[0].edges, edges, (inner, start) => this.#nest(inner, start, round)));
  }

  /** Runs a schedule of its own on a smaller problem, from `start` or afresh, for longer in each `round`. */
  *#nest(inner: RegionSearch, start: number[] | undefined, round: number): Steps {
    const end = this.#counter.work + CORRIDOR_WORK_PER_EDGE * round * this.search.searchGraph.graph.edgeCount;
    const schedule = new Schedule(inner, this.#counter, false);
    if (start) schedule.adopt(start);
    // The first sweeps are too short and cool to improve a network that has been swept before.
    schedule.#sweep.rounds = this.#sweep.rounds;
    yield* schedule.open();
    while (this.#counter.work < end) yield* schedule.improve();
    this.#sweep.rounds = schedule.#sweep.rounds;
  }

  *#refineOne(round: number): Steps {
    const { random } = this.#counter;
    const temperature = this.#temperature * (0.5 + random());
    const moves = SHORTEST_ANNEALING * luby(round);
    const found = yield* this.search.anneal(this.#pool.pick(random), moves, temperature, round > 1 ? "kick" : -1);
    yield* this.#recombine(found, moves);
  }

  *#startAfresh(round: number): Steps {
    const { search } = this;
    const { random } = this.#counter;
    const { sites } = search.searchGraph;
    const tries = this.#triesPerStart();
    const anchor = sites.length > 0 && random() < 0.5 ? this.#counter.pick(sites) : -1;
    const start = yield* anchor < 0 && tries > 1 ? this.#bestBuild(tries) : search.build(3 * random(), anchor);
    const moves = SHORTEST_ANNEALING * luby(round);
    yield* this.#recombine(start && (yield* search.anneal(start, moves, this.#temperature, anchor)), moves);
  }

  /**
   * Annealing moves neither a large network nor a tiny one far from where it was built, so several places are tried.
   */
  #triesPerStart(): number {
    const { length } = this.#pool.members[0].edges;
    // Under route rules a build is too slow to be worth repeating.
    if (this.search.hasRouteRules) return 1;
    return Math.floor(length < 10 ? 40 / length : Math.min(length / 150, 16, 1e5 / length));
  }

  *#bestBuild(tries: number): Steps<Candidate | undefined> {
    const { search } = this;
    const { random } = this.#counter;
    let best: Candidate | undefined;
    for (let i = 0; i < tries; i++) {
      const built = yield* search.build(3 * random() ** 2);
      if (!best || search.scoring.compare(built, best) < 0) best = built;
    }
    return best;
  }

  /** Recombines a new network with the pool, once starting from itself and once from the best. */
  *#recombine(fresh: Candidate | undefined, moves: number): Steps {
    const { search } = this;
    const { random } = this.#counter;
    const pool = this.#pool;
    if (!fresh) return;
    pool.admit(search.best);
    const recent = this.#recent;
    if (recent.unshift(fresh) > RECENT_COUNT) recent.pop();
    pool.admit(fresh);
    for (const start of [pool.members[0], fresh]) {
      const { work } = this.#counter;
      if (this.#recombineWork > RECOMBINE_SHARE * work) return;
      const others = [...pool.members, ...recent].filter((other) => other === fresh || random() < UNION_CHANCE);
      const temperature = this.#temperature * (0.5 + random());
      const edges = others.flatMap((other) => other.edges);
      pool.admit(
        yield* search.within(start.edges, edges, (inner, own) =>
          inner.anneal(inner.take(own), 2 * moves, temperature, -1),
        ),
      );
      this.#recombineWork += this.#counter.work - work;
    }
  }
}
