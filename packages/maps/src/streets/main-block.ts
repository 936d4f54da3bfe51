import {
  buildGraph,
  type CompactGraph,
  decompose,
  dijkstra,
  findComponents,
  groupBy,
  metresBetween,
  total,
} from "@biconnect/graph/kernel";
import type { Linework } from "./linework.js";

/** How the streets hang together. */
export interface Blocks {
  /** An edge for each segment, whose cost is its metres. */
  readonly graph: CompactGraph;
  /** The segments of each block (2-connected part) that has a ring, the longest first. */
  readonly rings: number[][];
  /** For each segment, the index of its block in `rings`, or Infinity. A lower index means a longer block. */
  readonly ringOf: Float64Array;
  /** For each segment, a number that it shares with those that it is connected to. */
  readonly partOf: Int32Array;
}

/** The part of the streets in which sites can be protected, and how the rest hangs on it. */
export interface MainBlock {
  /** 1 at each segment of the block. Where there is no ring, a connected part stands in for it. */
  readonly holds: Uint8Array;
  readonly hasRing: boolean;
  /** The metres along the streets from each vertex to the block; Infinity where no route leads there. */
  readonly distance: Float64Array;
}

/** Finds the blocks and the connected parts. */
export function findBlocks({ points, segments }: Linework): Blocks {
  const graph = buildGraph(
    points.length,
    segments.map(({ from }) => from),
    segments.map(({ to }) => to),
    segments.map(({ from, to }) => metresBetween(points[from], points[to])),
  );
  const blocks = decompose(graph).blocks.filter((block) => block.length > 1);
  const rings = longestFirst(graph, blocks);
  const ringOf = new Float64Array(segments.length).fill(Infinity);
  rings.forEach((ring, place) => {
    for (const segment of ring) ringOf[segment] = place;
  });
  const components = findComponents(graph);
  return { graph, rings, ringOf, partOf: graph.source.map((vertex) => components[vertex]) };
}

/** The main block where there is no hub, which is the longest block. */
export function longestBlock({ graph, rings, partOf }: Blocks): MainBlock {
  if (rings.length > 0) return mainBlock(graph, rings[0], true);
  const parts = groupBy(partOf.keys(), (segment) => partOf[segment]);
  return mainBlock(graph, longestFirst(graph, [...parts.values()])[0], false);
}

/** The main block for hubs at the vertices `roots`: the streets that have two disjoint routes to them. */
export function blockAround({ graph, partOf }: Blocks, roots: readonly number[]): MainBlock {
  const [root] = roots;
  const merge = (vertex: number): number => (roots.includes(vertex) ? root : vertex);
  const merged = buildGraph(graph.nodeCount, graph.source.map(merge), graph.target.map(merge), graph.cost);
  const { blocks, top } = decompose(merged, undefined, root);
  const all = [...partOf.keys()];
  const held = [
    ...blocks.flatMap((block, index) => (top[index] === root && block.length > 1 ? [...block] : [])),
    ...all.filter((segment) => merged.source[segment] === merged.target[segment]),
  ];
  if (held.length > 0) return mainBlock(graph, held, true, roots);
  const parts = roots.map((vertex) => partOf[graph.arcEdge[graph.firstArc[vertex]]]);
  const connected = all.filter((segment) => parts.includes(partOf[segment]));
  return mainBlock(graph, connected, false);
}

function mainBlock(graph: CompactGraph, held: number[], hasRing: boolean, roots: readonly number[] = []): MainBlock {
  const holds = new Uint8Array(graph.edgeCount);
  const sources = [...roots];
  for (const segment of held) {
    holds[segment] = 1;
    sources.push(graph.source[segment], graph.target[segment]);
  }
  return { holds, hasRing, distance: dijkstra(graph, sources).distance };
}

function longestFirst({ cost }: CompactGraph, parts: readonly ArrayLike<number>[]): number[][] {
  return parts
    .map((part) => ({ segments: Array.from(part), metres: total(cost, part) }))
    .sort((a, b) => b.metres - a.metres)
    .map(({ segments }) => segments);
}
