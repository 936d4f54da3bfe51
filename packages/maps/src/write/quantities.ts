import { total } from "@biconnect/graph/kernel";
import type { Attributes } from "graphology-types";
import type { PlanFeature } from "./plan.js";

const ROLES = ["ring", "spur", "drop"];

/** One row for each combination of the fields `by`, with the sums of its links' metres and costs. Rings come first. */
export function sumLinks(links: readonly PlanFeature[], by: readonly string[]): Attributes[] {
  const groups = new Map<string, Attributes[]>();
  for (const { values } of links) {
    const key = JSON.stringify(by.map((field) => values[field]));
    if (!groups.get(key)?.push(values)) groups.set(key, [values]);
  }
  const sum = (group: Attributes[], field: string): number => total(group.map((values) => values[field]));
  return Array.from(
    groups.values(),
    (group): Attributes => ({
      ...Object.fromEntries(by.map((field) => [field, group[0][field]])),
      metres: sum(group, "metres"),
      cost: sum(group, "cost"),
    }),
  ).sort((a, b) => ROLES.indexOf(a.role) - ROLES.indexOf(b.role) || b.metres - a.metres);
}
