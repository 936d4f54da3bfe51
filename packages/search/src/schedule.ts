import type { Pace } from "./pace.js";
import type { Candidate, RegionSearch } from "./region-search.js";
import { P } from "./tune.js";

const POOL_SIZE = 6;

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
    if (!this.#hasScouted && search.isFloating) this.#admit(await this.#bestBuild(this.#triesPerStart()));
    this.#hasScouted = true;
    const size = this.#pool[0].edges.length;
    // Annealing a large network whole takes so long that it waits until the windows have had as much.
    const wait = size > 600 ? search.keyCount * size * (search.arena.sites.length > 0 ? 40 : 2000) : 0;
    let tactic = this.#refine.charged <= this.#restart.charged ? this.#refine : this.#restart;
    const hasWindows = search.keyCount > 1.5 * P.win || size > 600;
    if (hasWindows && (P.sw ?? 1) * (this.#sweep.charged - wait) < tactic.charged) tactic = this.#sweep;
    const { best } = search;
    const { work } = pace;
    await tactic.run(++tactic.rounds);
    tactic.charged +=
      (pace.work - work) * (search.best === best ? 1 : 0.3) * (tactic === this.#restart ? (P.rs ?? 1) : 1);
  }

  async #sweepBest(round: number): Promise<void> {
    const { random } = this.#pace;
    const [parent] = this.#pool;
    const moves = Math.min(3 * (P.gr ?? 1.25) ** round, P.wlen + round / 2);
    const hot = P.whot * Math.min(moves / P.wlen, 1) * (0.5 + random());
    this.#admit(await this.search.sweep(parent, moves, hot), parent);
  }

  async #refineOne(round: number): Promise<void> {
    const { random } = this.#pace;
    const parent = this.#pool[Math.floor(this.#pool.length * random() ** 2)];
    const hot = P.hot * (P.rh ?? 1) * (0.5 + random());
    this.#admit(await this.search.anneal(parent, P.len * luby(round), hot, round > 1 ? "kick" : -1), parent);
  }

  async #startAfresh(round: number): Promise<void> {
    const { search } = this;
    const { random } = this.#pace;
    const { sites } = search.arena;
    const tries = this.#triesPerStart();
    const anchor = sites.length > 0 && random() < (P.anch2 ?? 0.5) ? this.#pace.pick(sites) : -1;
    const start = await (anchor < 0 && tries > 1 ? this.#bestBuild(tries) : search.build(3 * random(), anchor));
    this.#admit(start && (await this.search.anneal(start, P.len * luby(round), P.hot, anchor)));
  }

  /** Annealing moves neither a large network nor a tiny one far from where it was built, so several places are tried. */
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
