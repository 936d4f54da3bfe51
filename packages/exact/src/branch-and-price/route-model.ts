import type { Instance, Run } from "@biconnect/graph/kernel";
import { deriveRun } from "@biconnect/graph/kernel";
import type { Thresholds } from "../model/thresholds.js";
import type { RouteFinder } from "./route-finder.js";
import type { Sites } from "./sites.js";

/** What the parts of one tree over sites share. */
export interface RouteModel {
  readonly instance: Instance;
  readonly run: Run;
  readonly sites: Sites;
  readonly finder: RouteFinder;
  readonly thresholds: Thresholds;
  /** Learns now and then of the edges that a solution of the program uses. */
  readonly onEdges?: (edges: number[]) => void;
}

/** The model with a run that also stops for good once `isOver`, which is told the work that has been spent through it. */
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
