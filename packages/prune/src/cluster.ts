import type { CompactGraph } from "@biconnect/graph/kernel";

/**
 * A node of the merge forest: one terminal, or the 2-connected union of its children and the cycle that merged them.
 */
export interface Cluster {
  /** The terminals that give it its weight. It may touch others, which count towards other clusters. */
  readonly terminals: readonly number[];
  readonly edges: readonly number[];
  readonly cost: number;
  readonly weight: number;
  /** Whether the weight is at least k. A large cluster is frozen: it is never merged again. */
  readonly isLarge: boolean;
  /** The iteration in which a small cluster is a terminal. */
  readonly tier: number;
  /** The iteration that formed it, which the paper calls its type; -1 for a lone terminal. */
  readonly iteration: number;
  /** The clusters that were merged, in order round the cycle. */
  readonly children: readonly Cluster[];
  /** `links[i]` holds the edges of the cycle from `children[i]` to the next child, without dummy edges. */
  readonly links: readonly (readonly number[])[];
}

/** The nodes that `edges` touch, each once. */
export function touchedBy(graph: CompactGraph, edges: readonly number[]): number[] {
  return [...new Set(edges.flatMap((edge) => [graph.source[edge], graph.target[edge]]))];
}
