import { type Algorithm, checkNetwork, holdsUnder, type Instance, type Run } from "@biconnect/graph/kernel";
import { searchPlain } from "./annealing/plain-search.js";
import { searchUnderRules } from "./design/search-under-rules.js";

/** Construction and local search, for every objective and every design rule. It proves no bound. */
export const searchAlgorithm: Algorithm = {
  name: "search",
  rules: ["hubs", "dualHoming", "maxRing", "maxSpur", "risk"],
  solve(instance: Instance, run: Run): Promise<void> {
    // Under design rules a hub is served with no edge at all, which may be all that is asked.
    if (instance.rules && checkNetwork(instance, []).faults.length === 0) run.offer([]);
    const isPlain = holdsUnder(instance, "answers-are-survivable", "survivable-is-served");
    return isPlain ? searchPlain(instance, run) : searchUnderRules(instance, run);
  },
};
