import type { Instance, Run } from "@biconnect/graph/kernel";
import { deriveRun } from "@biconnect/graph/kernel";
import type { Thresholds } from "../model/thresholds.js";
import type { Lender } from "../sharing/lender.js";
import type { RouteFinder } from "./route-finder.js";
import type { Stations } from "./stations.js";

/** What the parts of one tree over stations share. */
export interface RouteModel {
  readonly instance: Instance;
  readonly run: Run;
  readonly stations: Stations;
  readonly finder: RouteFinder;
  readonly thresholds: Thresholds;
  /** Is called now and then with the edges that a solution of the program uses. */
  readonly onEdges?: (edges: number[]) => void;
  /** Where other threads are found that share the proof. */
  readonly lender?: Lender;
  /** The tree branches on edges only if more than this many are left. */
  readonly fewEdges?: number;
}

/**
 * The same model with a run that also stops once `isOver` returns true. `isOver` is given the work of that run so far.
 */
export function stoppingWhen(model: RouteModel, isOver: (work: number) => boolean): RouteModel {
  const { run } = model;
  let [spent, hasEnded] = [0, false];
  const limited: Run = deriveRun(run, {
    get stopped() {
      hasEnded ||= isOver(spent);
      return run.stopped || hasEnded;
    },
    spend(work: number): boolean {
      spent += work;
      return run.spend(work) || limited.stopped;
    },
  });
  return { ...model, run: limited };
}
