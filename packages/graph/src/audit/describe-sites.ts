import type { AbstractGraph } from "graphology-types";
import { endOfDrop } from "../rules/drop.js";
import { ringLengths, roundLength } from "../rules/max-ring.js";
import type { Objection } from "../rules/rule.js";
import { judgeNodes } from "../verify/service.js";
import type { Judged } from "./judge.js";
import type { AuditSite } from "./types.js";

/** The verdict on each site, in the order of the graph's nodes. */
export function describeSites(
  graph: AbstractGraph,
  { problem, service, sites, isProtected }: Judged,
  connected: ReadonlySet<number>,
  hasSpurLimit: boolean,
): AuditSite[] {
  const { instance, nodeKeys, longDrops, longLeadIn } = problem;
  const isRooted = instance.root >= 0 && instance.rules !== undefined;
  const rings = isRooted ? ringLengths(instance) : undefined;
  let verdicts: Map<number, Objection[]> | undefined;
  const objectionsTo = (site: number): Objection[] => {
    const street = endOfDrop(problem, site);
    const hasTwoRoutes = rings !== undefined && rings[street] < Infinity;
    if (hasTwoRoutes) verdicts ??= judgeNodes(instance);
    const longDrop = longDrops?.get(site);
    const byRules = (hasTwoRoutes && verdicts?.get(street)) || [];
    const meeting = problem.meetings?.get(site);
    // Two routes that every other rule passes fail the separation, at least within the ring limit.
    const isTooClose =
      instance.rules?.separation && hasTwoRoutes && byRules.length === 0 && !service.isProtected[street];
    return [
      ...byRules,
      ...(meeting || isTooClose ? [{ cause: "separation", meeting } as const] : []),
      ...(longDrop === undefined ? [] : [{ cause: "max-drop", least: roundLength(longDrop) } as const]),
      ...(longLeadIn ? [longLeadIn] : []),
    ];
  };
  return Array.from(sites, ([site, weight]) => {
    const label: unknown = graph.getNodeAttribute(nodeKeys[site], "label");
    const objections = connected.has(site) && !isProtected(site) ? objectionsTo(site) : [];
    return {
      id: nodeKeys[site],
      ...(label !== undefined && { name: String(label) }),
      weight,
      connected: connected.has(site),
      protected: isProtected(site),
      ...(hasSpurLimit && { served: service.isServed[site] === 1 }),
      ...(rings && isProtected(site) && { ringLength: roundLength(rings[endOfDrop(problem, site)]) }),
      ...(objections.length > 0 && { objections }),
    };
  });
}
