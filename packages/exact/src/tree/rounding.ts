/*
 * Rounds a value per edge to a network: the shortest prefix of the edges, by falling value, that serves enough, less
 * each edge that can then go, least value first. It asks only who a set of edges serves, so it works under any rule.
 */

import {
  findService,
  holdsUnder,
  type Instance,
  type Run,
  restrict,
  total,
  verificationWork,
  viableRegions,
  withoutDeadEnds,
  withoutSeparation,
} from "@biconnect/graph/kernel";
import { needsNoCore } from "../model/candidates.js";
import { roundToTree } from "./tree-rounding.js";

/** Each trial removal scans the network, so very large ones are offered as they are. */
export const MOST_EDGES_TRIMMED = 3000;

/** Offers a network of weight at least `quota` among the edges where `x` is positive, if there is one. */
export async function roundToNetwork(instance: Instance, x: Float64Array, quota: number, run: Run): Promise<void> {
  if (needsNoCore(instance)) return roundToTree(instance, x, quota, run);
  const { graph } = instance;
  const order: number[] = [];
  for (let edge = 0; edge < x.length; edge++) if (x[edge] > 1e-6) order.push(edge);
  order.sort((a, b) => Math.round(1e6 * (x[b] - x[a])) || graph.cost[a] - graph.cost[b]);
  const support = restrict({ ...instance, objective: { kind: "quota", quota } }, order).instance;
  if (support.root >= 0 !== instance.root >= 0 || total(support.required) < total(instance.required)) return;

  const active = new Uint8Array(order.length);
  let network: Int32Array | undefined;
  for (let low = 0, high = order.length + 1, size = order.length; low + 1 < high; size = (low + high) >> 1) {
    const found = networkWithin(support, active.fill(1, 0, size).fill(0, size), run);
    network = found ?? network;
    if (found) high = size;
    else low = size;
  }
  if (!network) return;
  const offer = (edges: Int32Array): boolean => run.offer(edges.map((edge) => order[edge]));
  offer(network);
  if (network.length > MOST_EDGES_TRIMMED) return;
  const { source, target } = support.graph;
  const degree = new Int32Array(support.graph.nodeCount);
  const adopt = (edges: Int32Array): void => {
    active.fill(0);
    degree.fill(0);
    for (const edge of edges) {
      active[edge] = 1;
      degree[source[edge]]++;
      degree[target[edge]]++;
    }
  };
  adopt(network);
  for (const edge of network.toReversed()) {
    // A chain is tried only from its ends.
    if (!active[edge] || (degree[source[edge]] === 2 && degree[target[edge]] === 2) || run.stopped) continue;
    await run.pause();
    active[edge] = 0;
    const smaller = networkWithin(support, active, run);
    if (smaller) adopt(smaller);
    else active[edge] = 1;
    if (smaller && instance.objective.kind !== "quota") offer(smaller);
    network = smaller ?? network;
  }
  offer(network);
}

/** The active edges less some that are plainly useless, in ascending order, if they serve enough. */
function networkWithin(instance: Instance, active: Uint8Array, run: Run): Int32Array | undefined {
  const { graph, weight, required, objective } = instance;
  const isPlain = holdsUnder(instance, "answers-are-survivable") && holdsUnder(instance, "survivable-is-served");
  run.spend((isPlain ? 12 : 80) * active.length);
  if (isPlain) return viableRegions(instance, active)[0]?.edges;
  const edges = [...active.keys()].filter((edge) => active[edge]);
  if (instance.rules?.separation) {
    if (!networkWithin(withoutSeparation(instance), active, run)) return undefined;
    run.spend(verificationWork(instance, edges.length));
  }
  const { isServed } = findService(instance, edges);
  const served = [...isServed.keys()].filter((node) => isServed[node]);
  if (objective.kind === "quota" && total(weight, served) < objective.quota) return undefined;
  if (total(required, served) < total(required)) return undefined;
  return Int32Array.from(withoutDeadEnds(graph, edges, (node) => isServed[node] === 1));
}
