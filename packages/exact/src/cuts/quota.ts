import { buildGraph, type CompactGraph, MinHeap, type Run } from "@biconnect/graph/kernel";
import type { Constraint } from "../model/constraint.js";
import type { Model } from "../model/model.js";
import type { Point } from "./family.js";

const MOST_SEEDS = 12;
const CUTS_PER_SEED = 3;

/**
 * A network that touches t in S either leaves S by two edges or meets the quota k inside it. For any A ⊆ S, with
 * k' = k − w(A) > 0:
 *
 *     x(δ(S)) + 2 · Σ over S ∖ A of min(w_v / k', 1) · y_v ≥ 2 · y_t.
 *
 * These stop the LP from mixing a little of a large cheap network with much of a tiny one. Sets are grown greedily
 * from the anchor or, without one, from several seeds.
 */
export function quotaCuts(model: Model, { x, y }: Point, anchor: number, tolerance: number): Constraint[] {
  const demand = { weight: model.coreWeight, quota: model.thresholds.quota, y };
  const sets = findQuotaSets(supportGraph(model.instance.graph, x), demand, anchor, tolerance, model.run);
  return sets.map(({ set, staying }) => quotaCut(model, demand, set, staying));
}

/** The quota, and the weight and the value of each node. */
export interface Demand {
  readonly quota: number;
  readonly weight: Float64Array;
  readonly y: Float64Array;
}

/**
 * Sets whose quota cut is violated, each with its node t first. `staying` is the share of the point that does not
 * leave the set. The costs of `support` are the values of its edges.
 */
export function findQuotaSets(
  support: CompactGraph,
  demand: Demand,
  anchor: number,
  tolerance: number,
  run: Run,
): { set: number[]; staying: number }[] {
  const { quota, y } = demand;
  if (quota === 0) return [];
  const nodes = [...y.keys()].filter((node) => y[node] > 0.01);
  const seeds = anchor >= 0 ? [anchor] : nodes.sort((a, b) => y[b] - y[a]);
  const covered = new Uint8Array(y.length);
  const sets: { set: number[]; staying: number }[] = [];
  let tried = 0;
  for (const seed of seeds) {
    if (covered[seed]) continue;
    if (++tried > MOST_SEEDS) break;
    const { order, crossing } = grow(support, y, seed);
    const found: { size: number; shortfall: number }[] = [];
    let weight = 0;
    // Judging a heavy set takes time linear in its size, so large ones are sampled.
    let nextHeavy = 0;
    for (let size = 1; size <= order.length; size++) {
      weight += demand.weight[order[size - 1]];
      if (weight < quota / 2) covered[order[size - 1]] = 1;
      const staying = y[seed] - crossing[size - 1] / 2;
      if (staying <= tolerance || crossing[size] < crossing[size - 1] - 1e-9) continue;
      if (size < nextHeavy) continue;
      if (weight >= quota) nextHeavy = size * 1.005;
      const shortfall = weight < quota ? staying : split(demand, order.slice(0, size), staying).shortfall;
      if (shortfall > tolerance) found.push({ size, shortfall });
    }
    run.spend(20 * support.edgeCount + order.length * Math.min(order.length / 16, 200));
    for (const { size } of found.sort((a, b) => b.shortfall - a.shortfall || b.size - a.size).slice(0, CUTS_PER_SEED)) {
      sets.push({ set: order.slice(0, size), staying: y[seed] - crossing[size - 1] / 2 });
    }
  }
  return sets;
}

/** The edges that the point uses, with their values as costs. */
function supportGraph(graph: CompactGraph, x: Float64Array): CompactGraph {
  const edges: number[] = [];
  for (let edge = 0; edge < x.length; edge++) if (x[edge] > 1e-7) edges.push(edge);
  const pick = (values: ArrayLike<number>): number[] => edges.map((edge) => values[edge]);
  return buildGraph(graph.nodeCount, pick(graph.source), pick(graph.target), pick(x));
}

/** Adds, each time, the neighbour that is most tied to the set. `crossing[i]` is x(δ) of the first i + 1 nodes. */
function grow(support: CompactGraph, y: Float64Array, seed: number): { order: number[]; crossing: number[] } {
  const { nodeCount, firstArc, arcHead, arcEdge, cost } = support;
  const tie = new Float64Array(nodeCount);
  const inside = new Uint8Array(nodeCount);
  const heap = new MinHeap(nodeCount);
  const order: number[] = [];
  const crossing: number[] = [];
  let sum = 0;
  for (heap.push(seed, 0); heap.size > 0; ) {
    const node = heap.pop();
    inside[node] = 1;
    for (let arc = firstArc[node]; arc < firstArc[node + 1]; arc++) {
      const head = arcHead[arc];
      sum += inside[head] ? -cost[arcEdge[arc]] : cost[arcEdge[arc]];
      if (inside[head]) continue;
      tie[head] += cost[arcEdge[arc]];
      heap.push(head, 0.99 * y[head] - tie[head]);
    }
    order.push(node);
    crossing.push(sum);
  }
  return { order, crossing };
}

/** Puts in A the nodes whose value is at least `staying`, the share of the point that stays inside the set. */
function split({ weight, quota, y }: Demand, set: number[], staying: number): { rest: number; shortfall: number } {
  let rest = quota;
  for (const node of set) if (y[node] >= staying - 1e-9) rest -= weight[node];
  if (rest <= 1e-6 * quota) return { rest, shortfall: 0 };
  let shortfall = staying;
  for (const node of set) if (y[node] < staying - 1e-9) shortfall -= Math.min(weight[node] / rest, 1) * y[node];
  return { rest, shortfall };
}

/** The coefficient of each node of the set in its quota cut, without the factor 2. */
export function quotaShares(demand: Demand, set: number[], staying: number): number[] {
  const { weight, quota, y } = demand;
  const isLight = set.reduce((sum, node) => sum + weight[node], 0) < quota;
  const rest = isLight ? Infinity : split(demand, set, staying).rest * (1 - 1e-9);
  return set.map((node) => (y[node] < staying - 1e-9 ? Math.min(weight[node] / rest, 1) : 0));
}

function quotaCut(model: Model, demand: Demand, set: number[], staying: number): Constraint {
  const { quota, y } = demand;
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
  const shares = quotaShares(demand, set, staying);
  for (const [place, node] of set.entries()) {
    builder.add(variables.ofNode[node], 2 * shares[place]);
    for (let arc = firstArc[node]; arc < firstArc[node + 1]; arc++) {
      if (!inside[arcHead[arc]]) builder.add(variables.ofEdge[arcEdge[arc]], 1);
    }
  }
  return builder.add(variables.ofNode[set[0]], -2).atLeast(0, quota);
}
