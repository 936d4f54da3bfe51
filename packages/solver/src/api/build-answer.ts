import type { Answer } from "@biconnect/graph";
import {
  checkNetwork,
  describeAnswer,
  hasShortestRings,
  type Instance,
  instanceFor,
  isBetter,
  type JudgedDesign,
  judgeDesign,
  type Outcome,
  type Problem,
  quote,
  trim,
} from "@biconnect/graph/kernel";
import { shortenCable } from "@biconnect/rings/kernel";
import { explainInfeasible } from "../explain/infeasible.js";
import { graphNotes } from "../explain/notes.js";
import type { Method } from "./options.js";
import { trimDesign } from "./trim-design.js";

/** An outcome, with the bound on its score that a contributed algorithm claimed. */
export interface Result extends Outcome {
  readonly claim?: number;
  /** The work that the run took. */
  readonly work?: number;
}

/**
 * The search for a network's rings gets this share of the run's work, or `least` if that is more. It gets more where a
 * ring capacity was asked for, which shows that the rings matter to the user.
 */
const SCHEDULE_WORK = { asked: { share: 0.05, least: 2e7 }, unasked: { share: 0.015, least: 1e5 } };

/** About the seconds that `buildAnswer` needs for each edge of the network, however late it is. */
const SECONDS_PER_EDGE = { plain: 3e-6, withRings: 2e-5, withSeparation: 8e-5 };
/** The same for each node of the graph. */
const SECONDS_PER_NODE = 5e-7;

/** About the seconds that it takes to verify and describe a network of so many edges. */
export function secondsToDescribe({ graph, root, rules }: Instance, edgeCount: number): number {
  const kind = rules?.separation ? "withSeparation" : rules || root >= 0 ? "withRings" : "plain";
  return SECONDS_PER_EDGE[kind] * edgeCount + SECONDS_PER_NODE * graph.nodeCount;
}

/** The share of a run's work that goes into choosing its rings afterwards, and the least work. */
export function scheduleWork(instance: Instance): { share: number; least: number } | undefined {
  if (instance.root < 0 || hasShortestRings(instance)) return undefined;
  return SCHEDULE_WORK[instance.rules?.ringCapacity === undefined ? "unasked" : "asked"];
}

/** Trims and verifies the network of a result, or explains why there is none. */
export function buildAnswer(problem: Problem, found: Result, { isAssisted }: Method, isLate: () => boolean): Answer {
  const { instance } = problem;
  const result = orNothing(problem, found);
  let cutShort = false;
  const giveUp = (): boolean => (cutShort ||= isLate());
  // Where cable has a price, the rings were chosen with the edges and use them all.
  const edges = result.edges && !instance.rules?.cable ? result.edges : undefined;
  const judged =
    edges && (isAssisted ? judgeTrimmed(problem, edges, result.bound, giveUp) : judgeDesign(problem, edges));
  const network = judged?.network;
  const notes = [...graphNotes(problem), ...(result.notes ?? [])];
  const answer = describeAnswer(
    problem,
    { ...result, notes },
    judged && withShortRings(problem, judged, result, isLate),
  );
  if (cutShort) answer.notes.push("Time ran out while spare edges were being removed, so some may remain.");
  if (answer.status === "infeasible") {
    const { reason, ...why } = explainInfeasible(problem);
    return { ...answer, notes: [...answer.notes, reason], ...why };
  }
  const { claim } = result;
  if (claim === undefined) return answer;
  const name = `The algorithm ${quote(result.algorithm)}`;
  if (network && claim > network.score + 1e-9 * Math.abs(network.score)) {
    answer.notes.push(`${name} claimed a bound that this network beats, so the claim is false.`);
  } else if (claim === Infinity) answer.notes.push(`${name} claims that there is no answer. That is unchecked.`);
  if (claim === Infinity) return answer;
  return { ...answer, claimedBound: instance.objective.kind === "budget" ? 0 - claim : claim };
}

/** Algorithms always build the hubs' lead-ins. Under a budget or with prizes, it may be better to build nothing. */
function orNothing(problem: Problem, result: Result): Result {
  if (!problem.leadIns) return result;
  const { network: nothing, faults } = checkNetwork(instanceFor(problem, []), []);
  if (faults.length > 0) return result;
  const best = result.edges && judgeDesign(problem, result.edges, result.structure).network;
  if (!isBetter(nothing, best)) return result;
  return { ...result, edges: [], structure: undefined, bound: Math.min(result.bound, nothing.score) };
}

/** The verdict on `edges` less those that are spare. A network with a fault is left as it is. */
function judgeTrimmed(problem: Problem, edges: ArrayLike<number>, bound: number, isLate: () => boolean): JudgedDesign {
  const { instance } = problem;
  if (!instance.rules) {
    const { network, faults } = checkNetwork(instance, edges);
    return judgeDesign(problem, faults.length === 0 ? trim(instance, network, isLate).edges : edges);
  }
  const judged = judgeDesign(problem, edges);
  const network = judged.faults.length === 0 ? trimDesign(problem, judged.network, bound, isLate) : judged.network;
  return network === judged.network ? judged : judgeDesign(problem, network.edges);
}

/** The same network with rings that need little cable, where there is a choice and the time to make it. */
function withShortRings(
  problem: Problem,
  judged: JudgedDesign,
  { work = 0 }: Result,
  isLate: () => boolean,
): JudgedDesign {
  const effort = scheduleWork(problem.instance);
  if (!effort || judged.faults.length > 0 || isLate()) return judged;
  const limits = { work: Math.max(effort.share * work, effort.least), isLate };
  return { ...judged, structure: shortenCable(problem, judged, limits) };
}
