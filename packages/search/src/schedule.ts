import type { Pace } from "./pace.js";
import type { Candidate, RegionSearch } from "./region-search.js";
import { WINDOW_SIZE } from "./sweeper.js";

const POOL_SIZE = 6;
/** The moves for each key node in the shortest annealing, and its first temperature. */
const SHORTEST_ANNEALING = 22;
const HOT = 0.5;
/** From this many edges on, a network is improved mainly through windows. */
const LARGE_NETWORK = 600;
/** The part of its work that a tactic is charged when it finds a new best. */
const SUCCESS_RATE = 0.3;

/** Term `index`, from 1, of Luby's sequence 1 1 2 1 1 2 4 …, which gives every length an equal share of the time. */
function luby(index: number): number {
  let rest = index;
  while ((rest & (rest + 1)) !== 0) rest -= 2 ** (31 - Math.clz32(rest)) - 1;
  return (rest + 1) / 2;
}

/** One way to look for a better network, and the work charged to it. */
interface Tactic {
  readonly run: (round: number) => Promise<void>;
  rounds: number;
  charged: number;
}

/**
 * Decides what to try next in one region: a fresh start, a kick to a good network, or a sweep of windows. The tactic
 * that has been charged least goes next, and one that finds a new best is charged less. A few good networks of
 * separate descent are kept, best first.
 */
export class Schedule {
  readonly search: RegionSearch;
  readonly #pace: Pace;
  readonly #pool: Candidate[] = [];
  readonly #sweep: Tactic = { run: (round) => this.#sweepBest(round), rounds: 0, charged: 0 };
  readonly #refine: Tactic = { run: (round) => this.#refineOne(round), rounds: 0, charged: 0 };
  readonly #restart: Tactic = { run: (round) => this.#startAfresh(round), rounds: 0, charged: 0 };
  #hasScouted = false;

  constructor(search: RegionSearch, pace: Pace) {
    this.search = search;
    this.#pace = pace;
  }

  /** Takes in a network from elsewhere. */
  adopt(edges: ArrayLike<number>): void {
    this.#admit(this.search.take(edges));
  }

  /** Builds a first network, if there is none. */
  async open(): Promise<void> {
    if (this.#pool.length === 0) this.#admit(await this.search.build(0));
  }

  /** Runs one tactic. */
  async improve(): Promise<void> {
    const { search } = this;
    const pace = this.#pace;
    if (pace.run.stopped) return;
    if (!this.#hasScouted && !search.arena.pinned.includes(1))
      this.#admit(await this.#bestBuild(this.#triesPerStart()));
    this.#hasScouted = true;
    const tactic = this.#nextTactic();
    const { best } = search;
    const { work } = pace;
    await tactic.run(++tactic.rounds);
    tactic.charged += (pace.work - work) * (search.best === best ? 1 : SUCCESS_RATE);
  }

  #nextTactic(): Tactic {
    const { keyCount, arena, hasLocality } = this.search;
    const size = this.#pool[0].edges.length;
    const whole = this.#refine.charged <= 1.5 * this.#restart.charged ? this.#refine : this.#restart;
    if (size < LARGE_NETWORK && keyCount < 1.5 * WINDOW_SIZE) return whole;
    if (size < LARGE_NETWORK || !hasLocality) return 3 * this.#sweep.charged < whole.charged ? this.#sweep : whole;
    // Annealing a large network whole is slow, and gains little unless there is a choice of sites.
    const headStart = keyCount * size * (arena.sites.length > 0 ? 60 : 3000);
    return this.#sweep.charged - headStart < whole.charged ? this.#sweep : whole;
  }

  /** The first sweeps are short and cool, since plain descent gains the most from a new network. */
  async #sweepBest(round: number): Promise<void> {
    const [parent] = this.#pool;
    const moves = Math.min(3 * 1.25 ** round, 30 + round / 2);
    const hot = HOT * Math.min(moves / 25, 1) * (0.5 + this.#pace.random());
    this.#admit(await this.search.sweep(parent, moves, hot), parent);
  }

  async #refineOne(round: number): Promise<void> {
    const { random } = this.#pace;
    const parent = this.#pool[Math.floor(this.#pool.length * random() ** 2)];
    const hot = HOT * (0.5 + random());
    this.#admit(
      await this.search.anneal(parent, SHORTEST_ANNEALING * luby(round), hot, round > 1 ? "kick" : -1),
      parent,
    );
  }

  async #startAfresh(round: number): Promise<void> {
    const { search } = this;
    const { random } = this.#pace;
    const { sites } = search.arena;
    const tries = this.#triesPerStart();
    const anchor = sites.length > 0 && random() < 0.5 ? this.#pace.pick(sites) : -1;
    const start = await (anchor < 0 && tries > 1 ? this.#bestBuild(tries) : search.build(3 * random(), anchor));
    this.#admit(start && (await this.search.anneal(start, SHORTEST_ANNEALING * luby(round), HOT, anchor)));
  }

  /**
   * Annealing moves neither a large network nor a tiny one far from where it was built, so several places are tried.
   */
  #triesPerStart(): number {
    const { length } = this.#pool[0].edges;
    return Math.floor(length < 10 ? 40 / length : Math.min(length / 150, 16, 1e5 / length));
  }

  async #bestBuild(tries: number): Promise<Candidate | undefined> {
    const { search } = this;
    const { random, run } = this.#pace;
    let best: Candidate | undefined;
    for (let i = 0; i < tries && !run.stopped; i++) {
      const built = await search.build(3 * random() ** 2);
      if (built && (!best || search.goal.compare(built, best) < 0)) best = built;
    }
    return best;
  }

  #admit(candidate: Candidate | undefined, parent?: Candidate): void {
    const pool = this.#pool;
    const { goal } = this.search;
    if (!candidate) return;
    if (parent) pool.splice(pool.indexOf(parent), 1);
    if (pool.every((other) => goal.compare(candidate, other) !== 0)) pool.push(candidate);
    pool.sort((a, b) => goal.compare(a, b));
    pool.length = Math.min(pool.length, POOL_SIZE);
  }
}
