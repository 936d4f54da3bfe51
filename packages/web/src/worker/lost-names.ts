import { type Advice, optionsIn, readingOf } from "@biconnect/project";
import type { HeldProject } from "../work/work.js";
import { open } from "./files.js";

/**
 * After a change of files, a question may name sites or streets that are gone. They are never dropped unasked, since
 * the change may be a mistake. This is the advice to drop them, if there are any.
 */
export async function adviseOnNames({ project, files }: HeldProject): Promise<Advice[]> {
  const bare = readingOf(project);
  const opens = (names: object): Promise<boolean> =>
    open({ project: { ...bare, ...names }, files }).then(
      () => true,
      () => false,
    );
  if (!(await opens({}))) return [];
  const change: Record<string, string[]> = {};
  for (const { name, kind } of optionsIn("sites", "rules")) {
    const items = project[name] as string[] | undefined;
    if (!items || (kind !== "nodes" && kind !== "edges") || (await opens({ [name]: items }))) continue;
    change[name] = [];
    for (const item of items) if (await opens({ [name]: [item] })) change[name].push(item);
  }
  return Object.keys(change).length > 0 ? [{ text: "Leave out what these files do not have", change }] : [];
}
