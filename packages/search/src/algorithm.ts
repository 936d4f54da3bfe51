import {
  type Algorithm,
  allEdges,
  checkNetwork,
  holdsUnder,
  type Instance,
  type Run,
  viableRegions,
} from "@biconnect/graph/kernel";
import { searchApart } from "./apart/search-apart.js";
import { searchUnderRules } from "./design/search-under-rules.js";
import { drive, type Steps } from "./driver/work-counter.js";
import { searchPlain } from "./plain/plain-search.js";

/** Construction and local search, for every objective and every design rule. It proves no bound. */
export const searchAlgorithm: Algorithm = {
  name: "search",
  rules: ["hubs", "dualHoming", "maxRing", "maxSpur", "risk", "ringCapacity", "separation"],
  async solve(instance: Instance, run: Run): Promise<void> {
    // Under design rules a hub is served with no edge at all, which may be all that is asked.
    if (instance.rules && checkNetwork(instance, []).faults.length === 0) run.offer([]);
    const isPlain = isPlainProblem(instance);
    await drive(instance.rules?.separation ? searchApart(instance, run, searchAny) : searchAny(instance, run), run);
    if (run.best || (isPlain && instance.objective.kind === "budget")) return;
    // The run stopped before the first network was built, but all the links that can serve are still an answer.
    const whole = isPlain ? viableRegions(instance)[0]?.edges : allEdges(instance);
    if (whole) run.offer(whole);
  },
};

function isPlainProblem(instance: Instance): boolean {
  return holdsUnder(instance, "answers-are-survivable", "survivable-is-served");
}

/** The search that suits an instance with no separation. */
function searchAny(instance: Instance, run: Run): Steps {
  return (isPlainProblem(instance) ? searchPlain : searchUnderRules)(instance, run);
}
