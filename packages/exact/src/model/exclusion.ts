/*
 * Rules out what would make a network no better than the best one known: by the costs themselves, and by the reduced
 * costs of an LP. In both, a node of the core brings two routes to the anchor with it, and those count too.
 */

import { dijkstra, pairsFromSource } from "@biconnect/graph/kernel";
import type { Domain } from "./domain.js";
import type { Model } from "./model.js";
import { ROUNDING } from "./thresholds.js";
import { forEachUse } from "./variables.js";

/** A proved bound, and what each variable adds to it by leaving the value that the bound assumes. */
export interface Lagrangian {
  readonly bound: number;
  readonly reduced: Float64Array;
}

/** `anchor` is a node that the core contains unless it is empty, or -1. */
export function excludeByCost(model: Model, domain: Domain, anchor: number): void {
  const { graph, weight, objective } = model.instance;
  const { variables, thresholds } = model;
  const limit = thresholds.costLimit * (1 + ROUNDING);
  forEachUse(graph, variables, (edge, variable) => {
    if (graph.cost[edge] > limit) domain.fix(variable, 0);
  });
  const { cutoff } = thresholds;
  for (let node = 0; node < graph.nodeCount && objective.kind === "prize"; node++) {
    if (weight[node] > cutoff) domain.fix(variables.ofServed[node], 1);
  }
  if (anchor < 0) return;
  const cost = graph.cost.map((value, edge) => (domain.upper[variables.ofEdge[edge]] === 0 ? Infinity : value));
  excludeFar(model, domain, anchor, cost, limit);
}

/** The Lagrangian must have been computed in `domain`, or in a domain that has since become it by fixings. */
export function excludeByReducedCost(
  model: Model,
  domain: Domain,
  anchor: number,
  { bound, reduced }: Lagrangian,
): void {
  const { cutoff } = model.thresholds;
  const room = (cutoff - bound) * (1 + 1e-9) + 1e-12 * Math.abs(cutoff);
  for (let variable = 0; variable < reduced.length; variable++) {
    if (Math.abs(reduced[variable]) > room && domain.isFree(variable))
      domain.fix(variable, reduced[variable] > 0 ? 0 : 1);
  }
  if (anchor >= 0 && room < Infinity) excludeFar(model, domain, anchor, reducedLengths(model, domain, reduced), room);
}

/** Takes out of the core each edge and node whose two routes to `anchor` are together longer than `limit`. */
function excludeFar(model: Model, domain: Domain, anchor: number, length: Float64Array, limit: number): void {
  const { graph, connectivity } = model.instance;
  const { ofEdge, ofNode } = model.variables;
  const { distance } = dijkstra(graph, [anchor], length);
  for (let edge = 0; edge < graph.edgeCount; edge++) {
    if (distance[graph.source[edge]] + length[edge] + distance[graph.target[edge]] <= limit) continue;
    domain.fix(ofEdge[edge], 0);
    length[edge] = Infinity;
  }
  const pairs = pairsFromSource(graph, anchor, connectivity, length).cost;
  for (let node = 0; node < graph.nodeCount; node++) {
    if (node !== anchor && pairs[node] > limit * (1 + 1e-9)) domain.fix(ofNode[node], 0);
  }
  model.run.spend(40 * graph.edgeCount);
}

/**
 * Spreads the positive reduced costs of the core's free variables over the edges. A core that agrees with `domain` and
 * holds two edge-disjoint routes then lifts the Lagrangian bound by at least their length. Under vertex connectivity
 * the routes must share no inner node. An edge that is ruled out has the length Infinity.
 */
function reducedLengths({ instance, variables }: Model, domain: Domain, reduced: Float64Array): Float64Array {
  const { edgeCount, source, target, cost } = instance.graph;
  const { ofEdge, ofNode } = variables;
  const [edges, costs] = [new Int32Array(variables.count), new Float64Array(variables.count)];
  for (let edge = 0; edge < edgeCount; edge++) {
    edges[ofEdge[edge]]++;
    costs[ofEdge[edge]] += cost[edge];
  }
  const price = (variable: number): number => (domain.isFree(variable) ? Math.max(0, reduced[variable]) : 0);
  // Two routes have two edges at a node, or four if both may pass through it.
  const endShare = instance.connectivity === "vertex" ? 1 / 2 : 1 / 4;
  const atEnd = (node: number): number => (edges[ofNode[node]] > 0 ? 0 : endShare * price(ofNode[node]));
  return cost.map((value, edge) => {
    const variable = ofEdge[edge];
    if (domain.upper[variable] === 0) return Infinity;
    const share = costs[variable] > 0 ? value / costs[variable] : 1 / edges[variable];
    return share * price(variable) + atEnd(source[edge]) + atEnd(target[edge]);
  });
}
