import { reverseArcs } from "./candidates.js";
import { type Constraint, exactScale } from "./constraint.js";
import type { Model } from "./model.js";
import { ROUNDING } from "./thresholds.js";
import { forEachUse } from "./variables.js";

/** The rows that the LP always holds. All others are added when they are violated. */
export function baseRows(model: Model): Constraint[] {
  const rows = [
    ...coreRows(model),
    ...spurRows(model),
    ...standInRows(model),
    ...quotaRows(model),
    ...budgetRows(model),
  ];
  return rows.filter((row) => row.columns.length > 0);
}

/** A node of the core has two edges in it, and only such a node is protected. */
function coreRows({ instance, variables, builder, global }: Model): Constraint[] {
  const { nodeCount, firstArc, arcEdge } = instance.graph;
  const { ofEdge, ofNode, ofProtected } = variables;
  const rows: Constraint[] = [];
  for (let node = 0; node < nodeCount; node++) {
    if (global.upper[ofNode[node]] === 0) continue;
    for (let arc = firstArc[node]; arc < firstArc[node + 1]; arc++) builder.add(ofEdge[arcEdge[arc]], 1);
    rows.push(builder.add(ofNode[node], -2).atLeast(0));
    if (node === instance.root || global.upper[ofProtected[node]] === 0) continue;
    rows.push(builder.add(ofNode[node], 1).add(ofProtected[node], -1).atLeast(0));
  }
  return rows;
}

/**
 * A node outside the core hangs from at most one other. It hangs if it is served, and a node that is no site hangs
 * only if another hangs from it. Without a root, one node of the core is the origin.
 */
function spurRows({ instance, variables, builder, global, spurs }: Model): Constraint[] {
  if (!spurs) return [];
  const { nodeCount, firstArc } = instance.graph;
  const { ofNode, ofProtected, ofServed, ofSpur, ofOrigin } = variables;
  const reverse = reverseArcs(instance.graph);
  const sites = new Set(spurs.sites);
  const rows: Constraint[] = [];
  for (let node = 0; node < nodeCount; node++) {
    const leaving = ofSpur.subarray(firstArc[node], firstArc[node + 1]).filter((variable) => global.upper[variable]);
    if (leaving.length === 0 && !sites.has(node)) continue;
    if (leaving.length + global.upper[ofNode[node]] > 1) {
      rows.push(builder.addAll(leaving, -1).add(ofNode[node], -1).atLeast(-1));
    }
    if (sites.has(node)) {
      rows.push(builder.addAll(leaving, 1).add(ofNode[node], 1).add(ofServed[node], -1).atLeast(0));
    } else {
      for (let arc = firstArc[node]; arc < firstArc[node + 1]; arc++) builder.add(ofSpur[reverse[arc]], 1);
      rows.push(builder.addAll(leaving, -1).atLeast(0));
    }
  }
  for (const [site, end] of spurs.onlyEnd)
    rows.push(builder.add(ofProtected[end], 1).add(ofServed[site], -1).atLeast(0));
  ofOrigin.forEach((variable, node) => {
    if (global.upper[variable] > 0) rows.push(builder.add(ofNode[node], 1).add(variable, -1).atLeast(0));
  });
  return [...rows, builder.addAll(ofOrigin, 1).atLeast(1), builder.addAll(ofOrigin, -1).atLeast(-1)];
}

/** One site stands in for a hub, and it is protected. */
function standInRows({ variables: { ofStandIn, ofServed, ofProtected }, builder }: Model): Constraint[] {
  const rows = [...ofStandIn].flatMap(([{ site, joint }, variable]) =>
    [...new Set([ofServed[site], ofProtected[joint]])].map((needed) =>
      builder.add(needed, 1).add(variable, -1).atLeast(0),
    ),
  );
  return [
    ...rows,
    builder.addAll(ofStandIn.values(), 1).atLeast(1),
    builder.addAll(ofStandIn.values(), -1).atLeast(-1),
  ];
}

function quotaRows({ instance, variables, builder, thresholds }: Model): Constraint[] {
  const { quota } = thresholds;
  const capped = instance.weight.map((value) => Math.min(value, quota));
  const heaviest = capped.reduce((most, value) => Math.max(most, value), 0);
  if (heaviest === 0) return [];
  const scale = exactScale(heaviest);
  for (let node = 0; node < capped.length; node++) builder.add(variables.ofServed[node], capped[node] * scale);
  // The row has one key for every quota, so that a basis carries over from one quota to the next.
  return [{ ...builder.atLeast(quota * scale, quota), key: Math.PI }];
}

function budgetRows({ instance: { graph, objective }, variables, builder }: Model): Constraint[] {
  if (objective.kind !== "budget" || objective.budget === 0) return [];
  const scale = exactScale(objective.budget / 64);
  forEachUse(graph, variables, (edge, variable) => builder.add(variable, -graph.cost[edge] * scale));
  return [builder.atLeast(-objective.budget * (1 + ROUNDING) * scale)];
}
