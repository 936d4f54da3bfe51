// One step of Dinkelbach's method. With λ the density to beat, give each terminal the prize λ times its weight. A
// 2-connected subgraph is then less dense than λ exactly when it wins more than it costs, which the exact method
// decides. By Theorem 1.3 such a subgraph holds a cycle that is no denser.

import { type Cycle, findCycle, liftCycle, weightedPart } from "@biconnect/cycles/kernel";
import { exactAlgorithm } from "@biconnect/exact/kernel";
import {
  deriveRun,
  dijkstra,
  findRegions,
  type Instance,
  optimalityMargin,
  type Run,
  total,
} from "@biconnect/graph/kernel";
import { reduce } from "../preprocess/reduce.js";
import { mostCost, type RankedTerminal } from "./shares.js";

/** The search for a better cycle through the first of `terminals`, which is the root. */
export interface RootedSearch {
  readonly instance: Instance;
  /** The cost of each edge, which is Infinity where it is deleted. */
  readonly cost: Float64Array;
  /** The terminals that are not deleted, by rising floor. */
  readonly terminals: readonly RankedTerminal[];
  /** The density to beat. */
  readonly density: number;
}

/** Gives the first better cycle that turns up, if any, and a density that no cycle through the root is below. */
export async function improveThrough(search: RootedSearch, run: Run): Promise<{ cycle?: Cycle; bound: number }> {
  const { instance, density } = search;
  const [root] = search.terminals;
  const prizes = instance.weight.map((own) => density * own).with(root.node, 0);
  const rooted: Instance = { ...instance, root: root.node, weight: prizes, objective: { kind: "prize" } };
  const [region] = findRegions(rooted, edgesInReach(search));
  run.spend(20 * instance.graph.edgeCount);
  await run.pause();
  if (!region?.weight) return { bound: density };

  // A score is a cost plus the prizes that are left out, so a network of just the density to beat has this score.
  const reduction = reduce(rooted, [...region.edges]);
  const score = total(reduction.instance.weight) + density * root.weight;
  let cycle: Cycle | undefined;
  let scoreBound = 0;
  const step: Run = deriveRun(run, {
    // To beat a network of no weight the exact method must serve a terminal, which is the second after the root.
    best: { edges: new Int32Array(), cost: 0, weight: 0, score },
    get bound() {
      return scoreBound;
    },
    get stopped() {
      return run.stopped || cycle !== undefined;
    },
    offer(edges: ArrayLike<number>): boolean {
      const part = weightedPart(instance.graph, instance.weight, reduction.lift([...new Set(Array.from(edges))]));
      const found = findCycle(part.graph, part.weight);
      if (!found || found.density >= (cycle?.density ?? density)) return false;
      cycle = liftCycle(part, found);
      return true;
    },
    proveBound(bound: number): void {
      scoreBound = Math.max(scoreBound, bound);
    },
    spend: (work) => run.spend(work) || step.stopped,
  });
  await exactAlgorithm.solve(reduction.instance, step);

  // No cycle wins more than `gain` over its cost, and a better one costs at least twice the root's share.
  const gain = score - Math.min(score, scoreBound) + optimalityMargin(reduction.instance)(score);
  const leastWeight = Math.max(root.weight, (2 * root.share) / density);
  return { cycle, bound: density - gain / leastWeight };
}

/**
 * Marks the edges that a better cycle through the root could use. No node of a cycle is farther from the root than
 * half its cost. With fewer terminals in reach the cycle can cost less, and the reach shrinks again.
 */
function edgesInReach({ instance: { graph }, cost, terminals, density }: RootedSearch): Uint8Array {
  let limit = mostCost(terminals, density);
  const { distance } = dijkstra(graph, [terminals[0].node], cost, limit / 2);
  for (let earlier = Infinity; limit < earlier; ) {
    earlier = limit;
    const inReach = terminals.filter(({ node }) => 2 * distance[node] <= earlier);
    limit = mostCost(inReach, density);
  }
  return Uint8Array.from(cost, (own, edge) =>
    Number(distance[graph.source[edge]] + own + distance[graph.target[edge]] <= limit),
  );
}
