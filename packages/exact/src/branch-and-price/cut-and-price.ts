/* Solves one subproblem of the program over routes, by adding rows and routes in turn. */

import type { Domain } from "../model/domain.js";
import { CutProgress, type Patience, TAILING_OFF_SHARE } from "./cut-progress.js";
import { chooseEdge } from "./edge-branching.js";
import type { FlowRows } from "./flow-rows.js";
import { findRouteCuts } from "./route-cuts.js";
import type { RouteModel } from "./route-model.js";
import { edgesOf, isFractional, type RouteProgram, type RouteSolution } from "./route-program.js";

/** What all the subproblems of one tree are solved with. */
export interface RouteTools {
  readonly model: RouteModel;
  readonly program: RouteProgram;
  /** Absent where the tree does not branch on edges. */
  readonly flowRows: FlowRows | undefined;
}

interface Subproblem {
  readonly domain: Domain;
  readonly isTop: boolean;
}

const MOST_ROUNDS = 400;
/** Discounts on edges make quick pricing miss routes. So where there are flow rows, it is thorough every few rounds. */
const ROUNDS_PER_THOROUGH_PRICING = 3;
/** Cuts are judged over so many rounds. They are fewer where a station is fractional, since branching can take over. */
const ROUNDS_JUDGED = { whole: 7, fractional: 3 };
/**
 * Where an edge can be branched on, so many `rounds` of cuts must gain a `share` of what that promises. The top gets
 * most time, since its cuts serve all subproblems.
 */
const AGAINST_BRANCHING = { top: { rounds: 15, share: 0.1 }, below: { rounds: 3, share: 0.05 } };

/**
 * Adds rows and routes while they raise the bound enough. `raise` takes each bound, and returns the best one known for
 * the subproblem. The result is undefined if the subproblem is pruned, or the run stops.
 */
export async function cutAndPrice(
  tools: RouteTools,
  subproblem: Subproblem,
  raise: (bound: number) => number,
): Promise<RouteSolution | undefined> {
  const { model, program, flowRows } = tools;
  const { run, stations, thresholds } = model;
  const { domain } = subproblem;
  const stationCount = stations.nodes.length;
  const anchor = domain.lower.subarray(0, stationCount).indexOf(1);
  const progress = new CutProgress();
  flowRows?.enter(domain);
  for (let [round, mayPrune] = [1, false]; ; round++) {
    const isDue = flowRows !== undefined && round % ROUNDS_PER_THOROUGH_PRICING === 0;
    const solution = await program.solve(domain, progress.hasStopped || mayPrune || isDue);
    const { y, value, bound, improving, support, isNearlyPriced } = solution;
    if (raise(bound) > thresholds.cutoff || run.stopped) return undefined;
    const room = thresholds.cutoff - value;
    mayPrune = room <= 0 && isNearlyPriced;
    if (round < MOST_ROUNDS) progress.resumeIfFallen(value, thresholds.cutoff);
    const hasAllRoutes = improving.length === 0 && bound > -Infinity;
    const isPriced = hasAllRoutes || value - bound < TAILING_OFF_SHARE * room;
    if ((progress.hasStopped && isPriced) || round > 2 * MOST_ROUNDS) return solution;
    program.addRoutes(improving);
    if (round > MOST_ROUNDS || (room <= 0 && hasAllRoutes)) progress.stop(value);
    if (progress.hasStopped || !isNearlyPriced || room <= 0) continue;

    model.onEdges?.([...edgesOf(support), ...stations.spurs.map(({ edge }) => edge)]);
    progress.record(solution, room, choosePatience(tools, subproblem, solution, room));
    const point = { weight: stations.weight, quota: thresholds.quota, y: y.subarray(0, stationCount) };
    const cuts = progress.hasStopped
      ? []
      : [...findRouteCuts(model, support, point, anchor), ...(flowRows?.find(solution, domain) ?? [])];
    if (cuts.length === 0 && hasAllRoutes) return solution;
    if (cuts.length + improving.length === 0) progress.stop(value);
    program.addRows(cuts);
  }
}

function choosePatience(
  { model, flowRows }: RouteTools,
  { domain, isTop }: Subproblem,
  { y, built }: RouteSolution,
  room: number,
): Patience {
  const gain = TAILING_OFF_SHARE * room;
  if (y.some(isFractional)) return { rounds: ROUNDS_JUDGED[isTop ? "whole" : "fractional"], gain };
  const split = flowRows && chooseEdge(model, domain, built);
  if (!split) return { rounds: ROUNDS_JUDGED.whole, gain };
  const { rounds, share } = AGAINST_BRANCHING[isTop ? "top" : "below"];
  return { rounds, gain: Math.min(2 * gain, share * split.gain) };
}
