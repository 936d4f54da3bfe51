// This reduces the problem without a root to the rooted one. Chekuri and Korula (§2) guess two nodes of the optimum,
// join them to a new root, and omit the details. Here the two nodes are the ends of an edge of the optimum, and the
// root goes in the middle of that edge, so no paths need be added afterwards. The task has no root.

import { buildGraph, type Instance, type SubInstance, viableRegions } from "@biconnect/graph/kernel";
import { guessOptimum } from "./guess-optimum.js";
import { subtask, type Task } from "./task.js";

/** Which edges are guessed, and what is done with each. */
export interface EdgeGuesses {
  /** The next of the `untried` edges, or -1 to end. No answer with a tried edge costs less than `triedBound`. */
  next(untried: Uint8Array, triedBound: number): number;
  /** Solves the rooted task of the edge that `next` gave. */
  solve(rooted: Task): Promise<void>;
}

/**
 * Solves one rooted task for each guess. An edge once tried is not guessed again, and neither is any edge that is of no
 * use without the tried ones. When none is left, every answer holds a tried edge, and so the least bound holds for all.
 */
export async function guessEdge(task: Task, guesses = everyEdge(task.instance)): Promise<void> {
  const { instance, control } = task;
  let untried = viableEdges(instance);
  let triedBound = Infinity;
  while (!control.stopped) {
    const edge = guesses.next(untried, triedBound);
    if (edge < 0) break;
    let bound = 0;
    await guesses.solve(
      subtask(task, subdivide(instance, edge), (proved) => {
        bound = Math.max(bound, proved);
      }),
    );
    triedBound = Math.min(triedBound, bound);
    untried = viableEdges(instance, untried.with(edge, 0));
    control.spend(60 * instance.graph.edgeCount);
    await control.pause();
  }
  if (!untried.includes(1)) task.proveBound(triedBound);
}

/** The nodes at which edges are guessed. Every answer has an edge at one of them. */
export function guessNodes({ weight, required }: Instance): number[] {
  const wanted = required.includes(1) ? required : weight;
  return [...weight.keys()].filter((node) => wanted[node] > 0);
}

/** Guesses the edges at one node after another, in the order of the input. */
function everyEdge(instance: Instance): EdgeGuesses {
  const { firstArc, arcEdge } = instance.graph;
  const edges = guessNodes(instance).flatMap((node) => [...arcEdge.subarray(firstArc[node], firstArc[node + 1])]);
  return { next: (untried) => edges.find((edge) => untried[edge]) ?? -1, solve: guessOptimum };
}

/**
 * Puts a new root in the middle of `edge`. Having two edges only, the root is no cut vertex and every answer holds
 * both halves, so an answer is one without a root that holds `edge`, at the same cost.
 */
export function subdivide(instance: Instance, edge: number): Pick<SubInstance, "instance" | "edges"> {
  const { nodeCount: root, source, target, cost } = instance.graph;
  const graph = buildGraph(root + 1, [...source, root], [...target.with(edge, root), target[edge]], [...cost, 0]);
  const weight = new Float64Array([...instance.weight, 0]);
  const required = new Uint8Array([...instance.required, 0]);
  return { instance: { ...instance, graph, weight, required, root }, edges: new Int32Array([...cost.keys(), edge]) };
}

/** Marks with 1 each of the `active` edges that an answer made of them could use. */
export function viableEdges(instance: Instance, active?: Uint8Array): Uint8Array {
  const viable = new Uint8Array(instance.graph.edgeCount);
  for (const { edges } of viableRegions(instance, active)) for (const edge of edges) viable[edge] = 1;
  return viable;
}
