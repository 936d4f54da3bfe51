import {
  type Algorithm,
  type Instance,
  type Network,
  type Region,
  type Run,
  viableRegions,
} from "@biconnect/graph/kernel";
import { Goal } from "./goal.js";
import { Pace } from "./pace.js";
import { type Candidate, RegionSearch } from "./region-search.js";
import { Schedule } from "./schedule.js";

/** Construction and local search, for every objective. It proves no bound. */
export const searchAlgorithm: Algorithm = {
  name: "search",
  solve: (instance, run) => new Search(instance, run).solve(),
};

/** The most regions whose buffers are kept. */
const MOST_OPEN_REGIONS = 64;
/** An improvement waits no longer than this to be offered. */
const LONGEST_WAIT = 15e6;

/** Shares the work among the regions, and trades networks with the run. */
class Search {
  readonly #instance: Instance;
  readonly #run: Run;
  readonly #pace: Pace;
  readonly #goal: Goal;
  readonly #regions: Region[];
  readonly #regionOf: Int32Array;
  readonly #open = new Map<number, Schedule>();
  #current = 0;
  #offered: Candidate | undefined;
  /** The last best network of the run that the search has made or taken in. */
  #known: Network | undefined;
  #nextOffer = 0;
  #lastGain = 0;

  constructor(instance: Instance, run: Run) {
    this.#instance = instance;
    this.#run = run;
    this.#pace = new Pace(run);
    this.#goal = new Goal(instance.objective);
    this.#regions = viableRegions(instance);
    this.#regionOf = new Int32Array(instance.graph.edgeCount);
    this.#regions.forEach(({ edges }, index) => {
      for (const edge of edges) this.#regionOf[edge] = index;
    });
    this.#pace.beforePause = (): void => {
      if (this.#pace.work >= this.#nextOffer) this.#offer();
    };
  }

  async solve(): Promise<void> {
    const pace = this.#pace;
    const count = this.#regions.length;
    const edgeCount = this.#regions.reduce((sum, { edges }) => sum + edges.length, 0);
    const patience = 2e4 * edgeCount * 1.15 ** edgeCount;
    for (let turn = 0; count > 0 && !this.#run.stopped && pace.work - this.#lastGain < patience; turn++) {
      this.#adopt();
      const index = this.#choose(turn);
      if (index !== this.#current) this.#offer();
      await this.#enter(index).step();
      if (!this.#offered) this.#offer();
      if (pace.spend(100)) await pace.pause();
    }
    this.#offer();
    // Stopped before the first network was built: the region itself is an answer, unless there is a budget.
    if (count > 0 && !this.#run.best) this.#run.offer(this.#regions[0].edges);
  }

  /** Each region once, and then in turn the region of the best network and any other, the heavier more often. */
  #choose(turn: number): number {
    const count = this.#regions.length;
    const edges = this.#run.best?.edges ?? [];
    if (turn < count) return turn;
    return turn % 2 === 0 && edges.length > 0 ? this.#regionOf[edges[0]] : Math.floor(count * this.#pace.random() ** 3);
  }

  #enter(index: number): Schedule {
    this.#current = index;
    let schedule = this.#open.get(index);
    if (!schedule) {
      schedule = new Schedule(new RegionSearch(this.#instance, this.#regions[index], this.#pace), this.#pace);
      if (this.#open.size === MOST_OPEN_REGIONS) this.#open.delete(this.#open.keys().next().value as number);
    }
    this.#open.delete(index);
    this.#open.set(index, schedule);
    return schedule;
  }

  #adopt(): void {
    const { best } = this.#run;
    if (!best || best === this.#known || best.edges.length === 0) return;
    this.#offer();
    this.#known = best;
    const index = this.#regionOf[best.edges[0]];
    const { edges } = this.#regions[index];
    let local = 0;
    // Both lists are in ascending order.
    this.#enter(index).adopt(
      best.edges.map((edge) => {
        local = edges.indexOf(edge, local);
        return local;
      }),
    );
  }

  #offer(): void {
    const run = this.#run;
    const pace = this.#pace;
    const search = this.#open.get(this.#current)?.search;
    const best = search?.best;
    if (!search || !best || best === this.#offered) return;
    this.#offered = best;
    if (this.#goal.shortfall(best) > 0 || (run.best && this.#goal.compare(best, run.best) > 0)) return;
    const before = pace.work;
    const { edges } = this.#regions[this.#current];
    if (run.offer(search.strip(best.edges).map((edge) => edges[edge]))) {
      this.#known = run.best;
      this.#lastGain = pace.work;
    }
    const price = pace.work - before + 8 * best.edges.length + this.#instance.graph.nodeCount;
    this.#nextOffer = pace.work + Math.min(20 * price, LONGEST_WAIT);
  }
}
