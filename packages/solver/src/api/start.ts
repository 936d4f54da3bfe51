import { InputError } from "@biconnect/graph";
import {
  checkNetwork,
  describeFault,
  edgeIds,
  keyList,
  type Problem,
  quote,
  restrict,
  Tracker,
  withHubEdges,
} from "@biconnect/graph/kernel";
import { searchAlgorithm } from "@biconnect/search/kernel";
import { headStart } from "../portfolio/portfolio.js";
import type { Method, SolveOptions } from "./options.js";

/** How much of its cost an edge of a hint keeps while the hint is repaired. */
const HINT_DISCOUNT = 0.5;

/** The valid network that `start` gives, or else one that is made from `hint`, if any. */
export async function readStart(
  problem: Problem,
  useful: number[],
  { start, hint }: SolveOptions,
  { name, limits, isAssisted }: Method,
): Promise<ArrayLike<number> | undefined> {
  const { instance, edgeKeys, twins } = problem;
  const check = (edges: ArrayLike<number>): ReturnType<typeof checkNetwork> =>
    checkNetwork(instance, withHubEdges(problem, edges));
  if (start !== undefined) {
    if (!isAssisted)
      throw new InputError(
        "conflicting-options",
        `The algorithm ${quote(name)} runs unassisted, so it takes no network to start from. Use approx.`,
      );
    const { network, faults } = check(edgeIds(problem, keyList(start, "start", "edge")));
    if (faults.length === 0) return network.edges;
    const reason = describeFault(problem, network, faults[0]);
    throw new InputError("bad-option", `The network to start from does not answer the question. ${reason}`);
  }
  const keys = new Set(keyList(hint ?? [], "hint", "edge").map((key) => twins.get(key) ?? key));
  if (keys.size === 0 || useful.length === 0 || !isAssisted) return undefined;
  const asItIs = check(edgeKeys.flatMap((key, edge) => (keys.has(key) ? [edge] : [])));
  if (asItIs.faults.length === 0) return asItIs.network.edges;

  // A short search in which the hint's edges are cheaper finds a valid network that resembles it.
  const { instance: part, edges } = restrict(instance, useful);
  const cost = part.graph.cost.map((value, edge) => (keys.has(edgeKeys[edges[edge]]) ? HINT_DISCOUNT * value : value));
  const discounted = { ...part, graph: { ...part.graph, cost } };
  const tracker = new Tracker(discounted, { ...limits, workLimit: headStart(part) });
  await searchAlgorithm.solve(discounted, tracker);
  const repaired = tracker.best && check(tracker.best.edges.map((edge) => edges[edge]));
  return repaired?.faults.length === 0 ? repaired.network.edges : undefined;
}
