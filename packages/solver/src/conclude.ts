import { trim } from "@biconnect/approx/kernel";
import type { Answer } from "@biconnect/graph";
import { checkNetwork, describeAnswer, type Outcome, type Problem, quote } from "@biconnect/graph/kernel";
import { graphNotes, whyInfeasible } from "./notes.js";
import { findReach } from "./obstacles.js";

/** An outcome, with the bound on its score that a contributed algorithm claimed. */
export interface Result extends Outcome {
  readonly claim?: number;
}

/** Trims and verifies the network of a result, or explains why there is none. */
export function conclude(problem: Problem, result: Result, isLate: () => boolean): Answer {
  const { instance } = problem;
  const checked = result.edges && checkNetwork(instance, result.edges);
  let cutShort = false;
  const giveUp = (): boolean => (cutShort ||= isLate());
  const network = checked?.faults.length === 0 ? trim(instance, checked.network, giveUp) : undefined;
  const answer = describeAnswer(problem, {
    ...result,
    edges: network?.edges ?? result.edges,
    notes: [...graphNotes(problem), ...(result.notes ?? [])],
  });
  if (cutShort) answer.notes.push("Time ran out while spare edges were being removed, so some may remain.");
  if (answer.status === "infeasible") {
    const reach = findReach(problem);
    answer.notes.push(whyInfeasible(problem, reach));
    return { ...answer, largestK: reach.largestK, obstacles: reach.obstacles };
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
