// The main loop's networks often have spare edges and terminals. These heuristics remove them, and never raise the cost.

import { isBetter, type Network, subgraph } from "@biconnect/graph/kernel";
import { connect } from "../connect-required.js";
import type { Task } from "../task.js";
import { buyGreedily } from "../theorem-1-1.js";
import { takeShortcuts } from "./shortcuts.js";
import { trimmed } from "./trimmed.js";

/**
 * Runs the main loop, and improves both its network and those that it would have had without pruning. The terminals of
 * the cheapest are then connected afresh.
 */
export async function buyAndImprove(task: Task): Promise<void> {
  const { instance, control } = task;
  let best: Network | undefined;
  const improve = async (edges: ArrayLike<number> | undefined): Promise<void> => {
    const valid = edges && trimmed(instance, edges, control);
    if (!valid) return;
    const network = await takeShortcuts(task, valid);
    task.offer(network.edges);
    if (isBetter(network, best)) best = network;
  };
  await improve(await buyGreedily({ ...task, heuristics: { ...task.heuristics, onOvershoot: improve } }));
  if (!best || control.stopped) return;
  const { nodes } = subgraph(instance.graph, best.edges);
  const served = [...nodes].filter((node) => instance.weight[node] > 0 || instance.required[node]);
  await improve(await connect(task, served));
}
