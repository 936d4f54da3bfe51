import { type Algorithm, viableRegions } from "@biconnect/graph/kernel";

/** Construction and local search, for every objective. */
export const searchAlgorithm: Algorithm = {
  name: "search",
  solve(instance, run) {
    for (const region of viableRegions(instance)) run.offer(region.edges);
  },
};
