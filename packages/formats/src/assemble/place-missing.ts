import { count, fromSphere, type Point, toSphere } from "@biconnect/graph/kernel";
import { showList } from "../messages.js";
import type { RawNetwork, RawNode } from "../raw-network.js";

const SWEEPS = 100;

/** Puts each node that has no position at the mean of its neighbours, if it is connected to a node that has one. */
export function placeMissing(raw: RawNetwork): void {
  const geographic = raw.coordinates === "geographic";
  const neighbours = new Map<RawNode, Set<RawNode>>();
  const vectors = new Map<RawNode, number[]>();
  const order = new Set<RawNode>();
  for (const link of raw.links) {
    const ends = [link.from, link.to];
    for (const [node, other] of [ends, ends.toReversed()]) {
      if (node.position || node === other) continue;
      neighbours.set(node, (neighbours.get(node) ?? new Set()).add(other));
      if (!other.position) continue;
      vectors.set(other, geographic ? toSphere(other.position) : other.position.slice(0, 2));
      order.add(node);
    }
  }
  // A set's iterator visits what is added meanwhile, so this is a breadth-first search from the placed nodes.
  for (const node of order) for (const other of neighbours.get(node) ?? []) if (!other.position) order.add(other);

  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    for (const node of order) {
      const around = [...(neighbours.get(node) ?? [])]
        .map((other) => vectors.get(other))
        .filter((v) => v !== undefined);
      vectors.set(
        node,
        around[0].map((_, axis) => around.reduce((sum, vector) => sum + vector[axis], 0) / around.length),
      );
    }
  }
  for (const node of order) {
    const vector = vectors.get(node) as number[];
    node.position = geographic ? fromSphere(vector) : ([vector[0], vector[1]] satisfies Point);
  }
  if (order.size === 0) return;
  const ids = raw.ids().filter((id) => order.has(raw.end(id)));
  raw.notes.push(`Placed ${count(ids.length, "node")} with no coordinates among their neighbours: ${showList(ids)}.`);
}
