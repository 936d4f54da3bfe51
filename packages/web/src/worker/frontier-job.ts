import { findSites } from "@biconnect/formats/text";
import type { Frontier } from "@biconnect/graph";
import { frontier } from "@biconnect/solver";
import { DEFAULT_TIME_LIMIT } from "../model/question.js";
import { loadNetwork } from "./network.js";
import { problemOptions } from "./options.js";
import type { Channel, Jobs } from "./protocol.js";

/** The curve of cost against k has about this many points, which is as many as its chart can show apart. */
const POINTS = 16;

/** Cost against k, or against the ring limit at the question's k. */
export async function frontierJob(job: Jobs["frontier"]["takes"], { signal }: Channel<"frontier">): Promise<Frontier> {
  const network = await loadNetwork(job);
  const { graph } = network;
  const { k, budget: _budget, prizes: _prizes, maxRing, ...setting } = problemOptions(job, network);
  const { totalWeight, weighted } = findSites(graph, setting);
  const step = weighted ? Number((totalWeight / POINTS).toPrecision(1)) : Math.ceil(totalWeight / POINTS);
  const range = job.sweep ? { sweep: job.sweep, k } : { maxRing, step };
  const timeLimit = job.question.timeLimit ?? DEFAULT_TIME_LIMIT;
  return network.names.rewording(() => frontier(graph, { ...setting, ...range, signal, timeLimit }));
}
