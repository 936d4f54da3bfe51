import { dijkstra, type Instance } from "@biconnect/graph/kernel";
import { amountsOf } from "../model/questions.js";
import { endingAtRoot } from "../model/ring-graph.js";
import type { Reach } from "./reaches.js";

/**
 * A part of a ring: from the site `from` to the next site `to`. Sites are numbered from 0, and hubs from −1 downwards.
 * A ring with one site is a single leg, from that site to itself.
 */
export interface Leg {
  readonly from: number;
  readonly to: number;
  /** The least price of its cable. */
  readonly cost: number;
}

/** Every leg of finite cost. Without dual homing, all hubs are one. */
export function listLegs(instance: Instance, sites: readonly Reach[]): { legs: Leg[]; hubCount: number } {
  const { graph, root, rules } = instance;
  const { cable } = amountsOf(instance);
  const [first, end] = [graph.firstArc[root], graph.firstArc[root + 1]];
  const hubs = rules?.dualHoming ? [...graph.arcHead.subarray(first, end)] : [root];
  const withoutRoot = endingAtRoot(graph, root);
  const legs = sites.flatMap(({ joints, leastRing }, from): Leg[] => {
    const { distance } = dijkstra(withoutRoot, joints, cable);
    const nearest = (nodes: number[]): number =>
      nodes.reduce((least, node) => Math.min(least, distance[node]), Infinity);
    return [
      { from, to: from, cost: leastRing },
      ...hubs.map((hub, index) => ({ from, to: -1 - index, cost: distance[hub] })),
      ...sites.slice(0, from).map((other, to) => ({ from, to, cost: nearest(other.joints) })),
    ];
  });
  return { legs: legs.filter(({ cost }) => cost < Infinity), hubCount: hubs.length };
}
