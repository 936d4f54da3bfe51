import type { Frontier } from "@biconnect/graph";
import { findSites, frontierProject, timeLimitOf } from "@biconnect/project";
import type { HeldProject } from "../work/work.js";
import { toFault } from "./faults.js";
import { open } from "./files.js";
import type { PageFault } from "./protocol.js";

/** The option whose value changes along a curve. */
export type Axis = "k" | "maxRing";

/** The curve of cost against k has about this many points, which is as many as its chart can show apart. */
const POINTS = 16;
/** Drafts of the curve get this many seconds each and are shown on the way, since proofs may take all of the time limit. */
const DRAFT_SECONDS = [1.5, 5];

/** Tells the page of ever better curves. */
export async function curveJob(
  source: HeldProject,
  sweep: Axis,
  tell: (frontier: Frontier) => unknown,
  signal: AbortSignal,
): Promise<PageFault | undefined> {
  try {
    const opened = await open(source);
    const { totalWeight, weighted } = findSites(opened.graph, opened.question);
    const step = weighted ? Number((totalWeight / POINTS).toPrecision(1)) : Math.ceil(totalWeight / POINTS);
    const controls = { sweep, step: sweep === "k" ? step : undefined, signal };
    let secondsLeft = timeLimitOf(opened.project);
    for (const seconds of [...DRAFT_SECONDS, Infinity]) {
      const timeLimit = secondsLeft < 2 * seconds ? secondsLeft : seconds;
      const frontier = await frontierProject(opened, { ...controls, timeLimit });
      await tell(frontier);
      secondsLeft -= timeLimit;
      const isProved = frontier.points.every(({ status }) => status === "optimal" || status === "infeasible");
      if (signal.aborted || !(secondsLeft > 0) || (isProved && frontier.seconds < timeLimit)) break;
    }
    return undefined;
  } catch (error) {
    return toFault(error, source.project);
  }
}
