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

/** Decides what to try next in one region. It keeps a few good networks of separate descent, best first. */
export class Schedule {
  readonly search: RegionSearch;
  readonly #pace: Pace;
  readonly #pool: Candidate[] = [];
  #cycles = 0;
  #sweeps = 0;

  constructor(search: RegionSearch, pace: Pace) {
    this.search = search;
    this.#pace = pace;
  }

  /** Takes in a network from elsewhere. */
  adopt(edges: ArrayLike<number>): void {
    this.#admit(this.search.take(edges));
  }

  /** Runs one cycle. */
  async step(): Promise<void> {
    const { search } = this;
    const { random } = this.#pace;
    const pool = this.#pool;
    if (pool.length === 0) return this.#admit(await search.build(0));
    const isLarge = search.keyCount > (P.large ?? 400);
    if (isLarge || (search.keyCount > 1.5 * P.win && this.#cycles > 0 && random() < (P.sweep ?? 0.3))) {
      const moves = Math.min(4 * 1.5 ** this.#sweeps++, P.wlen);
      return this.#admit(await search.sweep(pool[0], moves, P.whot * Math.min(moves / P.wlen, 1)), pool[0]);
    }
    const moves = P.len * luby(++this.#cycles);
    if (this.#cycles > 1 && random() < P.fresh) {
      const start = await search.build(3 * random());
      return this.#admit(start && (await search.anneal(start, moves, P.hot)));
    }
    const parent = pool[Math.floor(pool.length * random() ** 2)];
    this.#admit(await search.anneal(parent, moves, P.hot * (0.5 + random())), parent);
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
