/**
 * An undirected multigraph on typed arrays. Nodes and edges are numbered from 0. It is plain data, so it can be
 * posted to a worker as it is.
 */
export interface CompactGraph {
  readonly nodeCount: number;
  readonly edgeCount: number;
  readonly source: Int32Array;
  readonly target: Int32Array;
  readonly cost: Float64Array;
  /** The arcs that leave node v are `firstArc[v]` up to, not including, `firstArc[v + 1]`. A self-loop has none. */
  readonly firstArc: Int32Array;
  /** The node that an arc leads to. */
  readonly arcHead: Int32Array;
  /** The edge that an arc runs along. */
  readonly arcEdge: Int32Array;
}

/** Builds the adjacency of an edge list. Typed arrays of the right kind are kept, not copied. */
export function buildGraph(
  nodeCount: number,
  sources: ArrayLike<number>,
  targets: ArrayLike<number>,
  costs: ArrayLike<number>,
): CompactGraph {
  const source = sources instanceof Int32Array ? sources : new Int32Array(sources);
  const target = targets instanceof Int32Array ? targets : new Int32Array(targets);
  const cost = costs instanceof Float64Array ? costs : new Float64Array(costs);
  const edgeCount = source.length;
  const firstArc = new Int32Array(nodeCount + 1);
  for (let edge = 0; edge < edgeCount; edge++) {
    if (source[edge] === target[edge]) continue;
    firstArc[source[edge] + 1]++;
    firstArc[target[edge] + 1]++;
  }
  for (let node = 0; node < nodeCount; node++) firstArc[node + 1] += firstArc[node];
  const arcHead = new Int32Array(firstArc[nodeCount]);
  const arcEdge = new Int32Array(firstArc[nodeCount]);
  const next = firstArc.slice(0, nodeCount);
  for (let edge = 0; edge < edgeCount; edge++) {
    const u = source[edge];
    const v = target[edge];
    if (u === v) continue;
    arcHead[next[u]] = v;
    arcEdge[next[u]++] = edge;
    arcHead[next[v]] = u;
    arcEdge[next[v]++] = edge;
  }
  return { nodeCount, edgeCount, source, target, cost, firstArc, arcHead, arcEdge };
}

/** The end of `edge` that is not `node`. */
export function otherEnd(graph: CompactGraph, edge: number, node: number): number {
  return graph.source[edge] ^ graph.target[edge] ^ node;
}

/** The edges at `node`, without self-loops. It is a view of the graph's own array. */
export function edgesAt({ firstArc, arcEdge }: CompactGraph, node: number): Int32Array {
  return arcEdge.subarray(firstArc[node], firstArc[node + 1]);
}

/** A renumbered part of a graph. `nodes` and `edges` give each one's number in the whole. */
export interface Subgraph {
  readonly graph: CompactGraph;
  readonly nodes: Int32Array;
  readonly edges: Int32Array;
}

/** Shared between calls, and all -1 outside them, so that a small subgraph of a large graph takes little time. */
let localId = new Int32Array(0);

/** The nodes that `edges` touch, in the order in which they are met. */
export function nodesOf(graph: CompactGraph, edges: ArrayLike<number>): Int32Array {
  if (localId.length < graph.nodeCount) localId = new Int32Array(graph.nodeCount).fill(-1);
  const nodes = new Int32Array(Math.min(2 * edges.length, graph.nodeCount));
  let count = 0;
  for (let end = 0; end < 2 * edges.length; end++) {
    const node = (end & 1 ? graph.target : graph.source)[edges[end >> 1]];
    if (localId[node] >= 0) continue;
    localId[node] = count;
    nodes[count++] = node;
  }
  for (let at = 0; at < count; at++) localId[nodes[at]] = -1;
  return nodes.slice(0, count);
}

/** The graph made of `edges`, in that order, and the nodes that they touch. Takes time linear in its own size. */
export function subgraph(graph: CompactGraph, given: ArrayLike<number>): Subgraph {
  const edges = new Int32Array(given);
  const nodes = nodesOf(graph, edges);
  for (let at = 0; at < nodes.length; at++) localId[nodes[at]] = at;
  const source = new Int32Array(edges.length);
  const target = new Int32Array(edges.length);
  const cost = new Float64Array(edges.length);
  for (let i = 0; i < edges.length; i++) {
    source[i] = localId[graph.source[edges[i]]];
    target[i] = localId[graph.target[edges[i]]];
    cost[i] = graph.cost[edges[i]];
  }
  for (let at = 0; at < nodes.length; at++) localId[nodes[at]] = -1;
  return { graph: buildGraph(nodes.length, source, target, cost), nodes, edges };
}

/** 0, 1, 2 and so on. */
export function numbersBelow(count: number): Int32Array {
  return new Int32Array(count).map((_, index) => index);
}
