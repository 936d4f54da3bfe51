import type { Answer } from "@biconnect/graph";
import { hubsOf } from "@biconnect/graph/kernel";
import type { Comparison } from "@biconnect/maps";
import type { OpenProject } from "../open/open.js";
import { statedQuestion } from "../saved/read.js";
import { checksum } from "../saved/record.js";
import { differences } from "../schema/differences.js";
import { baseName } from "../schema/files.js";
import { pick } from "../schema/members.js";
import { optionsIn } from "../schema/options.js";
import type { Project } from "../schema/project.js";
import { findSites } from "../wording/sites.js";
import { holdsNoPlan, type StatedPlan, withAllCostsOnEdges } from "./plans.js";

/** Two plans, and how the later differs from the earlier. */
export interface ComparedPlans extends Comparison {
  readonly before: StatedPlan;
  readonly after: StatedPlan;
  /** The options of the question that differ, by their names. */
  readonly rules: { option: string; before: unknown; after: unknown }[];
  /** The files that both name, and whose content differs. */
  readonly changedFiles: string[];
}

/** An answer to an open project as a plan to compare or to revise. */
export function planOf(
  { graph, question, project, files, coordinates }: OpenProject,
  answer: Answer,
  name = "the plan",
): StatedPlan {
  if (answer.cost === null) throw holdsNoPlan(name);
  const sites = answer.sites ? undefined : new Set(findSites(graph, question).keys);
  return {
    name,
    graph,
    project,
    stated: statedQuestion({ ...answer }),
    coordinates,
    hubs: hubsOf(answer),
    answer: withAllCostsOnEdges(answer),
    checksums: new Map(files.map((file) => [file.name, checksum(file.bytes)])),
    isSite: sites && ((node) => sites.has(node)),
  };
}

/** Compares two plans by where they lie. Throws an `InputError` if they are of different networks. */
export async function compareProjects(earlier: StatedPlan, after: StatedPlan): Promise<ComparedPlans> {
  const { comparePlans } = await import("@biconnect/maps");
  // An answer with no design rules does not say which of its nodes are sites, so the later one's network is asked.
  const isSite = earlier.isSite ?? ((node: string) => !after.graph.hasNode(node) || after.isSite?.(node) !== false);
  const before = { ...earlier, isSite };
  const sums = (plan: StatedPlan, value: unknown): string =>
    String([value].flat().map((name) => plan.checksums.get(name as string) ?? name));
  const rules = differences(withRulesInForce(before), withRulesInForce(after))
    .filter(({ option }) => option.part !== "method")
    // To spell out a default is no difference.
    .filter(({ option: { name } }) => before.stated[name] === undefined || before.stated[name] !== after.stated[name])
    // A file that has merely moved is no difference.
    .filter((rule) => rule.option.part !== "files" || sums(before, rule.before) !== sums(after, rule.after))
    .map(({ option, ...values }) => ({ option: option.name, ...values }));
  const changed = [...before.checksums].filter(([name, sum]) => (after.checksums.get(name) ?? sum) !== sum);
  return {
    ...comparePlans(before, after),
    before,
    after,
    rules,
    changedFiles: changed.map(([name]) => baseName(name)),
  };
}

/** A plan's project with the defaults that it was made under, which differ between releases. */
function withRulesInForce({ project, stated }: StatedPlan): Project {
  const defaults = optionsIn("rules").filter(({ onMap }) => onMap !== undefined);
  return { ...pick(stated, defaults), ...project } as Project;
}
