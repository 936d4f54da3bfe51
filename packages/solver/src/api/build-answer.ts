import type { Answer } from "@biconnect/graph";
import {
  checkNetwork,
  describeAnswer,
  instanceFor,
  isBetter,
  type Outcome,
  type Problem,
  quote,
  trim,
  withHubEdges,
} from "@biconnect/graph/kernel";
import { explainInfeasible } from "../explain/infeasible.js";
import { graphNotes } from "../explain/notes.js";
import type { Method } from "./options.js";
import { trimDesign } from "./trim-design.js";

/** An outcome, with the bound on its score that a contributed algorithm claimed. */
export interface Result extends Outcome {
  readonly claim?: number;
}

/** Trims and verifies the network of a result, or explains why there is none. */
export function buildAnswer(problem: Problem, found: Result, { isAssisted }: Method, isLate: () => boolean): Answer {
  const { instance } = problem;
  const result = orNothing(problem, found);
  const checked = result.edges && checkNetwork(instance, withHubEdges(problem, result.edges));
  let cutShort = false;
  const giveUp = (): boolean => (cutShort ||= isLate());
  let network = checked?.faults.length === 0 ? checked.network : undefined;
  if (network && isAssisted)
    network = instance.rules ? trimDesign(problem, network, giveUp) : trim(instance, network, giveUp);
  const answer = describeAnswer(problem, {
    ...result,
    edges: network?.edges ?? result.edges,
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
  const best = result.edges && checkNetwork(problem.instance, result.edges).network;
  if (faults.length > 0 || !isBetter(nothing, best)) return result;
  return { ...result, edges: [], structure: undefined, bound: Math.min(result.bound, nothing.score) };
}
