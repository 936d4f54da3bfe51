import {
  compareProjects,
  describeExtents,
  describeSiteChanges,
  linksAlong,
  planOf,
  type StatedPlan,
  writeChangesOutput,
} from "@biconnect/project";
import type { Pin, Work } from "../work/work.js";
import { fileOrFault, toFault } from "./faults.js";
import { open, openAside } from "./files.js";
import type { Compared, PageFault } from "./protocol.js";

/** A list of sites names this many. */
const MOST_NAMES = 6;

let last: { id: string; plan: Promise<StatedPlan> } | undefined;

/** A pinned plan on its own network, which is read once for each pin. */
export function pinnedPlan(pin: Pin): Promise<StatedPlan> {
  if (last?.id !== pin.id)
    last = { id: pin.id, plan: openAside(pin).then((opened) => planOf(opened, pin.answer, "the pinned plan")) };
  return last.plan;
}

/** Where the pinned plan lies on the network of some work, and how the work's plan differs from it. */
export async function compareJob(pin: Pin, work: Work): Promise<Compared> {
  let pinned: number[] = [];
  try {
    const [before, opened] = [await pinnedPlan(pin), await open(work)];
    const along = new Set(await linksAlong(before, opened));
    pinned = opened.graph.edges().flatMap((key, link) => (along.has(key) ? link : []));
    if (!work.answer || work.answer.cost === null) return { pinned };
    const changes = await compareProjects(before, planOf(opened, work.answer));
    const extents = describeExtents(changes, opened.map !== undefined).map(([label, text]) => `${label}: ${text}.`);
    const hasSameLinks = changes.links.every(({ change }) => change === "kept");
    return { pinned, hasSameLinks, lines: [...extents, ...describeSiteChanges(changes, MOST_NAMES)] };
  } catch (error) {
    return { pinned, lines: [toFault(error).message] };
  }
}

/** The file that `biconnect compare -o` would write of the pinned plan and that of some work, which must have one. */
export function writeChangesJob(pin: Pin, work: Work, format: string): Promise<Blob | PageFault> {
  return fileOrFault(async () => {
    const after = planOf(await open(work), work.answer as Pin["answer"], "this plan");
    const changes = await compareProjects(await pinnedPlan(pin), after);
    return writeChangesOutput(changes, format);
  });
}
