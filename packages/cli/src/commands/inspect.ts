import { defaultNotes, describeGraph, describeMap, readingNotes } from "@biconnect/project";
import { type Inspection, inspect } from "@biconnect/solver";
import { ExitStatus } from "../errors.js";
import { open } from "../load.js";
import type { Session } from "../session.js";

/** `biconnect inspect FILE`. It needs no costs, and a map needs no sites. */
export async function inspectCommand(session: Session, path: string): Promise<number> {
  const { all } = session.flags;
  const opened = await open(session, path, { lenient: true });
  const { graph, map, names, question, format, costSource = null, coordinates = null, defaults } = opened;
  const found = map?.sites.length === 0 ? undefined : await names.rewording(() => inspect(graph, question));
  const notes = [...defaultNotes(opened), ...(found?.notes ?? [])];
  session.note(notes);
  const result = {
    schemaVersion: 1,
    format,
    costSource,
    coordinates,
    ...(map ? { hubs: question.hubs ?? [] } : { root: question.root ?? null, budget: defaults.budget ?? null }),
    connectivity: question.connectivity ?? "vertex",
    ...found,
    map: map && session.flags.json ? { ...map.facts, sites: map.sites } : undefined,
    notes: [...readingNotes(opened), ...notes],
  };
  session.print(result, () =>
    map ? describeMap(opened, map, found, all) : describeGraph(opened, found as Inspection, all),
  );
  return ExitStatus.answered;
}
