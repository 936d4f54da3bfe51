import { findCycleByEarrings, findCycleByEars } from "@biconnect/cycles/kernel";
import { createPaper } from "@biconnect/solver";

/**
 * A cycle finder. It runs both of the paper's methods for Theorem 1.3, and takes the less dense of their cycles.
 *
 * @type {import("@biconnect/solver").CycleFinder}
 */
export function findCycleByBoth(graph, weight) {
  const byEars = findCycleByEars(graph, weight);
  if (!byEars) return undefined;
  const byEarrings = findCycleByEarrings(graph, weight);
  return byEarrings.density < byEars.density ? byEarrings : byEars;
}

/** The published algorithm with that cycle finder. */
export default createPaper({ name: "best-of-both", cycleFinder: findCycleByBoth });
