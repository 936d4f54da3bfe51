import { pairsFromSource } from "@biconnect/flow/kernel";
import { densestRing } from "./densest-ring.js";

/**
 * Buys ring after ring through the root, each time the one with least cost per weight gained. What is bought becomes
 * free, so later rings are mostly short detours from earlier ones.
 *
 * @type {import("@biconnect/solver").Algorithm}
 */
export default {
  name: "greedy-rings",

  refuses: ({ root }) => (root < 0 ? "greedy-rings needs a root." : undefined),

  async solve(instance, run) {
    const { root, connectivity, objective } = instance;
    if (objective.kind === "quota") run.proveBound(farthestSiteBound(instance));

    // The instance is not ours to change, so what changes is copied.
    const graph = { ...instance.graph, cost: instance.graph.cost.slice() };
    const weight = instance.weight.slice();
    const missing = Float64Array.from(instance.required).with(root, 0);
    const bought = new Set();
    while (!run.stopped) {
      const wanted = missing.includes(1) ? missing : weight;
      const ring = densestRing({ graph, weight: wanted, root, connectivity }, run) ?? anyRing(instance, bought, run);
      if (!ring) return;
      for (const edge of ring) {
        bought.add(edge);
        graph.cost[edge] = 0;
        for (const node of [graph.source[edge], graph.target[edge]]) weight[node] = missing[node] = 0;
      }
      // The run keeps the best valid offer, whatever the objective. A met quota cannot be improved by buying more.
      if (run.offer([...bought]) && objective.kind === "quota") return;
      await run.pause();
    }
  },
};

/** When only the root is required and no terminal is in reach, a ring is still needed. */
function anyRing(instance, bought, run) {
  const weight = instance.weight.map((_, node) => Number(node !== instance.root));
  return bought.size === 0 ? densestRing({ ...instance, weight }, run) : undefined;
}

/** Any answer holds a site that is no nearer than the one at which the nearest sites first meet the quota. */
function farthestSiteBound({ graph, weight, root, connectivity, objective }) {
  const { cost } = pairsFromSource(graph, root, connectivity);
  // The slack keeps the rounding of sums from making the bound too high.
  let needed = objective.quota * (1 - 1e-9);
  let bound = 0;
  for (const node of [...cost.keys()].filter((node) => cost[node] < Infinity).sort((a, b) => cost[a] - cost[b])) {
    if (needed <= 0) break;
    needed -= weight[node];
    bound = cost[node];
  }
  return bound;
}
