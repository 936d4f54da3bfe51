import { type CompactGraph, otherEnd } from "../structures/compact.js";

/** Two routes joined end to end: a walk from a hub back to it, or on to another hub. */
export interface Ring {
  /** In order from hub to hub. */
  readonly edges: readonly number[];
  /** The sites that it serves, including those that hang from it by a drop or a spur. */
  readonly sites: readonly number[];
}

/** The nodes that `edges` pass in turn from `start`, or undefined if they are no walk from there. */
export function walk(graph: CompactGraph, start: number, edges: readonly number[]): number[] | undefined {
  const nodes = [start];
  for (const edge of edges) {
    const at = nodes[nodes.length - 1];
    if (graph.source[edge] !== at && graph.target[edge] !== at) return undefined;
    nodes.push(otherEnd(graph, edge, at));
  }
  return nodes;
}

/** The node at which a walk from `start` along `edges` ends. */
export function endOfWalk(graph: CompactGraph, start: number, edges: readonly number[]): number {
  return edges.reduce((node, edge) => otherEnd(graph, edge, node), start);
}

/**
 * The nodes that a ring passes in turn, or undefined if its edges are no walk. A ring of one edge, or of two parallel
 * ones, can be walked from either end, and then starts at the end that `isHub` accepts.
 */
export function ringNodes(
  graph: CompactGraph,
  edges: readonly number[],
  isHub: (node: number) => boolean,
): number[] | undefined {
  const ends = [graph.source[edges[0]], graph.target[edges[0]]];
  if (!isHub(ends[0])) ends.reverse();
  return walk(graph, ends[0], edges) ?? walk(graph, ends[1], edges);
}

/** The two routes that a ring gives its node `joint`, each in order from there. `nodes` are those that it passes in turn. */
export function sidesOf(edges: readonly number[], nodes: readonly number[], joint: number): [number[], number[]] {
  const at = nodes.indexOf(joint);
  return [edges.slice(0, at).reverse(), edges.slice(at)];
}

/** The name of the ring at `index`, in an answer's list. */
export function ringName(index: number): string {
  return `R${index + 1}`;
}
