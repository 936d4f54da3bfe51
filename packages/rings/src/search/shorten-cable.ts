import {
  checkStructure,
  countCables,
  type JudgedDesign,
  type Problem,
  type Structure,
  withHubEdges,
} from "@biconnect/graph/kernel";
import { WorkCounter } from "@biconnect/search/kernel";
import { toLayout, toStructure } from "../model/layout.js";
import { createGuard } from "../model/ring-guard.js";
import { ScheduleSearch } from "./schedule.js";

/** No annealing of a schedule makes more moves for each site than this. */
const LONGEST_ANNEALING = 256;

/**
 * Rings for a valid network that need no more cable than those that it was judged with, found with about `work`. It stops
 * early once `isLate`.
 */
export function shortenCable(
  problem: Problem,
  judged: JudgedDesign,
  { work, isLate }: { readonly work: number; readonly isLate: () => boolean },
): Structure {
  const { structure } = judged;
  const { edges } = judged.network;
  const cablesIn = countCables(structure.rings);
  if (structure.rings.every((ring) => ring.edges.every((edge) => cablesIn(edge) === 1))) return structure;
  let spent = 0;
  const spend = (more: number): boolean => {
    spent += more;
    return spent >= work;
  };
  const counter = new WorkCounter({ seed: 0, spend });
  const guard = createGuard(problem.instance, false);
  const schedule = new ScheduleSearch(
    problem,
    withHubEdges(problem, edges),
    toLayout(problem, structure),
    guard,
    counter,
  );
  for (const _ of schedule.improve(
    Math.min(LONGEST_ANNEALING, 4 * structure.rings.flatMap(({ sites }) => sites).length),
  )) {
    if (spent >= work || isLate()) break;
    counter.resume();
  }
  const shorter = { spurs: structure.spurs, rings: toStructure(problem, schedule.layout).rings };
  const [fault] = checkStructure(problem, edges, shorter, { judged });
  if (fault) throw new Error(`The schedule of rings is invalid. ${fault}`);
  return shorter;
}
