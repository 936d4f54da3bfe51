/* Hands a subproblem of the tree over sites to the branch and cut, on the few edges that it can still use. */

import { hasNetwork, type Instance, type Run, restrict } from "@biconnect/graph/kernel";
import type { Domain } from "../model/domain.js";
import { createModel } from "../model/model.js";
import type { Thresholds } from "../model/thresholds.js";
import { BranchAndCut, fitsBranchAndCut, TOO_LARGE } from "../tree/branch-and-cut.js";
import type { RouteFinder } from "./route-finder.js";
import type { RouteSolution } from "./route-program.js";
import type { Sites } from "./sites.js";

/** What the parts of one tree over sites share. */
export interface RouteModel {
  readonly instance: Instance;
  readonly run: Run;
  readonly sites: Sites;
  readonly finder: RouteFinder;
  readonly thresholds: Thresholds;
}

/**
 * The edges that the core of a network in `domain` may use if its score is within `room` of the solution's bound. Each
 * of its edges is on a walk between sites, and that walk adds half its reduced cost to the bound.
 */
export function edgesWithin(
  { instance, sites, finder }: RouteModel,
  domain: Domain,
  solution: RouteSolution,
  room: number,
): number[] {
  const { prices, reduced } = solution;
  const marks = new Uint8Array(instance.graph.edgeCount);
  const open = [...sites.nodes.keys()].filter((site) => domain.upper[site] > 0);
  const entry = (site: number): number => (domain.isFree(site) ? Math.max(0, reduced[site]) : 0);
  for (const [place, from] of open.entries()) {
    for (const to of open.slice(place)) {
      const left = room - entry(from) - (to === from ? 0 : entry(to));
      const limit = prices.credit(from, to) + 2 * left;
      if (left < 0 || !(prices.rate * finder.distance(from, to) <= limit)) continue;
      prices.withTariff(from, to, (tariff) => finder.markWalks(from, to, tariff, limit, marks));
    }
  }
  return [...marks.keys()].filter((edge) => marks[edge]);
}

/**
 * Looks for the best network in `domain` whose core keeps to `edges`, and says whether it has finished. `onBound`
 * learns of bounds that hold for such networks only.
 */
export async function solveNarrowed(
  { instance, run, sites, thresholds }: RouteModel,
  domain: Domain,
  edges: number[],
  { onBound = () => {}, workLimit = Infinity }: { onBound?: (bound: number) => void; workLimit?: number },
): Promise<boolean> {
  const { firstArc, arcEdge } = instance.graph;
  const required = instance.required.slice();
  for (const [site, node] of sites.nodes.entries())
    if (domain.lower[site] === 1 && node !== instance.root) required[node] = 1;
  // One edge at every site keeps it in the part, so that a network has the same score in the part as in the whole.
  const kept = [
    ...edges,
    ...sites.spurs.map(({ edge }) => edge),
    ...sites.nodes.map((node) => arcEdge[firstArc[node]]),
  ];
  const part = restrict({ ...instance, required }, Int32Array.from(new Set(kept)).sort());
  if (!hasNetwork(part.instance)) return true;
  if (!fitsBranchAndCut(part.instance)) {
    if (workLimit === Infinity) run.note(TOO_LARGE);
    return false;
  }
  let workLeft = workLimit;
  const inner: Run = {
    seed: run.seed,
    bound: -Infinity,
    best: undefined,
    get stopped() {
      return run.stopped || workLeft < 0;
    },
    offer: (offered) => run.offer(Array.from(offered, (edge) => part.edges[edge])),
    proveBound: onBound,
    proveGuarantee: () => {},
    note: (text) => run.note(text),
    spend(work: number): boolean {
      workLeft -= work;
      return run.spend(work) || workLeft < 0;
    },
    pause: () => run.pause(),
  };
  await new BranchAndCut({ ...createModel(part.instance, inner), thresholds }).solve();
  return !inner.stopped;
}
