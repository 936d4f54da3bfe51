import type { Answer } from "@biconnect/graph";
import { groupBy, total } from "@biconnect/graph/kernel";
import type { AbstractGraph, Attributes } from "graphology-types";

/** A link of a plan, by its fields. */
type Link = { readonly values: Attributes };

const ROLES = ["ring", "spur", "drop"];

/** The links by item, role and rate. What a drop costs for its site, and not by the metre, is a row of its own. */
export function makeBill(links: readonly Link[], graph: AbstractGraph, answer: Answer): Attributes[] {
  const fixed = links.map(({ values }) =>
    values.existing ? 0 : (graph.getEdgeAttribute(values.key, "siteCost") ?? 0),
  );
  const byMetre = links.map(({ values }, link) => ({ values: { ...values, cost: values.cost - fixed[link] } }));
  const sites = fixed.filter((cost) => cost > 0);
  const row = { item: "site", role: "site", rate: sites[0], cost: total(sites) };
  return [
    ...sumLinks(byMetre, ["item", "role", "rate"]),
    ...(sites.length > 0 ? [row] : []),
    ...billCable(links, answer),
  ];
}

/** The cable is a row where it has a price, or where rings have a capacity. */
function billCable(links: readonly Link[], { rules, cableCost = 0 }: Answer): Attributes[] {
  if (links.length === 0 || !(rules?.cable || rules?.ringCapacity)) return [];
  const metres = total(links.map(({ values }) => values.cables * values.metres));
  return [
    {
      item: "cable",
      role: "cable",
      metres,
      rate: metres > 0 && rules.length !== "metres" ? cableCost / metres : (rules.cable ?? 0),
      cost: cableCost,
    },
  ];
}

/** One row for each combination of the fields `by`, with the sums of its links' metres and costs. Rings come first. */
export function sumLinks(links: readonly Link[], by: readonly string[]): Attributes[] {
  const rows = links.map(({ values }) => values);
  const groups = groupBy(rows, (values) => JSON.stringify(by.map((field) => values[field])));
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
