/* Hands a subproblem of the tree over stations to the branch and cut, on the few edges that it can still use. */

import { withoutSpareEdges } from "@biconnect/bounds/kernel";
import { deriveRun, hasNetwork, restrict } from "@biconnect/graph/kernel";
import type { Domain } from "../model/domain.js";
import { createModel } from "../model/model.js";
import { mayCoreBeUnprotected } from "../model/variables.js";
import type { NarrowedSetup } from "../sharing/loan.js";
import { BranchAndCut, fitsBranchAndCut, TOO_LARGE } from "../tree/branch-and-cut.js";
import { edgeVariable, fixedEdges } from "./edge-branching.js";
import type { RouteModel } from "./route-model.js";

/**
 * Looks for the best network in `domain` whose core keeps to `edges`, and returns whether the search was complete.
 * `onBound` is told of bounds that hold for such networks only.
 */
export async function solveNarrowed(
  { instance, run, stations, thresholds, lender }: RouteModel,
  domain: Domain,
  edges: number[],
  onBound?: (bound: number) => void,
): Promise<boolean> {
  if (run.stopped) return false;
  const { firstArc, arcEdge, source, target } = instance.graph;
  const chosen = new Set(
    stations.nodes.filter((node, station) => domain.lower[station] === 1 && node !== instance.root),
  );
  // A chosen station is in the core. It is therefore served, unless a separation can leave a node of the core
  // unprotected.
  const required = instance.required.map(
    (flag, node) => flag | Number(chosen.has(node) && !mayCoreBeUnprotected(instance)),
  );
  // The part keeps one edge at every station, so that it loses none, and a network scores the same in it as in the
  // whole.
  const kept = [
    ...edges.filter((edge) => domain.upper[edgeVariable(stations, edge)] > 0),
    ...stations.spurs.map(({ edge }) => edge),
    ...stations.nodes.map((node) => arcEdge[firstArc[node]]),
  ];
  const all = Int32Array.from(new Set(kept)).sort();
  const ends = new Set(fixedEdges(stations, domain, 1).flatMap((edge) => [source[edge], target[edge]]));
  // The network that does without the spare edges may not pass the ends of a fixed edge.
  const part = restrict({ ...instance, required }, ends.size > 0 ? all : withoutSpareEdges(instance, all));
  if (!hasNetwork(part.instance)) return true;
  if (!fitsBranchAndCut(part.instance)) {
    if (onBound) run.note(TOO_LARGE);
    return false;
  }
  const inCore = [...part.nodes.keys()].filter((node) => chosen.has(part.nodes[node]) || ends.has(part.nodes[node]));
  await createNarrowedTree({ kind: "narrowed", instance, part, inCore }, { run, thresholds, lender }, onBound).solve();
  return !run.stopped;
}

/** The branch and cut on a part. It offers its networks to the run of the whole, and has to beat that run's best. */
export function createNarrowedTree(
  setup: NarrowedSetup,
  { run, thresholds, lender }: Pick<RouteModel, "run" | "thresholds" | "lender">,
  onBound: (bound: number) => void = () => {},
): BranchAndCut {
  const { part, inCore } = setup;
  const inner = deriveRun(run, {
    bound: -Infinity,
    best: undefined,
    offer: (offered) => run.offer(Array.from(offered, (edge) => part.edges[edge])),
    proveBound: onBound,
  });
  const model = { ...createModel(part.instance, inner, undefined, inCore), thresholds };
  return new BranchAndCut(model, lender && { lender, setup: () => setup });
}
