import type { Frontier } from "@biconnect/graph";
import { findSites } from "@biconnect/project";
import { frontier } from "@biconnect/solver";
import { DEFAULT_TIME_LIMIT } from "../model/question.js";
import { loadNetwork } from "./network.js";
import { problemOptions } from "./options.js";
import type { Channel, Jobs } from "./protocol.js";

/** The curve of cost against k has about this many points, which is as many as its chart can show apart. */
const POINTS = 16;
/** Drafts of the curve get this many seconds each and are shown on the way, since proofs may take all of the time limit. */
const DRAFT_SECONDS = [1.5, 5];

/** Cost against k, or against the ring limit at the question's k. */
export async function frontierJob(
  job: Jobs["frontier"]["takes"],
  { signal, tell }: Channel<"frontier">,
): Promise<Frontier> {
  const network = await loadNetwork(job);
  const { graph } = network;
  const { k, budget: _budget, prizes: _prizes, maxRing, ...setting } = problemOptions(job, network);
  const { totalWeight, weighted } = findSites(graph, setting);
  const step = weighted ? Number((totalWeight / POINTS).toPrecision(1)) : Math.ceil(totalWeight / POINTS);
  const range = job.sweep ? { sweep: job.sweep, k } : { maxRing, step };
  const run = (timeLimit: number): Promise<Frontier> =>
    network.names.rewording(() => frontier(graph, { ...setting, ...range, signal, timeLimit }));
  let secondsLeft = job.question.timeLimit ?? DEFAULT_TIME_LIMIT;
  for (const seconds of DRAFT_SECONDS) {
    if (secondsLeft < 2 * seconds) break;
    const draft = await run(seconds);
    const isProved = draft.points.every(({ status }) => status === "optimal" || status === "infeasible");
    if (signal.aborted || (isProved && draft.seconds < seconds)) return draft;
    if (draft.points.some(({ cost }) => cost !== null)) tell(draft);
    secondsLeft -= seconds;
  }
  return run(secondsLeft);
}
