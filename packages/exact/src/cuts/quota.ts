import { buildGraph, type CompactGraph } from "@biconnect/graph/kernel";
import type { Constraint } from "../model/constraint.js";
import type { Model } from "../model/model.js";
import type { LpPoint } from "./family.js";
import { findQuotaSets, type QuotaPoint, quotaShares } from "./quota-sets.js";

/** The quota cuts that quota-sets.ts defines and finds, as rows over edges. */
export function quotaCuts(model: Model, { x, y }: LpPoint, anchor: number, tolerance: number): Constraint[] {
  const point = { weight: model.coreWeight, quota: model.thresholds.quota, y };
  const sets = findQuotaSets(supportGraph(model.instance.graph, x), point, anchor, tolerance, model.run);
  return sets.map(({ set, staying }) => quotaCut(model, point, set, staying));
}

/** The edges that the point uses, with their values as costs. */
function supportGraph(graph: CompactGraph, x: Float64Array): CompactGraph {
  const edges: number[] = [];
  for (let edge = 0; edge < x.length; edge++) if (x[edge] > 1e-7) edges.push(edge);
  const pick = (values: ArrayLike<number>): number[] => edges.map((edge) => values[edge]);
  return buildGraph(graph.nodeCount, pick(graph.source), pick(graph.target), pick(x));
}

function quotaCut(model: Model, point: QuotaPoint, set: number[], staying: number): Constraint {
  const { quota, y } = point;
  const { builder, variables, instance, coreWeight } = model;
  const { firstArc, arcHead, arcEdge } = instance.graph;
  const inside = new Uint8Array(y.length);
  for (const node of set) inside[node] = 1;
  let weight = set.reduce((sum, node) => sum + coreWeight[node], 0);
  const isLight = weight < quota;
  // Unused nodes that are mostly tied to the set join it, so that the LP cannot leave through them and come back.
  const ties = new Int32Array(y.length);
  for (const node of set) {
    for (let arc = firstArc[node]; arc < firstArc[node + 1]; arc++) {
      const head = arcHead[arc];
      if (inside[head] || y[head] > 1e-7 || 2 * ++ties[head] < firstArc[head + 1] - firstArc[head]) continue;
      if (isLight && weight + coreWeight[head] >= quota) continue;
      weight += coreWeight[head];
      inside[head] = 1;
      set.push(head);
    }
  }
  const shares = quotaShares(point, set, staying);
  for (const [place, node] of set.entries()) {
    builder.add(variables.ofNode[node], 2 * shares[place]);
    for (let arc = firstArc[node]; arc < firstArc[node + 1]; arc++) {
      if (!inside[arcHead[arc]]) builder.add(variables.ofEdge[arcEdge[arc]], 1);
    }
  }
  return builder.add(variables.ofNode[set[0]], -2).atLeast(0, quota);
}
