import { buildGraph, DisjointSets, decompose, dijkstra } from "@biconnect/graph/kernel";
import { metresBetween } from "../geometry/earth.js";
import type { Linework } from "./linework.js";

/** The longest survivable part of the streets, and how the rest hangs on it. */
export interface MainBlock {
  /** The length of each segment. */
  readonly metres: Float64Array;
  /** 1 at each segment of the block. Where the streets form no ring, their longest connected part stands in for it. */
  readonly holds: Uint8Array;
  readonly hasRing: boolean;
  /** The metres along the streets from each vertex to the block; Infinity where no route leads there. */
  readonly distance: Float64Array;
}

/** Finds the block (the 2-connected part) with the most metres. The linework must have a segment. */
export function findMainBlock({ points, segments }: Linework): MainBlock {
  const metres = Float64Array.from(segments.map(({ from, to }) => metresBetween(points[from], points[to])));
  const graph = buildGraph(
    points.length,
    segments.map(({ from }) => from),
    segments.map(({ to }) => to),
    metres,
  );
  const rings = decompose(graph).blocks.filter((block) => block.length > 1);
  const parts = (rings.length > 0 ? rings : components({ points, segments })).map((part) => Array.from(part));
  const lengths = parts.map((part) => part.reduce((sum, segment) => sum + metres[segment], 0));
  const longest = parts[lengths.reduce((best, length, part) => (length > lengths[best] ? part : best), 0)];
  const holds = new Uint8Array(segments.length);
  for (const segment of longest) holds[segment] = 1;
  const sources = new Set<number>();
  for (const segment of longest) sources.add(segments[segment].from).add(segments[segment].to);
  return { metres, holds, hasRing: rings.length > 0, distance: dijkstra(graph, sources).distance };
}

/** The segments of each connected part. */
function components({ points, segments }: Linework): number[][] {
  const sets = new DisjointSets(points.length);
  for (const { from, to } of segments) sets.union(from, to);
  const parts = new Map<number, number[]>();
  segments.forEach(({ from }, segment) => {
    if (!parts.get(sets.find(from))?.push(segment)) parts.set(sets.find(from), [segment]);
  });
  return [...parts.values()];
}
