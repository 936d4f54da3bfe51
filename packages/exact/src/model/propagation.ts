/*
 * Fixes variables by reasoning about the graph, without the LP. Each step keeps every network that beats the best one
 * known and agrees with the fixings so far.
 */

import { total, viableRegions } from "@biconnect/graph/kernel";
import type { Domain } from "./domain.js";
import type { Model } from "./model.js";
import { closeLongRings } from "./short-rings.js";
import { ROUNDING } from "./thresholds.js";

/** Draws the consequences of the fixings in `domain`. */
export function propagate(model: Model, domain: Domain): void {
  const { instance, variables, run } = model;
  const { edgeCount, source, target } = instance.graph;
  const { ofEdge, ofNode, ofProtected } = variables;
  const { lower, upper } = domain;
  const isOpen = new Uint8Array(edgeCount);
  for (let edge = 0; edge < edgeCount; edge++) {
    const u = ofNode[source[edge]];
    const v = ofNode[target[edge]];
    isOpen[edge] = upper[ofEdge[edge]] * upper[u] * upper[v];
    if (lower[ofEdge[edge]] === 0) continue;
    domain.fix(u, 1);
    domain.fix(v, 1);
  }
  for (const node of closeLongRings(instance, isOpen)) domain.fix(ofProtected[node], 0);
  if (instance.rules) propagateService(model, domain);
  keepToOneRegion(model, domain, isOpen);
  run.spend((instance.rules?.maxRing === undefined ? 8 : 40) * edgeCount);
}

/** A site is served if the quota cannot do without it, and then the only node that can serve it is protected. */
function propagateService({ instance, variables, thresholds, spurs }: Model, domain: Domain): void {
  const { weight, root } = instance;
  const { ofNode, ofProtected, ofServed, ofOrigin } = variables;
  const nodes = [...weight.keys()].filter((node) => node !== root);
  for (const node of nodes) domain.implies(ofProtected[node], ofNode[node]);
  for (const [site, end] of spurs?.onlyEnd ?? []) domain.implies(ofServed[site], ofProtected[end]);
  const possible = nodes.filter((node) => domain.upper[ofServed[node]] === 1);
  const spare = total(weight, possible) * (1 + ROUNDING) - thresholds.quota;
  if (spare < 0) domain.empty = true;
  for (const node of possible) if (weight[node] > spare) domain.fix(ofServed[node], 1);
  for (const [site, end] of spurs?.onlyEnd ?? []) domain.implies(ofServed[site], ofProtected[end]);
  for (const node of nodes) domain.implies(ofProtected[node], ofNode[node]);
  for (let node = 0; node < ofOrigin.length; node++) domain.implies(ofOrigin[node], ofNode[node]);
}

/** The core lies within one region of the open edges, and is heavy enough for the quota. */
function keepToOneRegion(model: Model, domain: Domain, isOpen: Uint8Array): void {
  const { instance, variables, coreWeight: weight } = model;
  const { ofEdge, ofNode } = variables;
  const { root } = instance;
  const required = Uint8Array.from(ofNode, (variable) => domain.lower[variable]);
  const { quota } = model.thresholds;
  const regions = viableRegions({ ...instance, weight, required, objective: { kind: "quota", quota } }, isOpen);
  // Spurs from the root alone may be enough.
  const mayBeEmpty = root >= 0 && weight[root] >= quota && !required.includes(1);
  if (regions.length === 0 && !mayBeEmpty) domain.empty = true;
  if (root >= 0 && !mayBeEmpty) domain.fix(ofNode[root], 1);
  const usable = new Uint8Array(variables.count);
  for (const { edges, nodes } of regions) {
    for (const edge of edges) usable[ofEdge[edge]] = 1;
    for (const node of nodes) usable[ofNode[node]] = 1;
  }
  for (const variable of ofEdge) if (!usable[variable]) domain.fix(variable, 0);
  for (const variable of ofNode) if (!usable[variable]) domain.fix(variable, 0);
  if (regions.length !== 1 || mayBeEmpty) return;
  const spare = regions[0].weight * (1 + ROUNDING) - quota;
  for (const node of regions[0].nodes) if (weight[node] > spare) domain.fix(ofNode[node], 1);
}
