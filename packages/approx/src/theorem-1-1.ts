import { subgraph, total } from "@biconnect/graph/kernel";
import { Purchase } from "./purchase.js";
import { connect, denseSubgraph, leastDenseBlock, prune } from "./stages.js";
import type { Task } from "./task.js";

/**
 * The greedy main loop of §2, on a rooted task whose nodes are all near enough to the root. Each round buys a dense
 * subgraph, or prunes one that has more weight than is missing. It yields each network that meets the quota, and
 * the paper's answer last.
 */
export async function* buyGreedily(task: Task): AsyncGenerator<number[]> {
  const purchase = new Purchase(task.instance, task.quota);
  const required = [...task.instance.required.keys()].filter((node) => task.instance.required[node]);
  if (required.length > 0) purchase.buy(await connect(task, required));

  while (!purchase.isComplete) {
    await task.pace.pause();
    if (task.pace.stopped) return;
    const rest = purchase.rest();
    const dense = await denseSubgraph(task, rest);
    if (dense.length === 0) return;
    const weightOf = (edges: ArrayLike<number>): number => total(rest.weight, subgraph(rest.graph, edges).nodes);
    if (weightOf(dense) <= rest.missing) {
      purchase.buy(dense);
      continue;
    }
    yield purchase.with(dense);
    const block = leastDenseBlock(rest, dense);
    purchase.buy(weightOf(block) <= rest.missing ? block : await prune(task, rest, block));
  }
  yield purchase.with([]);
}
