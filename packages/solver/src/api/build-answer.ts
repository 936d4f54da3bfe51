import type { Answer } from "@biconnect/graph";
import {
  checkNetwork,
  describeAnswer,
  hasShortestRings,
  type Instance,
  instanceFor,
  isBetter,
  judgeDesign,
  type Network,
  type Outcome,
  type Problem,
  quote,
  type Structure,
  trim,
  withHubEdges,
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
const SECONDS_PER_EDGE = { plain: 3e-6, withRings: 2e-5, withSeparation: 6e-5 };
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
  // Where cable has a price, the rings were chosen with the edges and use them all.
  const checked =
    result.edges && !instance.rules?.cable ? checkNetwork(instance, withHubEdges(problem, result.edges)) : undefined;
  let cutShort = false;
  const giveUp = (): boolean => (cutShort ||= isLate());
  let network = checked?.faults.length === 0 ? checked.network : undefined;
  if (network && isAssisted)
    network = instance.rules ? trimDesign(problem, network, result.bound, giveUp) : trim(instance, network, giveUp);
  const answer = describeAnswer(problem, {
    ...result,
    ...(network && { edges: network.edges, structure: chooseStructure(problem, network, result, isLate) }),
    notes: [...graphNotes(problem), ...(result.notes ?? [])],
  });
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

/** The spurs of a network, and rings for it that need little cable. Undefined where there is nothing to choose, or no time. */
function chooseStructure(
  problem: Problem,
  { edges }: Network,
  { work = 0 }: Result,
  isLate: () => boolean,
): Structure | undefined {
  const effort = scheduleWork(problem.instance);
  if (!effort || isLate()) return undefined;
  return shortenCable(problem, judgeDesign(problem, edges), {
    work: Math.max(effort.share * work, effort.least),
    isLate,
  });
}
