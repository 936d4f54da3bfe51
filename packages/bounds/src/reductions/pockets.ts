/*
 * Finds the *pockets* of a graph: parts that meet the rest at two nodes only, their *ends*, and in which no node counts.
 *
 * The edges by which a pocket leaves its two ends form a cut, so the labels that `labelCutPairs` gives them cancel out.
 * The edges at the one end thus have the same combined label as those at the other, and ends are matched by that. The
 * labels only suggest where to look: each pocket is then walked, so a chance match does no harm.
 */

import {
  type CompactGraph,
  degree,
  dijkstra,
  edgesAt,
  findChains,
  findComponents,
  labelCutPairs,
  otherEnd,
} from "@biconnect/graph/kernel";

/** A part of a graph that meets the rest at two nodes. */
export interface Pocket {
  readonly ends: [number, number];
  readonly edges: number[];
}

/** A node that may be the end of a pocket, with those of its edges that would lead into it. */
interface Entrance {
  readonly node: number;
  readonly edges: number[];
}

/** Every subset of the edges at an end is tried, so a node with more edges than this is never one. */
const MOST_DEGREE = 5;
/** A walk gives up after this many edges, which keeps the time linear. */
const MOST_EDGES = 400;

/**
 * Yields pockets that have two edges or more at each end. `counts` is 1 at the nodes that no pocket may hold, even as an
 * end. The caller may mark edges in `isGone` between one pocket and the next, and later pockets leave those out.
 */
export function* findPockets(graph: CompactGraph, counts: Uint8Array, isGone: Uint8Array): Generator<Pocket> {
  for (const entrances of matchEntrances(graph, counts)) {
    const ends = new Set(entrances.map(({ node }) => node));
    for (const entrance of entrances) {
      const pocket = walkPocket(graph, counts, isGone, entrance, ends);
      // A pocket is met from both of its ends.
      if (pocket && pocket.ends[0] < pocket.ends[1]) yield pocket;
    }
  }
}

/** The entrances that may belong to a pocket, in groups that have one label. */
function matchEntrances(graph: CompactGraph, counts: Uint8Array): Iterable<Entrance[]> {
  const { nodeCount, firstArc, arcEdge } = graph;
  const labels = labelCutPairs(graph, dijkstra(graph, new Set(findComponents(graph))), graph.cost);
  const chainOf = new Int32Array(graph.edgeCount);
  const chains = findChains(graph, (node) => counts[node] === 1);
  for (const [index, { edges }] of chains.entries()) for (const edge of edges) chainOf[edge] = index;
  // Bit i of a mask stands for the i-th edge at the node. An entrance always has the label of the one that faces it,
  // across the same node or along the one chain that it leaves out. That node or chain is its `gate`.
  const forEachEntrance = (visit: (label: number, gate: number, node: number, mask: number) => void): void => {
    for (let node = 0; node < nodeCount; node++) {
      const size = degree(graph, node);
      for (let mask = 3; !counts[node] && size <= MOST_DEGREE && mask < (1 << size) - 1; mask++) {
        let [label, inside, leftOut] = [0, 0, 0];
        for (let bit = 0; bit < size; bit++) {
          const edge = arcEdge[firstArc[node] + bit];
          if (mask & (1 << bit)) {
            label ^= labels[edge];
            inside++;
          } else leftOut = edge;
        }
        const gate = inside === size - 1 ? nodeCount + chainOf[leftOut] : node;
        if (inside > 1 && label !== 0) visit(label, gate, node, mask);
      }
    }
  };
  const firstGate = new Map<number, number>();
  const groups = new Map<number, Entrance[]>();
  forEachEntrance((label, gate) => {
    const first = firstGate.get(label);
    if (first === undefined) firstGate.set(label, gate);
    else if (first !== gate) groups.set(label, []);
  });
  forEachEntrance((label, _, node, mask) => {
    groups.get(label)?.push({ node, edges: [...edgesAt(graph, node)].filter((_edge, bit) => mask & (1 << bit)) });
  });
  return groups.values();
}

/** What lies behind an entrance, if that is small, holds no node that counts, and ends at just one other of `ends`. */
function walkPocket(
  graph: CompactGraph,
  counts: Uint8Array,
  isGone: Uint8Array,
  entrance: Entrance,
  ends: Set<number>,
): Pocket | undefined {
  const reached = new Set([entrance.node]);
  const edges = new Set<number>();
  let far = -1;
  // The set grows while it is walked.
  for (const node of reached) {
    if (node !== entrance.node && ends.has(node)) {
      if (far >= 0) return undefined;
      far = node;
      continue;
    }
    if (counts[node] || edges.size + degree(graph, node) > MOST_EDGES) return undefined;
    for (const edge of node === entrance.node ? entrance.edges : edgesAt(graph, node)) {
      if (isGone[edge]) continue;
      edges.add(edge);
      reached.add(otherEnd(graph, edge, node));
    }
  }
  return far < 0 ? undefined : { ends: [entrance.node, far], edges: [...edges] };
}
