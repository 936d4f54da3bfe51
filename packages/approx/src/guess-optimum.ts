import { pairsFromSource } from "@biconnect/flow/kernel";
import {
  dijkstra,
  type Instance,
  isBetter,
  type Network,
  restrict,
  subgraph,
  total,
  viableRegions,
} from "@biconnect/graph/kernel";
import { takeShortcuts } from "./heuristics/shortcuts.js";
import { joinCycles } from "./join-cycles.js";
import { connect } from "./stages.js";
import { subtask, type Task, trimmed } from "./task.js";
import { buyGreedily } from "./theorem-1-1.js";

/**
 * Solves a rooted task. The paper assumes that OPT is known, but uses it only to drop what lies farther than OPT from
 * the root. So start at the least reach L that leaves enough, and double it until it passes the best cost. One guess
 * is then between OPT and 2·OPT. `isWorthTrying` sees the least L, which is a lower bound, and may call it all off.
 */
export async function guessOptimum(task: Task, isWorthTrying: (bound: number) => boolean = () => true): Promise<void> {
  const { instance, pace } = task;
  const { graph, root, connectivity } = instance;
  const pairs = pairsFromSource(graph, root, connectivity);
  pace.spend(50 * graph.edgeCount);
  await pace.pause();
  // The error of a sum along a cycle grows with its length. Two such sums differ by less than this fraction.
  const rounding = Math.max(1e-12, 4 * Number.EPSILON * graph.nodeCount);
  const nearest = nearestNodes(task, pairs.cost);
  const leastReach = nearest.length > 0 ? pairs.cost[nearest[0]] : Infinity;
  task.proveBound(leastReach * (1 - rounding));
  if (leastReach >= task.costToBeat() || !isWorthTrying(leastReach * (1 - rounding))) return;
  const first = await joinCycles(task, nearest);
  if (pace.stopped) return;
  task.offer(first);
  await pace.pause();

  const edgeReach = reachOfEdges(instance, pairs.cost);
  let edgeCount = 0;
  let boundWithin = 0;
  for (let reach = leastReach; !pace.stopped; reach = Math.min(2 * reach, task.costToBeat())) {
    const isNear = Uint8Array.from(edgeReach, (own) => Number(own <= reach * (1 + rounding)));
    const [{ edges }] = viableRegions(instance, isNear);
    // An answer either lies within reach, or costs more than the reach.
    const proveBound = (bound: number): void => {
      boundWithin = Math.max(boundWithin, bound);
      task.proveBound(Math.min(boundWithin, reach));
    };
    if (edges.length > edgeCount) {
      [edgeCount, boundWithin] = [edges.length, 0];
      await solveWithinReach(subtask(task, restrict(instance, edges), proveBound));
    } else proveBound(0);
    if (reach === 0 || reach >= task.costToBeat()) return;
  }
}

/** The required nodes and the nearest terminals that meet the quota, farthest first; none if there are too few. */
function nearestNodes({ instance: { weight, required, root }, quota }: Task, distance: Float64Array): number[] {
  const order = [...weight.keys()].filter((node) => node !== root && distance[node] < Infinity);
  order.sort((a, b) => distance[a] - distance[b]);
  if (total(weight, order) < quota) return [];
  let count = 1;
  for (let enough = order.length; count < enough; ) {
    const middle = (count + enough) >> 1;
    if (total(weight, order.slice(0, middle)) >= quota) enough = middle;
    else count = middle + 1;
  }
  const nearest = order.filter(
    (node, index) => required[node] || index === count - 1 || (index < count && weight[node] > 0),
  );
  return total(required, nearest) + required[root] < total(required) ? [] : nearest.reverse();
}

/** For each edge, a lower bound on the cost of a cycle through it and the root. */
function reachOfEdges({ graph, root }: Instance, pairCost: Float64Array): Float64Array {
  const { distance } = dijkstra(graph, [root]);
  return graph.cost.map((cost, edge) => {
    const [u, v] = [graph.source[edge], graph.target[edge]];
    return Math.max(pairCost[u], pairCost[v], distance[u] + cost + distance[v]);
  });
}

/** Runs the main loop, and tidies each network that it makes. The cheapest has its terminals connected afresh. */
async function solveWithinReach(task: Task): Promise<void> {
  const { instance, pace } = task;
  let best: Network | undefined;
  const consider = async (edges: ArrayLike<number>): Promise<void> => {
    const valid = trimmed(instance, edges, pace);
    if (!valid) return;
    const network = await takeShortcuts(task, valid);
    task.offer(network.edges);
    if (isBetter(network, best)) best = network;
  };
  for await (const edges of buyGreedily(task)) await consider(edges);
  if (!best || pace.stopped) return;
  const { nodes } = subgraph(instance.graph, best.edges);
  const served = [...nodes].filter((node) => instance.weight[node] > 0 || instance.required[node]);
  await consider(await connect(task, served));
}
