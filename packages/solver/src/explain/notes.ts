import type { Problem } from "@biconnect/graph/kernel";

/** Says that opposite arcs were paired, if any were. */
export function pairingNotes({ twins }: Problem): string[] {
  if (twins.size === 0) return [];
  const pairs = twins.size === 1 ? "1 pair of opposite arcs was" : `${twins.size} pairs of opposite arcs were each`;
  return [`${pairs} taken as one link at the lower of the two costs, since a link cannot protect itself.`];
}

/** What a reader of any answer to `problem` should know about its graph. */
export function graphNotes(problem: Problem): string[] {
  const { graph, existing } = problem;
  const isFree = graph.arcEdge.length > 0 && !problem.instance.rules?.cable && graph.cost.every((cost) => cost === 0);
  if (!isFree) return pairingNotes(problem);
  const cause = existing.includes(1) ? "Every link exists already or costs 0" : "All costs are 0";
  return [...pairingNotes(problem), `${cause}, so no network is cheaper than another.`];
}
