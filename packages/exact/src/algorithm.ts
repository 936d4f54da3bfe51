import {
  type Algorithm,
  deriveRun,
  hasNetwork,
  type Instance,
  isSite,
  narrowStandIns,
  type Run,
} from "@biconnect/graph/kernel";
import { HighsFailure } from "@biconnect/lp/kernel";
import { proveByRoutes } from "./branch-and-price/station-tree.js";
import { findStations, needsTwoStations, type Stations } from "./branch-and-price/stations.js";
import type { CutPool } from "./cuts/pool.js";
import { UndecidedNetwork } from "./cuts/routes-apart.js";
import { createModel } from "./model/model.js";
import { Thresholds } from "./model/thresholds.js";
import type { Lender } from "./sharing/lender.js";
import type { Sharing } from "./sharing/shared-nodes.js";
import { BranchAndCut, fitsBranchAndCut, TOO_LARGE } from "./tree/branch-and-cut.js";
import { MOST_EDGES_TRIMMED, roundToNetwork } from "./tree/rounding.js";

const MOST_ATTEMPTS = 3;
/** Routes are the better model where there are at least this many nodes for each site. */
const NODES_PER_SITE = 4;
/** That model looks at every pair of stations in each round, and keeps the distance from each station to each node. */
const MOST_SITES = 600;
const MOST_DISTANCES = 1.2e7;

/** Whether the instance is small enough for an LP to give a bound in ordinary time and memory. */
export function exactFits(instance: Instance): boolean {
  return fitsBranchAndCut(instance) || stationsIfFew(narrowStandIns(instance, leastQuota(instance))) !== undefined;
}

function leastQuota({ objective }: Instance): number {
  return objective.kind === "quota" ? objective.quota : 0;
}

/** The stations of an instance that suits the program over routes. */
function stationsIfFew(instance: Instance): Stations | undefined {
  const { nodeCount } = instance.graph;
  const count = instance.weight.reduce((sum, _, node) => sum + Number(isSite(instance, node)), 0);
  return count <= Math.min(MOST_SITES, nodeCount / NODES_PER_SITE, MOST_DISTANCES / nodeCount)
    ? findStations(instance)
    : undefined;
}

/** What the caller of the branch and cut can share with it. */
export interface ExactOptions {
  /** Carries what it learns to later solves that differ in the quota alone. */
  readonly cuts?: CutPool;
  /** Called now and then with the edges that a solution of the linear program uses. */
  onEdges?(edges: number[]): void;
  /** Has the other threads that share the proof. */
  readonly lender?: Lender;
}

/** The branch and cut. */
export function createExact(options: ExactOptions = {}): Algorithm {
  return {
    name: "exact",
    rules: ["hubs", "dualHoming", "maxRing", "maxSpur", "risk", "ringCapacity", "separation"],
    async solve(instance: Instance, run: Run): Promise<void> {
      const { objective, graph } = instance;
      // On a large graph this gives nearly every edge, which is of use only to start the program over routes.
      // Under design rules it would be a plan of most of the map, which search may not soon replace.
      if (!run.best && (graph.edgeCount <= MOST_EDGES_TRIMMED || (!instance.rules && stationsIfFew(instance)))) {
        const quota = objective.kind === "quota" ? objective.quota : 0;
        await roundToNetwork(instance, new Float64Array(graph.edgeCount).fill(1), quota, run);
      }
      if (!hasNetwork(instance)) return run.proveBound(run.best?.score ?? Infinity);
      // Under design rules the variables depend on the question, so cuts cannot be carried over.
      const cuts = objective.kind === "quota" && !instance.rules ? options.cuts : undefined;
      await prove(instance, run, { ...options, cuts });
      if (objective.kind !== "budget" || !run.best || run.best.cost === 0 || run.bound < run.best.score) return;
      await prove({ ...instance, objective: { kind: "quota", quota: run.best.weight } }, byCost(run));
    },
  };
}

/** The branch and cut, with no cuts carried over. */
export const exactAlgorithm: Algorithm = createExact();

async function prove(given: Instance, run: Run, { cuts, onEdges, lender }: ExactOptions = {}): Promise<void> {
  const instance = narrowStandIns(given, new Thresholds(given, run).quota);
  const stations = run.best && stationsIfFew(instance);
  // A helper's rows hold for this quota alone, so they must not reach a pool that serves others.
  const sharing: Sharing | undefined =
    lender && !cuts ? { lender, setup: () => ({ kind: "edges", instance }) } : undefined;
  for (let attempt = 1; attempt <= MOST_ATTEMPTS && !run.stopped; attempt++) {
    try {
      if (stations && needsTwoStations(stations, new Thresholds(instance, run).quota))
        await proveByRoutes(instance, stations, run, { onEdges, lender });
      else if (fitsBranchAndCut(instance))
        await new BranchAndCut({ ...createModel(instance, run, cuts), onEdges }, sharing).solve();
      else run.note(TOO_LARGE);
      return;
    } catch (error) {
      if (error instanceof UndecidedNetwork) return run.note(`${error.message}.`);
      if (!(error instanceof HighsFailure)) throw error;
      run.note(`${error.message}. The best network and the bound were kept.`);
    }
  }
}

/** A run under a budget whose weight is proved the best, seen as a search for the cheapest network of that weight. */
function byCost(run: Run): Run {
  return deriveRun(run, {
    bound: 0,
    get best() {
      return run.best && { ...run.best, score: run.best.cost };
    },
    proveBound: () => {},
  });
}
