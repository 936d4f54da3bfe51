import type { Connectivity } from "@biconnect/graph";
import type { CompactGraph } from "@biconnect/graph/kernel";

/** The nodes that `edges` touch. */
export function touchedNodes(graph: CompactGraph, edges: readonly number[]): number[] {
  return [...new Set(edges.flatMap((edge) => [graph.source[edge], graph.target[edge]]))];
}

/** Whether `edges` join all of `nodes`. */
function joins(graph: CompactGraph, nodes: readonly number[], edges: readonly number[]): boolean {
  const reached = new Uint8Array(graph.nodeCount);
  reached[nodes[0]] = 1;
  for (let grew = true; grew; ) {
    grew = false;
    for (const edge of edges) {
      if (reached[graph.source[edge]] === reached[graph.target[edge]]) continue;
      reached[graph.source[edge]] = reached[graph.target[edge]] = 1;
      grew = true;
    }
  }
  return nodes.every((node) => reached[node]);
}

/**
 * Whether `edges` are distinct edges of the graph, at least one and no self-loop, that touch the root and stay
 * connected after any one failure. It tries every failure. The root does not fail, nor any node under `edge`.
 */
export function isSurvivable(
  graph: CompactGraph,
  edges: ArrayLike<number>,
  connectivity: Connectivity = "vertex",
  root = -1,
): boolean {
  const list = Array.from(edges);
  // For a number that is no edge, both ends are undefined.
  if (list.length === 0 || list.some((edge) => graph.source[edge] === graph.target[edge])) return false;
  const nodes = touchedNodes(graph, list);
  if (new Set(list).size < list.length || (root >= 0 && !nodes.includes(root))) return false;
  const without = (items: number[], lost: number): number[] => items.filter((item) => item !== lost);
  const avoiding = (node: number): number[] =>
    list.filter((edge) => graph.source[edge] !== node && graph.target[edge] !== node);
  return (
    list.every((edge) => joins(graph, nodes, without(list, edge))) &&
    (connectivity === "edge" ||
      without(nodes, root).every((node) => joins(graph, without(nodes, node), avoiding(node))))
  );
}
