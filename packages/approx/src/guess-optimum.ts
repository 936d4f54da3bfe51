// Chekuri and Korula (§2) assume that OPT is known, but use it only to delete the terminals whose two paths to the root
// cost more. So the guess L starts at the least value that leaves enough weight, and doubles until it reaches the best
// cost found. One guess is then between OPT and 2·OPT. The task has a root.

import { pairsFromSource } from "@biconnect/flow/kernel";
import { type Instance, restrict, total, viableRegions } from "@biconnect/graph/kernel";
import { subtask, type Task } from "./task.js";
import { buyGreedily } from "./theorem-1-1.js";

/** Runs the main loop for each guess. `isWorthTrying` is given a lower bound on the cost first, and may decline. */
export async function guessOptimum(task: Task, isWorthTrying: (bound: number) => boolean = () => true): Promise<void> {
  const { instance, control } = task;
  const { graph, root, connectivity } = instance;
  const { firstNetwork, guessToKeepEdge = costOfTerminalEnds, solveForGuess = buyAndOffer } = task.heuristics;
  const pairCost = pairsFromSource(graph, root, connectivity).cost;
  control.spend(50 * graph.edgeCount);
  await control.pause();
  // The error of a sum along a cycle grows with its length. Two such sums differ by less than this fraction.
  const rounding = Math.max(1e-12, 4 * Number.EPSILON * graph.nodeCount);
  const nearest = nearestNodes(task, pairCost);
  const leastGuess = nearest.length > 0 ? pairCost[nearest[0]] : Infinity;
  task.proveBound(leastGuess * (1 - rounding));
  if (leastGuess >= task.costToBeat() || !isWorthTrying(leastGuess * (1 - rounding))) return;
  const first = await firstNetwork?.(task, nearest);
  if (control.stopped) return;
  if (first) task.offer(first);
  await control.pause();

  const neededGuess = guessToKeepEdge(instance, pairCost);
  let keptCount = 0;
  let keptBound = 0;
  for (let guess = leastGuess; !control.stopped; guess = Math.min(2 * guess, task.costToBeat())) {
    const isKept = Uint8Array.from(neededGuess, (needed) => Number(needed <= guess * (1 + rounding)));
    const [{ edges }] = viableRegions(instance, isKept);
    // An answer either lies among the kept edges, or costs more than the guess.
    const proveBound = (bound: number): void => {
      keptBound = Math.max(keptBound, bound);
      task.proveBound(Math.min(keptBound, guess));
    };
    // A guess that keeps no more edges than the last would repeat its run.
    if (edges.length > keptCount) {
      [keptCount, keptBound] = [edges.length, 0];
      await solveForGuess(subtask(task, restrict(instance, edges), proveBound));
    } else proveBound(0);
    if (guess === 0 || guess >= task.costToBeat()) return;
  }
}

/** An edge is deleted with a terminal at either end, so the guess must reach the pair cost of each such terminal. */
function costOfTerminalEnds({ graph, weight }: Instance, pairCost: Float64Array): Float64Array {
  const needed = (node: number): number => (weight[node] > 0 ? pairCost[node] : 0);
  return graph.cost.map((_, edge) => Math.max(needed(graph.source[edge]), needed(graph.target[edge])));
}

async function buyAndOffer(task: Task): Promise<void> {
  const edges = await buyGreedily(task);
  if (edges) task.offer(edges);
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
