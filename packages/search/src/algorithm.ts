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
/** Up to this many edges, a hasty removal of spare chains is complete. */
const ALWAYS_STRIPPED = 500;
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
    const run = this.#run;
    const pace = this.#pace;
    const regions = this.#regions;
    const patience = patienceFor(regions);
    // The region of the best network gets two thirds of the work. The others are each visited once, then at random.
    let homeLead = 0;
    let visits = 0;
    while (regions.length > 0 && !run.stopped && pace.work - this.#lastGain < patience) {
      const { work } = pace;
      this.#adopt();
      const home = run.best?.edges[0];
      if (home !== undefined && homeLead < 0) {
        await this.#visit(this.#regionOf[home], true);
        homeLead += pace.work - work;
      } else {
        const isFirstVisit = visits < regions.length;
        await this.#visit(isFirstVisit ? visits++ : Math.floor(regions.length * pace.random() ** 3), !isFirstVisit);
        if (home !== undefined) homeLead -= 2 * (pace.work - work);
      }
    }
    this.#offer(true);
    // Stopped before the first network was built: the region itself is an answer.
    if (regions.length > 0 && !run.best && this.#instance.objective.kind !== "budget") run.offer(regions[0].edges);
  }

  async #visit(index: number, improve: boolean): Promise<void> {
    const { best } = this.#run;
    const { edges, nodes, weight } = this.#regions[index];
    const isSpent = improve && edges.length === nodes.length;
    if (!isSpent && (!best || this.#goal.compare({ cost: 0, weight }, best) <= 0)) {
      if (index !== this.#current) this.#offer();
      const schedule = this.#enter(index);
      await schedule.open();
      if (improve) await schedule.improve();
      else this.#offer();
    }
    if (this.#pace.spend(1000)) await this.#pace.pause();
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

  /** The last offer is stripped thoroughly, and made even if the same network was offered before. */
  #offer(isLast = false): void {
    const run = this.#run;
    const pace = this.#pace;
    const search = this.#open.get(this.#current)?.search;
    const best = search?.best;
    if (!search || !best || (best === this.#offered && !(isLast && best.edges.length > ALWAYS_STRIPPED))) return;
    this.#offered = best;
    if (this.#goal.shortfall(best) > 0 || (run.best && this.#goal.compare(best, run.best) > 0)) return;
    const before = pace.work;
    const { edges } = this.#regions[this.#current];
    if (run.offer(search.strip(best.edges, isLast).map((edge) => edges[edge]))) {
      this.#known = run.best;
      this.#lastGain = pace.work;
    }
    const price = pace.work - before + 8 * best.edges.length + this.#instance.graph.nodeCount;
    this.#nextOffer = pace.work + Math.min(20 * price, LONGEST_WAIT);
  }
}

/** The work without gain after which the search gives up. It soon exceeds any limit as independent cycles are added. */
function patienceFor(regions: Region[]): number {
  let edgeCount = 0;
  let cycleCount = 0;
  for (const { edges, nodes } of regions) {
    edgeCount += edges.length;
    cycleCount += edges.length - nodes.length + 1;
  }
  return cycleCount === 1 ? 1 : (1e6 + 300 * edgeCount) * 1.6 ** (cycleCount - 2);
}
