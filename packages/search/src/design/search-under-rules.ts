/**
 * The search for a problem with a ring limit, spurs or risk groups. Two searches take turns: the one that follows the
 * rules, and the plain search on a projection of the problem, whose networks the first repairs. The plain search gets
 * most of the work for as long as its networks are valid as they are, and about as good as any.
 */
import {
  allEdges,
  checkNetwork,
  type Instance,
  type Network,
  type Run,
  relativeGap,
  Tracker,
} from "@biconnect/graph/kernel";
import { searchPlain } from "../annealing/plain-search.js";
import { type Candidate, Scoring } from "../state/scoring.js";
import { WorkCounter } from "../state/work-counter.js";
import { isTreeProblem } from "../trees/tree-moves.js";
import { type Coverage, findCoverage, findProtectable } from "./coverage.js";
import { createDesign, type Design } from "./design.js";
import { DesignSearch } from "./design-annealing.js";
import { projectOntoPlain } from "./plain-projection.js";

/** The plain search does this many times the work of the other while it leads, and the inverse while it does not. */
const LEADER_SHARE = 6;
/** The plain search leads while its network is within this fraction of the best score. */
const LEADING_GAP = 0.02;
/** With no root, the searches of this many regions are kept. */
const MOST_OPEN_REGIONS = 16;

/** Searches until `run` stops, or until much work has brought no gain. */
export async function searchUnderRules(instance: Instance, run: Run): Promise<void> {
  await new SearchUnderRules(instance, run).solve();
  // If the run stopped before the first network was built, all the links together are still an answer.
  if (!run.best) run.offer(allEdges(instance));
}

class SearchUnderRules {
  readonly #run: Run;
  readonly #design: Design;
  readonly #counter: WorkCounter;
  readonly #scoring: Scoring;
  readonly #regions: ArrayLike<number>[];
  readonly #searches = new Map<number, DesignSearch>();
  /** The search that is running, and the one that found the best network. */
  #current: DesignSearch | undefined;
  #leading: DesignSearch | undefined;
  /** A network of the plain search that has not been repaired yet. */
  #lifted: number[] | undefined;
  /** The last best network of the run that this search has made or taken in. */
  #known: Network | undefined;
  #offered: Candidate | undefined;
  #lastGain = 0;

  constructor(instance: Instance, run: Run) {
    this.#run = run;
    this.#design = createDesign(instance);
    this.#counter = new WorkCounter(run);
    this.#scoring = new Scoring(instance.objective);
    this.#regions = findProtectable(this.#design);
    this.#counter.spend(60 * instance.graph.edgeCount);
    this.#counter.beforePause = (): void => this.#offer();
  }

  async solve(): Promise<void> {
    const counter = this.#counter;
    for (const [index, region] of this.#regions.entries()) {
      const coverage = findCoverage(this.#design, region, counter);
      if (counter.spend(0) && (await counter.pause())) return;
      if (!coverage || coverage.sites.length === 0) continue;
      const steps = this.#steps(index, coverage);
      if (!isTreeProblem(this.#design)) await this.#searchProjection(coverage, steps);
      await this.#advance(steps, Infinity);
      return;
    }
  }

  /** Runs the search that follows the rules for about this much work. */
  async #advance(steps: Generator<void>, work: number): Promise<void> {
    const counter = this.#counter;
    for (const end = counter.work + work; counter.work < end && !steps.next().done; ) {
      if (counter.spend(0) && (await counter.pause())) return;
    }
    this.#offer();
  }

  /** All the steps of the search that follows the rules, starting in the region with the number `first`. */
  *#steps(first: number, coverage: Coverage): Generator<void> {
    const counter = this.#counter;
    const { graph } = this.#design.instance;
    const idleLimit = 3e6 * 1.6 ** Math.max(graph.edgeCount - graph.nodeCount, this.#design.sites.length / 2);
    this.#leading = new DesignSearch(this.#design, coverage, counter);
    this.#searches.set(first, this.#leading);
    while (counter.work - this.#lastGain < idleLimit) {
      this.#offer();
      const lifted = this.#lifted;
      this.#current = this.#leading;
      if (lifted) {
        this.#lifted = undefined;
        yield* this.#current.takeIn(lifted);
      }
      this.#offer();
      const { best } = this.#run;
      // A network of its own comes first. The run's may be all the links together, and pruning those takes far longer.
      if (this.#current.best && best && best !== this.#known && best.edges.length > 0) {
        this.#known = best;
        yield* this.#current.takeIn(best.edges);
      }
      this.#offer();
      if (this.#regions.length > 1 && counter.random() < 0.3) this.#current = this.#otherRegion() ?? this.#current;
      yield* this.#current.improve();
      yield;
    }
  }

  /** The search of a random region, if that region can hold an answer. */
  #otherRegion(): DesignSearch | undefined {
    const searches = this.#searches;
    const index = Math.floor(this.#regions.length * this.#counter.random() ** 2);
    if (searches.has(index)) return searches.get(index);
    const coverage = findCoverage(this.#design, this.#regions[index], this.#counter);
    if (!coverage || coverage.sites.length === 0) return undefined;
    if (searches.size === MOST_OPEN_REGIONS) searches.delete([...searches.keys()][1]);
    return searches.set(index, new DesignSearch(this.#design, coverage, this.#counter)).get(index);
  }

  #offer(): void {
    const run = this.#run;
    const best = this.#current?.best;
    if (!best || best === this.#offered || this.#scoring.shortfall(best) > 0) return;
    this.#offered = best;
    if ((run.best && this.#scoring.compare(best, run.best) > 0) || !run.offer(best.edges)) return;
    this.#known = run.best;
    this.#leading = this.#current;
    this.#lastGain = this.#counter.work;
  }

  /** Runs the plain search until it ends. Whenever it pauses, the other search gets its share of `steps`. */
  async #searchProjection(coverage: Coverage, steps: Generator<void>): Promise<void> {
    const run = this.#run;
    const { instance, lift, project } = projectOntoPlain(this.#design, coverage);
    const tracker = new Tracker(instance);
    let projected: Network | undefined;
    let valid: Network | undefined;
    let owed = 0;
    const isLeading = (): boolean => {
      if (!tracker.best) return tracker.work < 2000 * instance.graph.edgeCount;
      return !!valid && !!run.best && relativeGap(valid.score, run.best.score) <= LEADING_GAP;
    };
    await searchPlain(instance, {
      seed: run.seed,
      bound: tracker.bound,
      get best(): Network | undefined {
        return tracker.best;
      },
      get stopped(): boolean {
        return run.stopped;
      },
      offer: (edges) => {
        if (!tracker.offer(edges)) return false;
        this.#lifted = lift(edges);
        const { network, faults } = checkNetwork(this.#design.instance, this.#lifted);
        run.spend(60 * edges.length + 4 * instance.graph.nodeCount);
        valid = faults.length === 0 ? network : undefined;
        if (valid && run.offer(valid.edges)) this.#known = projected = run.best;
        return true;
      },
      spend: (work) => {
        tracker.work += work;
        owed += isLeading() ? work / LEADER_SHARE : work * LEADER_SHARE;
        return run.spend(work);
      },
      pause: async () => {
        await run.pause();
        const { work } = this.#counter;
        if (!run.stopped && (tracker.best || !isLeading())) await this.#advance(steps, owed);
        owed -= this.#counter.work - work;
        if (run.best && run.best !== projected && isLeading()) tracker.offer(project(run.best.edges));
        projected = run.best;
      },
      proveBound: () => {},
      proveGuarantee: () => {},
      note: () => {},
    });
  }
}
