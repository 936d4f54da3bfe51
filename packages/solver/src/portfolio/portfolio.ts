import { createApprox } from "@biconnect/approx";
import { guaranteeFactor } from "@biconnect/approx/kernel";
import { type CutPool, createExact, exactFits } from "@biconnect/exact/kernel";
import { type Instance, provesOptimal, type Tracker } from "@biconnect/graph/kernel";
import { searchAlgorithm } from "@biconnect/search/kernel";
import { WorkerPool } from "../threads/worker-pool.js";
import { boundAndSearch, hasChoiceOfSites } from "./guided-search.js";
import { type Job, type JobRun, runBuiltIn, runJobs } from "./scheduler.js";
import { SupportSearch } from "./support-search.js";
import { untilStopped } from "./until-stopped.js";

/** Which algorithms work together on an instance. */
export interface Portfolio {
  readonly algorithm: "auto" | "search" | "exact";
  readonly threads: number;
  /** Cuts from earlier runs on the same graph. */
  readonly cuts?: CutPool;
  /** The work that search does before anything else begins. Default: `headStart` of the instance, or more under some rules. */
  readonly headStart?: number;
}

/** A run that is proved sooner than this, in milliseconds, never pays for starting a worker. */
const WORKER_DELAY = 300;
/** A graph with this many nodes is hardly ever proved so soon, so its workers start at once. */
const MANY_NODES = 1000;
/** Search pauses about this often. A shorter head start is a run of its own, which is stopped instead. */
const SEARCH_TURN = 250_000;
/** The head start is this many times as long while there is no network. Under design rules the first can be slow. */
const NO_NETWORK_FACTOR = 100;
/** The work that the branch and cut does before search goes on, so that an easy proof is not interrupted. */
const FIRST_PROOF_TURN = 6e6;
/** The work after which the edges that the LP uses are worth a search of their own. */
const SUPPORT_DELAY = 1e8;
/** The work after which a proof is plainly not near, and the combinatorial bound is worth having beside the LP. */
const BOUND_DELAY = 2e8;
/** The work after which `auto` turns to the paper's algorithm if no bound establishes its guarantee. */
const APPROX_DELAY = 3e8;

/**
 * Enough work for search to find a fair first network: microseconds on a tiny graph, tens of milliseconds at most.
 * More does not shorten a proof, and code that has not been optimised yet runs several times slower than it counts.
 */
export function headStart({ graph }: Instance): number {
  return Math.min(25 * graph.edgeCount ** 2, 2e5 + 100 * graph.edgeCount, 3e6);
}

/**
 * Under a ring limit or risk groups a proof is seldom near, and the first networks are far from the best. So search
 * keeps the thread for up to a second, and a short run ends with a good network.
 */
function settlingWork({ graph, rules }: Instance): number {
  if (rules?.maxRing === undefined && !rules?.risk) return 0;
  return Math.min(25 * graph.edgeCount ** 2, 7000 * graph.edgeCount, 4e7);
}

/** Whether the bound shows that the best network costs at most `factor` times the optimum. */
export function isWithin(factor: number, { best, bound }: Tracker): boolean {
  return best !== undefined && best.cost <= factor * bound;
}

/**
 * Runs search and whatever can prove a bound, in turns on this thread. Workers search too, and take subproblems of the
 * branch and cut. Once they have started, this thread keeps to that if it runs. The first worker takes over the
 * combinatorial bound if there is a choice of sites, for which the bound guides its search. The last one searches the
 * edges that the LP uses.
 */
export async function runPortfolio(instance: Instance, tracker: Tracker, plan: Portfolio): Promise<void> {
  const fits = exactFits(instance);
  const firstWork = plan.headStart ?? headStart(instance);
  let proving = fits && plan.algorithm !== "search";
  let bounding = true;
  if (!fits && plan.algorithm === "exact") {
    tracker.note("The graph is too large for the branch and cut, so search and a combinatorial bound ran instead.");
  }
  const takesBound = proving && hasChoiceOfSites(instance);
  const delay = instance.graph.nodeCount < MANY_NODES ? WORKER_DELAY : 0;
  const workers = new WorkerPool(instance, tracker, { wanted: plan.threads - 1, delay, takesBound });
  const { lender } = workers;

  let searchWork = 0;
  const settling = plan.headStart === undefined ? settlingWork(instance) : 0;
  const hasHeadStart = (): boolean =>
    tracker.best
      ? searchWork >= settling && (workers.busy || searchWork >= firstWork)
      : searchWork >= NO_NETWORK_FACTOR * firstWork;
  let lastBest = tracker.best;
  let workAtGain = 0;
  const search: Job = {
    share(run: JobRun): number {
      searchWork = run.work;
      if (tracker.best !== lastBest) [lastBest, workAtGain] = [tracker.best, run.work];
      if (!proving) return workers.busy && bounding && plan.algorithm !== "search" && tracker.best ? 0 : 1;
      if (!hasHeadStart() || lender.isWaiting) return 1;
      if (workers.busy || tracker.work < firstWork + FIRST_PROOF_TURN) return 0;
      // The share of search halves each time that it doubles its work with no better network from anyone.
      const promise = (workAtGain + firstWork + 1) / (run.work + firstWork + 1);
      return plan.algorithm === "exact" ? 0.1 : Math.max(0.03, 0.4 * promise);
    },
    async perform(run: JobRun): Promise<void> {
      if (proving && firstWork > 0 && firstWork < SEARCH_TURN) {
        run.workLimit = firstWork;
        await runBuiltIn(searchAlgorithm, instance, run);
        run.workLimit = Infinity;
        await run.pause();
      }
      if (!run.stopped) await runBuiltIn(searchAlgorithm, instance, run);
      searchWork = Infinity;
    },
  };
  const support = new SupportSearch(instance, () => (tracker.work < SUPPORT_DELAY ? 0 : 0.2));
  const onEdges = (edges: number[]): void => {
    if (workers.busy) workers.suggest(edges);
    support.edges = workers.busy ? undefined : edges;
  };
  const exact: Job = {
    share: () => Number(hasHeadStart() && !lender.isWaiting),
    async perform(run: JobRun): Promise<void> {
      await runBuiltIn(createExact({ cuts: plan.cuts, onEdges, lender }), instance, run);
      proving = false;
      // Under a budget a closed gap does not stop the run by itself, since the cost may still fall.
      if (tracker.best && provesOptimal(instance, tracker.best.score, tracker.bound)) tracker.halt();
    },
  };
  const bound: Job = {
    share(): number {
      if (proving) return (workers.busy && takesBound) || tracker.work < BOUND_DELAY ? 0 : 0.2;
      if (searchWork < firstWork || (!tracker.best && tracker.work < BOUND_DELAY)) return 0;
      return plan.algorithm === "search" ? 0.1 : 0.4;
    },
    async perform(run: JobRun): Promise<void> {
      await boundAndSearch(instance, run);
      bounding = false;
    },
  };
  const approx = (factor: number): Job => ({
    share: () => (tracker.work < APPROX_DELAY || isWithin(factor, tracker) ? 0 : 0.3),
    perform: (run) => runBuiltIn(createApprox(), instance, run),
  });

  const factor = plan.algorithm === "auto" && fits && !instance.rules ? guaranteeFactor(instance) : undefined;
  try {
    const jobs = [search, ...(proving ? [exact] : []), bound, ...(factor ? [approx(factor)] : []), support];
    await untilStopped(tracker, runJobs(tracker, jobs));
  } finally {
    workers.close();
  }
}
