import { badFile } from "@biconnect/formats/kernel";
import type { Frontier } from "@biconnect/graph";
import type { NamedBytes } from "@biconnect/maps";
import * as v from "valibot";
import { type OpenProject, openProject } from "../open/open.js";
import type { Changes } from "../schema/project.js";
import { openSaved, reopen } from "./open.js";
import { changedFiles, type Saved, statedQuestion } from "./read.js";
import { restoreAnswer } from "./restore.js";

const FRONTIER = v.object({
  schemaVersion: v.literal(1),
  sweep: v.optional(v.literal("maxRing")),
  points: v.array(v.looseObject({})),
  largestK: v.number(),
  seconds: v.number(),
  notes: v.array(v.string()),
});

/** Whether a stored file holds a frontier rather than one answer. */
export function holdsFrontier({ fields }: Saved): boolean {
  return Array.isArray(fields.points);
}

/** A stored frontier with its project. Each of its points is restored as an answer is. */
export async function restoreFrontier(
  saved: Saved,
  files: readonly NamedBytes[],
  changes: Changes = {},
): Promise<{ opened: OpenProject; frontier: Frontier }> {
  const { success, output: curve } = v.safeParse(FRONTIER, saved.fields);
  if (!success) throw badFile(`${saved.file.name} is no frontier that this program wrote.`);
  const points: Frontier["points"] = [];
  let opened: OpenProject | undefined;
  for (const point of curve.points) {
    const file = { name: saved.file.name, bytes: new TextEncoder().encode(JSON.stringify(point)) };
    const fields = { ...point, project: saved.fields.project };
    const stored = await openSaved({ ...saved, file, fields, stated: statedQuestion(point) }, files, changes, opened);
    points.push((await restoreAnswer(stored)).answer as Frontier["points"][number]);
    opened = stored.opened;
  }
  opened ??= await openProject(reopen(saved, changes), files);
  const question = { ...opened.question, [curve.sweep ?? "k"]: undefined };
  return {
    opened: { ...opened, question },
    frontier: { ...curve, points, notes: [...curve.notes, ...changedFiles(saved, files)] },
  };
}
