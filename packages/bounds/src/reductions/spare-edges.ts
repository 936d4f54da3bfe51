/* Of a pocket, a network needs only the cheapest path between its ends. docs/reductions.md has the proof. */

import {
  dijkstra,
  holdsUnder,
  type Instance,
  isSite,
  restrict,
  subgraph,
  total,
  treePath,
} from "@biconnect/graph/kernel";
import { findSpurEdges } from "../relax-rules.js";
import { findPockets, type Pocket } from "./pockets.js";

/**
 * `edges`, in their order, less those that the separator test shows to be spare. The best network on the rest is as
 * good as the best on `edges`, and each site that they touch is still touched. It takes near-linear time.
 */
export function withoutSpareEdges(whole: Instance, edges: ArrayLike<number>): number[] {
  // Where only edges fail, both routes of a site may pass through one pocket.
  if (whole.connectivity === "edge" || !holdsUnder(whole, "cheaper-and-shorter-serves")) return Array.from(edges);
  const { instance } = restrict(whole, edges);
  const isSpare = new Uint8Array(edges.length);
  for (const pocket of findPockets(instance.graph, markCountingNodes(instance), isSpare)) {
    const path = findBestPath(instance, pocket);
    if (path) for (const edge of pocket.edges) isSpare[edge] = Number(!path.has(edge));
  }
  return Array.from(edges).filter((_, place) => !isSpare[place]);
}

/** 1 at the root, at the sites, and at each node that a spur may reach. */
function markCountingNodes(instance: Instance): Uint8Array {
  const { graph, root, rules } = instance;
  const counts = new Uint8Array(graph.nodeCount).map((_, node) => Number(node === root || isSite(instance, node)));
  for (const edge of rules?.maxSpur ? findSpurEdges(graph, rules.length, rules.maxSpur, counts.keys()) : []) {
    counts[graph.source[edge]] = counts[graph.target[edge]] = 1;
  }
  return counts;
}

/** The cheapest path through a pocket. Undefined if a rule such as a ring limit may call for a shorter one. */
function findBestPath(instance: Instance, { ends, edges }: Pocket): Set<number> | undefined {
  const { graph, nodes } = subgraph(instance.graph, edges);
  const [from, to] = ends.map((node) => nodes.indexOf(node));
  const leastPath = (measure: Float64Array): number[] => {
    const tree = dijkstra(
      graph,
      [from],
      Float64Array.from(edges, (edge) => measure[edge]),
    );
    return treePath(graph, tree, to).map((place) => edges[place]);
  };
  const cheapest = leastPath(instance.graph.cost);
  const length = holdsUnder(instance, "survivable-is-served") ? undefined : instance.rules?.length;
  return length && total(length, cheapest) > total(length, leastPath(length)) ? undefined : new Set(cheapest);
}
