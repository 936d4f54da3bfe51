// The problem is to find the least dense simple cycle through two terminals or more. This is the O(log ℓ) approximation
// of Chekuri and Korula, Corollary 1.4 and Theorem 3.4. Rooted at the lightest terminal of the best cycle, dens-2VC has
// a solution of at most twice that cycle's density, and Theorem 1.3 finds a cycle in what Lemma 2.1 returns. Any graph
// will do.

import { type Cycle, findCycle, terminalsOf } from "@biconnect/cycles/kernel";
import { type CompactGraph, findRegions, type Instance, restrict, subgraph } from "@biconnect/graph/kernel";
import { findDenseSubgraph, HighsFailure, type RunControl } from "@biconnect/lp/kernel";
import { densityFactor } from "./guarantee.js";

/** A cycle through two terminals or more, with what is proved of it. */
export interface ApproximateCycle {
  readonly cycle: Cycle;
  readonly bound: number;
  readonly guarantee?: number;
}

/** Once the guarantee is established, this many roots in a row with no gain end the search. */
const IDLE_ROOTS = 8;

/** Tries the terminals as roots, lightest first, and removes each once it is tried. */
export async function approximateCycle(instance: Instance, control: RunControl): Promise<ApproximateCycle | undefined> {
  const { graph, weight } = instance;
  let cycle = findCycle(graph, weight);
  if (!cycle) return undefined;
  const factor = Math.ceil(2 * densityFactor(weight));
  const floor = weight.map((own, node) => leastShare(graph, node) / own);
  const roots = terminalsOf(weight).sort((a, b) => weight[a] - weight[b] || floor[a] - floor[b] || 0);
  // Entry i bounds the density of any cycle whose terminals are all among the roots from i on.
  const untriedBound = [...roots.map((root) => floor[root]), Infinity];
  for (let i = roots.length - 1; i >= 0; i--) untriedBound[i] = Math.min(untriedBound[i], untriedBound[i + 1]);

  const active = new Uint8Array(graph.edgeCount).fill(1);
  let triedBound = Infinity;
  let bound = untriedBound[0];
  for (let i = 0, idle = 0; i < roots.length && (idle < IDLE_ROOTS || cycle.density > factor * bound); i++) {
    await control.pause();
    if (control.spend(20 * graph.edgeCount)) break;
    const found = await searchFrom(instance, roots[i], active, control);
    if (found.cycle && found.cycle.density < cycle.density) [cycle, idle] = [found.cycle, 0];
    else idle++;
    triedBound = Math.min(triedBound, found.bound / 2);
    bound = Math.max(bound, Math.min(triedBound, untriedBound[i + 1]));
    for (const edge of edgesAt(graph, roots[i])) active[edge] = 0;
  }
  bound = Math.min(bound * (1 - 1e-12), cycle.density);
  return { cycle, bound, ...(cycle.density <= factor * bound && { guarantee: factor }) };
}

/** `bound` holds for the cycles through `root`, when its own weight is not counted. */
async function searchFrom(
  instance: Instance,
  root: number,
  active: Uint8Array,
  control: RunControl,
): Promise<{ cycle?: Cycle; bound: number }> {
  const rooted = { ...instance, root, weight: instance.weight.with(root, 0) };
  const [region] = findRegions(rooted, active);
  if (!region?.weight) return { bound: Infinity };
  const part = restrict(rooted, region.edges);
  const { edges = [], bound = 0 } = await findDenseSubgraph(part.instance, control).catch((error) => {
    if (error instanceof HighsFailure) return { edges: [], bound: 0 };
    throw error;
  });
  const dense = subgraph(
    instance.graph,
    Array.from(edges, (edge) => part.edges[edge]),
  );
  const cycle = findCycle(
    dense.graph,
    Float64Array.from(dense.nodes, (node) => instance.weight[node]),
  );
  if (!cycle) return { bound };
  const nodes = cycle.nodes.map((node) => dense.nodes[node]);
  return { cycle: { ...cycle, nodes, edges: cycle.edges.map((edge) => dense.edges[edge]) }, bound };
}

/** Half the cost of the two cheapest edges at `node`: what any cycle through it pays there. */
function leastShare(graph: CompactGraph, node: number): number {
  const [first = Infinity, second = Infinity] = Float64Array.from(
    edgesAt(graph, node),
    (edge) => graph.cost[edge],
  ).sort();
  return (first + second) / 2;
}

function edgesAt({ firstArc, arcEdge }: CompactGraph, node: number): Int32Array {
  return arcEdge.subarray(firstArc[node], firstArc[node + 1]);
}
