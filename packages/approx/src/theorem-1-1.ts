// The rooted problem asks for the cheapest subgraph that 2-connects terminals of weight k to the root. This is the
// greedy main loop of Chekuri and Korula, §2, which Lemma 2.2 and Theorem 1.1 analyse. Every terminal must have two
// disjoint paths to the root that cost at most L, the guess of OPT (guess-optimum.ts).

import { subgraph, total } from "@biconnect/graph/kernel";
import { connectRequired } from "./connect-required.js";
import { denseSubgraphByLp, leastDenseBlock } from "./dense-step.js";
import { PartialNetwork } from "./partial-network.js";
import { pruneBlock } from "./prune-step.js";
import type { Task } from "./task.js";

/** Gives the edges of the paper's G′, or undefined if the run is stopped first. */
export async function buyGreedily(task: Task): Promise<number[] | undefined> {
  const { denseSubgraph = denseSubgraphByLp, onOvershoot } = task.heuristics;
  const network = new PartialNetwork(task);
  network.buy(await connectRequired(task));

  while (!network.isComplete) {
    await task.control.pause();
    if (task.control.stopped) return undefined;
    const rest = network.remainingProblem();
    const weightOf = (edges: ArrayLike<number>): number => total(rest.weight, subgraph(rest.graph, edges).nodes);

    // Lemma 2.1 finds the subgraph H.
    const dense = await denseSubgraph(task, rest);
    if (dense.length === 0) return undefined;
    if (weightOf(dense) <= rest.missing) {
      // This is the augmentation step, for k(H) ≤ k′.
      network.buy(dense);
    } else {
      // This is the pruning step. Theorem 2.3 needs a 2-connected graph, and H may be several that meet at the root.
      await onOvershoot?.(network.edgesWith(dense));
      const block = leastDenseBlock(rest, dense);
      network.buy(weightOf(block) <= rest.missing ? block : await pruneBlock(task, rest, block));
    }
  }
  return network.edgesWith([]);
}
