import type { AbstractGraph } from "graphology-types";

/** What a planner calls a node of a map: a site or a hub by its name, and a junction by its streets or its position. */
export function placeName(graph: AbstractGraph, node: string): string {
  const { label, x, y } = graph.getNodeAttributes(node);
  if (label !== undefined) return label;
  const streets = [...new Set(graph.mapEdges(node, (_, { name }) => name))].filter((name) => name !== undefined);
  if (streets.length > 1) return streets.sort().slice(0, 2).join(" / ");
  const position = `${y.toFixed(5)},${x.toFixed(5)}`;
  return streets.length === 1 ? `${streets[0]} at ${position}` : position;
}
