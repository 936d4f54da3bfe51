import { type CompactGraph, total } from "@biconnect/graph/kernel";
import type { Cluster } from "./cluster.js";
import { RangeSums } from "./range-sums.js";

/** Children of a large cluster that follow one another round its cycle, with the parts of the cycle between them. */
export interface Stretch {
  readonly cluster: Cluster;
  /** The index of the first child, and the number of children. */
  readonly first: number;
  readonly count: number;
  /** The cost of the children and of the parts between them. An edge in both counts twice. */
  readonly charge: number;
}

/** A running sum within this fraction of k is added up again from its terminals, without rounding error. */
const NEAR_QUOTA = 1e-6;

/**
 * The averaging in Lemma 4.6: from each child of a large cluster Y, the shortest stretch of weight k or more. Lay the
 * children round a circle of length w(Y). A random arc of length k meets each child, as it is small, with probability
 * below 2k / w(Y), and each link with k / w(Y). So if the children and the cycle cost δ·w(Y), some charge is at most
 * 2δk.
 */
export function stretchesOf(graph: CompactGraph, weight: Float64Array, k: number, cluster: Cluster): Stretch[] {
  const { children, links } = cluster;
  const weights = new RangeSums(children.map((child) => child.weight));
  const costs = new RangeSums(children.flatMap((child, i) => [child.cost, total(graph.cost, links[i])]));
  const isEnough = (first: number, count: number): boolean => {
    const rough = weights.sum(first, count);
    if (Math.abs(rough - k) > NEAR_QUOTA * k || weights.areWhole) return rough >= k;
    const terminals = Array.from({ length: count }, (_, step) => children[(first + step) % children.length].terminals);
    return total(weight, terminals.flat()) >= k;
  };
  let end = 0;
  return children.map((_, first) => {
    while (end - first < children.length && !isEnough(first, end - first)) end++;
    return { cluster, first, count: end - first, charge: costs.sum(2 * first, 2 * (end - first) - 1) };
  });
}

/** The stretch of least charge, for which the bound of Lemma 4.6 holds. */
export function cheapestStretch(stretches: Stretch[]): Stretch {
  return stretches.reduce((a, b) => (b.charge < a.charge ? b : a));
}

/** The edges of a stretch. They form a chain of blocks. */
export function edgesOf({ cluster: { children, links }, first, count }: Stretch): number[] {
  const edges = new Set<number>();
  for (let step = 0; step < count; step++) {
    const index = (first + step) % children.length;
    for (const edge of children[index].edges) edges.add(edge);
    if (step < count - 1) for (const edge of links[index]) edges.add(edge);
  }
  return [...edges];
}
