import { total } from "../algorithms/total.js";
import { type Instance, isSite } from "../problem/instance.js";
import { findRegions } from "../problem/regions.js";
import { withData } from "../rules/rule-data.js";
import { listStandIns, Protection, type StandIn } from "./protection.js";
import { type Separation, surveyKey } from "./separation-data.js";

/** The seams, and the nodes that the survey has proved to have no routes apart to `end`, as `Rules.blocked` marks them. */
export function findBlocked(separation: Separation, end: number): Uint8Array {
  const { nodes, seams, survey } = separation;
  const isBlocked = (node: number): boolean =>
    seams.has(nodes[node]) || survey.get(surveyKey(separation, node, end))?.length === Infinity;
  return new Uint8Array(nodes.length).map((_, node) => Number(isBlocked(node)));
}

/**
 * With no hub, whether a node can be protected depends on the stand-in. This finds the nodes that are blocked under
 * every stand-in with which a network could weigh `quota`, and drops the stand-ins that it finds to be too weak.
 */
export function narrowStandIns(instance: Instance, quota: number): Instance {
  const separation = instance.rules?.separation;
  const candidates = listStandIns(instance);
  if (!separation || candidates.length === 0) return instance;
  const blocked = findBlocked(separation, candidates[0].joint);
  const suspects = [...blocked.keys()].filter((node) => blocked[node] && !separation.seams.has(separation.nodes[node]));
  const protection = new Protection(instance, true);
  const regions = findRegions(instance).map(({ nodes }) => new Set(nodes));
  const kept = candidates.filter((standIn) => {
    const regionsAt = regions.filter((nodes) => nodes.has(standIn.joint));
    const safe = new Set(regionsAt.length === 1 ? regionsAt[0] : regionsAt.flatMap((nodes) => [...nodes]));
    const isFreed = (node: number): boolean =>
      blocked[node] === 1 && safe.has(node) && protection.passes(node, standIn.joint);
    if (!suspects.some(isFreed)) return true;
    if (!canServe(instance, protection, safe, standIn, quota)) return false;
    for (const node of suspects.filter(isFreed)) blocked[node] = 0;
    return true;
  });
  const standIns = new Map(kept.map(({ site, joint }) => [separation.nodes[site], separation.nodes[joint]]));
  return withData(instance, { separation: { ...separation, standIns }, blocked });
}

/** Whether the required sites and a weight of `quota` may be served from the nodes `safe` under one stand-in. */
function canServe(
  instance: Instance,
  protection: Protection,
  safe: Set<number>,
  { joint }: StandIn,
  quota: number,
): boolean {
  const { weight, required } = instance;
  let spare = total(weight) * (1 + 1e-9) - quota;
  return [...weight.keys()].every((site) => {
    if (!isSite(instance, site) || protection.anchorOf(site, safe, joint) >= 0) return true;
    spare -= weight[site];
    return spare >= 0 && !required[site];
  });
}
