import { type Algorithm, checkNetwork, deriveRun, holdsUnder, type Instance, type Run } from "@biconnect/graph/kernel";
import { searchApart } from "./apart/search-apart.js";
import { searchUnderRules } from "./design/search-under-rules.js";
import { drive, type Steps } from "./driver/work-counter.js";
import { searchPlain } from "./plain/plain-search.js";

/** The most work that goes into a first network after the run has stopped. It must not make the run a second late. */
const OVERTIME = { least: 1e7, perEdge: 3000, most: 3e7 };

/** Construction and local search, for every objective and every design rule. It proves no bound. */
export const searchAlgorithm: Algorithm = {
  name: "search",
  rules: ["hubs", "dualHoming", "maxRing", "maxSpur", "risk", "ringCapacity", "separation"],
  async solve(instance: Instance, run: Run): Promise<void> {
    // Under design rules a hub is served with no edge at all, which may be all that is asked.
    if (instance.rules && checkNetwork(instance, []).faults.length === 0) run.offer([]);
    const own = withOvertime(
      run,
      Math.min(OVERTIME.least + OVERTIME.perEdge * instance.graph.edgeCount, OVERTIME.most),
    );
    await drive(instance.rules?.separation ? searchApart(instance, own, searchAny) : searchAny(instance, own), own);
  },
};

/** A run that does not stop before it has a network, unless that takes more than `allowed` work beyond its limits. */
function withOvertime(run: Run, allowed: number): Run {
  let overtime = 0;
  return deriveRun(run, {
    spend(work: number): boolean {
      if (run.stopped) overtime += work;
      return run.spend(work);
    },
    get stopped(): boolean {
      return run.stopped && (run.best !== undefined || overtime > allowed);
    },
  });
}

function isPlainProblem(instance: Instance): boolean {
  return holdsUnder(instance, "answers-are-survivable", "survivable-is-served");
}

/** The search that suits an instance with no separation. */
function searchAny(instance: Instance, run: Run): Steps {
  return (isPlainProblem(instance) ? searchPlain : searchUnderRules)(instance, run);
}
