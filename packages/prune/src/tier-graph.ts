import { buildGraph, type CompactGraph } from "@biconnect/graph/kernel";
import { type Cluster, touchedBy } from "./cluster.js";

/** The graph of one iteration. Its first edges are those of H, in order; the others are dummy edges. */
export interface TierGraph {
  readonly graph: CompactGraph;
  /** Positive at the terminals of the clusters that are still waiting to be merged. */
  readonly weight: Float64Array;
  /** The node that stands for each cluster of the tier. */
  readonly terminalOf: Map<Cluster, number>;
  readonly clusterAt: Map<number, Cluster>;
}

/**
 * H, with one terminal for each of `clusters` and no others. A lone terminal stands for itself. Any other cluster gets
 * a dummy terminal, joined to two of its nodes at no cost. That is an ear, so the graph stays 2-connected.
 */
export function buildTierGraph(graph: CompactGraph, edges: readonly number[], clusters: Cluster[]): TierGraph {
  const sources = edges.map((edge) => graph.source[edge]);
  const targets = edges.map((edge) => graph.target[edge]);
  const degree = new Int32Array(graph.nodeCount);
  for (const node of sources.concat(targets)) degree[node]++;
  const terminalOf = new Map<Cluster, number>();
  let nodeCount = graph.nodeCount;
  for (const cluster of clusters) {
    if (cluster.edges.length === 0) {
      terminalOf.set(cluster, cluster.terminals[0]);
      continue;
    }
    // Any two nodes will do. Junctions far apart let a cycle cross the cluster without paying for its edges.
    const nodes = touchedBy(graph, cluster.edges);
    const junctions = nodes.filter((node) => degree[node] > 2);
    const ends = junctions.length >= 2 ? junctions : nodes;
    sources.push(nodeCount, nodeCount);
    targets.push(ends[0], ends[ends.length >> 1]);
    terminalOf.set(cluster, nodeCount++);
  }
  const costs = sources.map((_, index) => (index < edges.length ? graph.cost[edges[index]] : 0));
  const weight = new Float64Array(nodeCount);
  const clusterAt = new Map<number, Cluster>();
  for (const [cluster, terminal] of terminalOf) {
    weight[terminal] = cluster.weight;
    clusterAt.set(terminal, cluster);
  }
  return { graph: buildGraph(nodeCount, sources, targets, costs), weight, terminalOf, clusterAt };
}
