import { createRandom } from "@biconnect/graph/kernel";
import { MultiUndirectedGraph } from "graphology";

/** Limits under which a small case is repeatable and quick. */
export const quick = { threads: 1, workLimit: 2e6 };

/** A square grid with random whole costs, whose nodes are numbered row by row. */
export function grid(side, seed = 1) {
  const random = createRandom(seed);
  const graph = new MultiUndirectedGraph();
  for (let node = 0; node < side * side; node++) graph.addNode(node);
  const link = (u, v) => graph.addEdgeWithKey(`${u}-${v}`, u, v, { cost: 1 + Math.floor(100 * random()) });
  for (let node = 0; node < side * side; node++) {
    if (node % side > 0) link(node - 1, node);
    if (node >= side) link(node - side, node);
  }
  return graph;
}

/** A ring at cost 1 an edge. */
export function ring(size) {
  const graph = new MultiUndirectedGraph();
  for (let node = 0; node < size; node++) graph.addNode(node);
  for (let node = 0; node < size; node++) graph.addEdge((node + size - 1) % size, node, { cost: 1 });
  return graph;
}

export const keysOf = (answer) => answer.edges.map(({ key }) => key);

/** An answer without what the clock decides. */
export const timeless = ({ seconds: _seconds, history: _history, ...rest }) => rest;
