import { type Problem, quote, total } from "@biconnect/graph/kernel";
import type { Reach } from "./obstacles.js";

const MOST_NAMES = 5;

/** Says that opposite arcs were paired, if any were. */
export function pairingNotes({ twins }: Problem): string[] {
  if (twins.size === 0) return [];
  const pairs = twins.size === 1 ? "1 pair of opposite arcs was" : `${twins.size} pairs of opposite arcs were each`;
  return [`${pairs} taken as one link at the lower of the two costs, since a link cannot protect itself.`];
}

/** What a reader of any answer to `problem` should know about its graph. */
export function graphNotes(problem: Problem): string[] {
  const { graph, existing } = problem;
  const isFree = graph.arcEdge.length > 0 && graph.cost.every((cost) => cost === 0);
  if (!isFree) return pairingNotes(problem);
  const cause = existing.includes(1) ? "Every link exists already or costs 0" : "All costs are 0";
  return [...pairingNotes(problem), `${cause}, so no network is cheaper than another.`];
}

/** Why `problem` has no answer, in a sentence. */
export function whyInfeasible({ instance, nodeKeys }: Problem, { region, stranded, largestK }: Reach): string {
  const { objective, root, weight } = instance;
  if (!region) {
    const place = root < 0 ? "The graph has no ring" : `No ring passes through the root ${quote(nodeKeys[root])}`;
    return `${place}, so no network survives the failure of a link.`;
  }
  if (stranded.length > 0) {
    const more = stranded.length > MOST_NAMES ? ` and ${stranded.length - MOST_NAMES} more` : "";
    const names = stranded.slice(0, MOST_NAMES).map(quote).join(", ");
    return `No survivable network holds every required node: the one that holds most leaves out ${names}${more}.`;
  }
  if (objective.kind === "budget") {
    return `The budget of ${objective.budget} is too small for any survivable network that holds the required nodes.`;
  }
  const asked = objective.kind === "quota" ? objective.quota : 0;
  const all = total(weight);
  const excess = asked > all ? ` All sites together${root < 0 ? "" : ", the root aside,"} weigh ${all}.` : "";
  return `No survivable network reaches k = ${asked}: the most is ${largestK}.${excess}`;
}
