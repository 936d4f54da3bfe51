/**
 * The search for the plain problem: a survivable network that serves every node that it touches. Every such network
 * lies in one region, a largest part of the graph that is survivable as a whole, so each region is searched by itself.
 * The instance may have hubs or dual homing, but no other design rule.
 */
import { type Instance, type Network, type Region, type Run, viableRegions } from "@biconnect/graph/kernel";
import { type Candidate, Scoring } from "../state/scoring.js";
import { WorkCounter } from "../state/work-counter.js";
import { RegionSearch } from "./region-search.js";
import { Schedule } from "./schedule.js";

/** Searches until `run` stops, or until much work has brought no gain. */
export function searchPlain(instance: Instance, run: Run): Promise<void> {
  return new PlainSearch(instance, run).solve();
}

/** The most regions whose buffers are kept. */
const MOST_OPEN_REGIONS = 64;
/** In a network of up to this many edges, even the quick removal of spare chains finds them all. */
const ALWAYS_STRIPPED = 500;
/** An improvement is offered to the run after this much work at the latest. */
const LONGEST_WAIT = 15e6;

/** Shares the work among the regions, and trades networks with the run. */
class PlainSearch {
  readonly #instance: Instance;
  readonly #run: Run;
  readonly #counter: WorkCounter;
  readonly #scoring: Scoring;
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
    this.#counter = new WorkCounter(run);
    this.#scoring = new Scoring(instance.objective);
    this.#regions = viableRegions(instance);
    this.#regionOf = new Int32Array(instance.graph.edgeCount);
    this.#regions.forEach(({ edges }, index) => {
      for (const edge of edges) this.#regionOf[edge] = index;
    });
    this.#counter.beforePause = (): void => {
      if (this.#counter.work >= this.#nextOffer) this.#offer();
    };
  }

  async solve(): Promise<void> {
    const run = this.#run;
    const counter = this.#counter;
    const regions = this.#regions;
    const idleLimit = idleWorkLimit(regions);
    // The region of the best network gets two thirds of the work. The others are each visited once, then at random.
    let bestRegionLead = 0;
    let visits = 0;
    while (regions.length > 0 && !run.stopped && counter.work - this.#lastGain < idleLimit) {
      const { work } = counter;
      this.#adopt();
      const bestEdge = run.best?.edges[0];
      if (bestEdge !== undefined && bestRegionLead < 0) {
        await this.#visit(this.#regionOf[bestEdge], true);
        bestRegionLead += counter.work - work;
      } else {
        const isFirstVisit = visits < regions.length;
        await this.#visit(isFirstVisit ? visits++ : Math.floor(regions.length * counter.random() ** 3), !isFirstVisit);
        if (bestEdge !== undefined) bestRegionLead -= 2 * (counter.work - work);
      }
    }
    this.#offer(true);
    // If the run stopped before the first network was built, the whole region is still an answer.
    if (regions.length > 0 && !run.best && this.#instance.objective.kind !== "budget") run.offer(regions[0].edges);
  }

  async #visit(index: number, improve: boolean): Promise<void> {
    const { best } = this.#run;
    const { edges, nodes, weight } = this.#regions[index];
    const isSpent = improve && edges.length === nodes.length;
    if (!isSpent && (!best || this.#scoring.compare({ cost: 0, weight }, best) <= 0)) {
      if (index !== this.#current) this.#offer();
      const schedule = this.#enter(index);
      await schedule.open();
      if (improve) await schedule.improve();
      else this.#offer();
    }
    if (this.#counter.spend(1000)) await this.#counter.pause();
  }

  #enter(index: number): Schedule {
    this.#current = index;
    let schedule = this.#open.get(index);
    if (!schedule) {
      schedule = new Schedule(new RegionSearch(this.#instance, this.#regions[index], this.#counter), this.#counter);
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
    const survivable = survivablePart(this.#instance, best.edges);
    if (!survivable) return;
    const index = this.#regionOf[survivable[0]];
    const { edges } = this.#regions[index];
    let local = 0;
    // Both lists are in ascending order.
    this.#enter(index).adopt(
      survivable.map((edge) => {
        local = edges.indexOf(edge, local);
        return local;
      }),
    );
  }

  /** The last offer is stripped thoroughly, and made even if the same network was offered before. */
  #offer(isLast = false): void {
    const run = this.#run;
    const counter = this.#counter;
    const search = this.#open.get(this.#current)?.search;
    const best = search?.best;
    if (!search || !best || (best === this.#offered && !(isLast && best.edges.length > ALWAYS_STRIPPED))) return;
    this.#offered = best;
    if (this.#scoring.shortfall(best) > 0 || (run.best && this.#scoring.compare(best, run.best) > 0)) return;
    const before = counter.work;
    const { edges } = this.#regions[this.#current];
    if (run.offer(search.strip(best.edges, isLast).map((edge) => edges[edge]))) {
      this.#known = run.best;
      this.#lastGain = counter.work;
    }
    const price = counter.work - before + 8 * best.edges.length + this.#instance.graph.nodeCount;
    this.#nextOffer = counter.work + Math.min(20 * price, LONGEST_WAIT);
  }
}

/** The edges of a valid network that serve its sites. Under design rules a network may have others besides. */
function survivablePart(instance: Instance, edges: Int32Array): Int32Array | undefined {
  if (!instance.rules) return edges;
  const active = new Uint8Array(instance.graph.edgeCount);
  for (const edge of edges) active[edge] = 1;
  return viableRegions(instance, active)[0]?.edges;
}

/** The work without gain after which the search gives up. It soon exceeds any limit as independent cycles are added. */
function idleWorkLimit(regions: Region[]): number {
  let edgeCount = 0;
  let cycleCount = 0;
  for (const { edges, nodes } of regions) {
    edgeCount += edges.length;
    cycleCount += edges.length - nodes.length + 1;
  }
  return cycleCount === 1 ? 1 : (1e6 + 300 * edgeCount) * 1.6 ** (cycleCount - 2);
}
