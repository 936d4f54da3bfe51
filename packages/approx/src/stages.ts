import { DisjointSets, findRegions, type Instance, subgraph, total } from "@biconnect/graph/kernel";
import {
  bestCycle,
  type DenseSubgraphProblem,
  findDenseSubgraph,
  HighsFailure,
  roundIteratively,
} from "@biconnect/lp/kernel";
import { pruneToQuota } from "@biconnect/prune/kernel";
import { toVertexProblem } from "./corollary-1-2.js";
import { joinCycles } from "./join-cycles.js";
import type { Rest } from "./purchase.js";
import type { Task } from "./task.js";

/** A subgraph of low density with some weight, all 2-connected to the root. */
export async function denseSubgraph(task: Task, rest: Rest): Promise<ArrayLike<number>> {
  const { graph, weight, root, connectivity, missing } = rest;
  // When any one terminal is enough, the cheapest cycle is optimal, and log k = 0 gives the pruner nothing to do.
  if (weight.every((own) => own === 0 || own === missing)) return bestCycle(rest, task.pace);
  const problem: DenseSubgraphProblem = { graph, weight, root, connectivity, quota: rest.quota };
  const found = await unlessHighsFails(task, async () => {
    if (task.steps.denseSubgraph) return await task.steps.denseSubgraph(problem, task.pace);
    const { edges, bound = 0 } = await findDenseSubgraph(problem, task.pace);
    task.proveBound(bound * rest.quota);
    return edges;
  });
  return usablePart(task, rest, found, task.steps.denseSubgraph && "dense-subgraph step") ?? bestCycle(rest, task.pace);
}

/**
 * A dense subgraph may be several pieces that meet only at the root, and the pruner needs one that is 2-connected.
 * The least dense piece is no denser than the whole.
 */
export function leastDenseBlock({ graph, weight, root }: Rest, edges: ArrayLike<number>): number[] {
  const { source, target } = graph;
  const sets = new DisjointSets(graph.nodeCount);
  const all = Array.from(edges);
  for (const edge of all) if (source[edge] !== root && target[edge] !== root) sets.union(source[edge], target[edge]);
  const blocks = new Map<number, number[]>();
  for (const edge of all) {
    const name = sets.find(source[edge] === root ? target[edge] : source[edge]);
    if (!blocks.get(name)?.push(edge)) blocks.set(name, [edge]);
  }
  const measured = [...blocks.values()]
    .map((block) => ({ block, cost: total(graph.cost, block), weight: total(weight, subgraph(graph, block).nodes) }))
    .filter((piece) => piece.weight > 0);
  return measured.reduce((a, b) => (b.cost / b.weight < a.cost / a.weight ? b : a)).block;
}

/** Theorem 2.3: cuts a block down to the missing weight. */
export async function prune(task: Task, rest: Rest, block: number[]): Promise<ArrayLike<number>> {
  const { pace, steps } = task;
  const { problem, restore } = toVertexProblem(rest, block);
  const pruned = await (steps.pruner ?? pruneToQuota)(
    { ...problem, k: rest.missing },
    { cycleFinder: steps.cycleFinder, spend: (work) => pace.spend(work), pause: () => pace.pause() },
  );
  return usablePart(task, rest, restore(pruned), steps.pruner && "pruner") ?? block;
}

/** A network that 2-connects `nodes` to the root, by iterative rounding, or else by one cycle each. */
export async function connect(task: Task, nodes: number[]): Promise<ArrayLike<number>> {
  const { graph, root, connectivity } = task.instance;
  const terminals = nodes.filter((node) => node !== root);
  if (terminals.length === 0) {
    // Only the root is required. With no quota either, the answer is its cheapest cycle.
    const weight = new Float64Array(graph.nodeCount).fill(1).with(root, 0);
    return task.quota > 0 ? [] : bestCycle({ graph, weight, root, connectivity }, task.pace);
  }
  const rounding = await unlessHighsFails(task, () =>
    roundIteratively({ graph, terminals, roots: [root], connectivity }, task.pace),
  );
  if (rounding) return rootRegion(task.instance, rounding.edges)?.edges ?? [];
  return await joinCycles(task, terminals);
}

/** What a step returned, less all that is not 2-connected to the root; undefined if that has no weight. */
function usablePart(
  task: Task,
  rest: Rest,
  edges: ArrayLike<number> | undefined,
  replacedStep: string | undefined,
): Int32Array | undefined {
  const region = rootRegion({ ...task.instance, weight: rest.weight }, edges ?? []);
  if (region && region.weight > 0) return region.edges;
  if (replacedStep && !task.pace.stopped) {
    task.note(`The ${replacedStep} connected no terminal to the root, so approx went on without its result.`);
  }
  return undefined;
}

function rootRegion(instance: Instance, edges: ArrayLike<number>): { edges: Int32Array; weight: number } | undefined {
  const active = new Uint8Array(instance.graph.edgeCount);
  for (const edge of Array.from(edges)) active[edge] = 1;
  return findRegions(instance, active)[0];
}

/** An abort of the WebAssembly loses one step; the next gets a fresh instance. */
async function unlessHighsFails<T>(task: Task, step: () => Promise<T>): Promise<T | undefined> {
  try {
    return await step();
  } catch (error) {
    if (!(error instanceof HighsFailure)) throw error;
    task.note(`approx went on with cheapest cycles in place of a linear program. ${error.message}`);
    return undefined;
  }
}
