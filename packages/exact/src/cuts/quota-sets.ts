/*
 * A network that touches t in S either leaves S by two edges or meets the quota k inside it. For any A ⊆ S, with
 * k' = k − w(A) > 0:
 *
 *     x(δ(S)) + 2 · Σ over S ∖ A of min(w_v / k', 1) · y_v ≥ 2 · y_t.
 *
 * These stop the LP from mixing a little of a large cheap network with much of a tiny one. Sets are grown greedily
 * from the anchor or, without one, from several seeds.
 */

import { type CompactGraph, MinHeap, type Run } from "@biconnect/graph/kernel";

const MOST_SEEDS = 12;
const CUTS_PER_SEED = 3;

/** The quota, and the weight and the value of each node. */
export interface QuotaPoint {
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
  point: QuotaPoint,
  anchor: number,
  tolerance: number,
  run: Run,
): { set: number[]; staying: number }[] {
  const { quota, y } = point;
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
      weight += point.weight[order[size - 1]];
      if (weight < quota / 2) covered[order[size - 1]] = 1;
      const staying = y[seed] - crossing[size - 1] / 2;
      if (staying <= tolerance || crossing[size] < crossing[size - 1] - 1e-9) continue;
      if (size < nextHeavy) continue;
      if (weight >= quota) nextHeavy = size * 1.005;
      const shortfall = weight < quota ? staying : split(point, order.slice(0, size), staying).shortfall;
      if (shortfall > tolerance) found.push({ size, shortfall });
    }
    run.spend(20 * support.edgeCount + order.length * Math.min(order.length / 16, 200));
    for (const { size } of found.sort((a, b) => b.shortfall - a.shortfall || b.size - a.size).slice(0, CUTS_PER_SEED)) {
      sets.push({ set: order.slice(0, size), staying: y[seed] - crossing[size - 1] / 2 });
    }
  }
  return sets;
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
function split({ weight, quota, y }: QuotaPoint, set: number[], staying: number): { rest: number; shortfall: number } {
  let rest = quota;
  for (const node of set) if (y[node] >= staying - 1e-9) rest -= weight[node];
  if (rest <= 1e-6 * quota) return { rest, shortfall: 0 };
  let shortfall = staying;
  for (const node of set) if (y[node] < staying - 1e-9) shortfall -= Math.min(weight[node] / rest, 1) * y[node];
  return { rest, shortfall };
}

/** The coefficient of each node of the set in its quota cut, without the factor 2. */
export function quotaShares(point: QuotaPoint, set: number[], staying: number): number[] {
  const { weight, quota, y } = point;
  const isLight = set.reduce((sum, node) => sum + weight[node], 0) < quota;
  const rest = isLight ? Infinity : split(point, set, staying).rest * (1 - 1e-9);
  return set.map((node) => (y[node] < staying - 1e-9 ? Math.min(weight[node] / rest, 1) : 0));
}
