import { type Answer, InputError } from "@biconnect/graph";
import type { OpenProject } from "../open/open.js";
import { methodOf, type SolveControls } from "../run.js";
import { baseName } from "../schema/files.js";
import { defined } from "../schema/members.js";
import type { Changes } from "../schema/project.js";
import { openingNotes, rewordNote } from "../wording/notes.js";
import { type ComparedPlans, compareProjects, planOf } from "./compare.js";
import type { StatedPlan } from "./plans.js";

/** The changes to a plan's project that a revision makes. A street that was closed stays so when another is. */
export function revisionChanges(earlier: Changes, changes: Changes): Changes {
  if (!changes.forbidden?.length) return changes;
  return { ...changes, forbidden: [...new Set([...(earlier.forbidden ?? []), ...changes.forbidden])] };
}

/** Answers a project's question with the plan that adds least to `before`, and of those the cheapest. */
export async function reviseProject(
  opened: OpenProject,
  before: StatedPlan,
  controls: Omit<SolveControls, "earlier"> = {},
): Promise<{ answer: Answer; changes?: ComparedPlans }> {
  const { graph, names, question } = opened;
  const [{ revise }, { coveredShares }] = await Promise.all([import("@biconnect/solver"), import("@biconnect/maps")]);
  const options = { ...question, ...methodOf(opened), ...defined(controls) };
  const shares = coveredShares(before, graph);
  if (shares.size === 0 && before.answer.edges.length > 0) {
    const message = `${baseName(before.name)} is a plan of a different network: none of its links lies on this one.`;
    throw new InputError("conflicting-options", message);
  }
  const found = await names.rewording(() => revise(graph, shares, options));
  const answer = { ...found, notes: [...openingNotes(opened), ...found.notes.map((note) => rewordNote(opened, note))] };
  if (!answer.revision) return { answer };
  const changes = await compareProjects(before, planOf(opened, answer));
  const { kept, added, removed } = changes;
  return { answer: { ...answer, revision: { ...answer.revision, kept, added, removed } }, changes };
}

/** The keys of the links of an open project that lie mostly where a plan did. */
export async function linksAlong(plan: StatedPlan, { graph }: OpenProject): Promise<string[]> {
  const { coveredShares } = await import("@biconnect/maps");
  return [...coveredShares(plan, graph)].flatMap(([key, share]) => (share > 0.5 ? key : []));
}
