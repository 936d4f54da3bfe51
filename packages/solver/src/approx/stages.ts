import { type PairTree, pairsFromSource } from "@biconnect/flow/kernel";
import { DisjointSets, findRegions, type Instance, subgraph, total } from "@biconnect/graph/kernel";
import { type DensityProblem, findDenseSubgraph, HighsFailure, roundIteratively } from "@biconnect/lp/kernel";
import { pruneToQuota } from "@biconnect/prune/kernel";
import { toVertexProblem } from "./corollary-1-2.js";
import type { Rest } from "./purchase.js";
import type { Task } from "./task.js";

type Rooted = Pick<Instance, "graph" | "weight" | "root" | "connectivity">;

/** A subgraph of low density with some weight, all 2-connected to the root. */
export async function denseSubgraph(task: Task, rest: Rest): Promise<ArrayLike<number>> {
  const { graph, weight, root, connectivity, missing } = rest;
  // When any one terminal is enough, the cheapest cycle is optimal, and log k = 0 gives the pruner nothing to do.
  if (weight.every((own) => own === 0 || own === missing)) return bestCycle(task, rest);
  const problem: DensityProblem = { graph, weight, root, connectivity, quota: rest.quota };
  const found = await unlessHighsFails(task, async () => {
    if (task.steps.denseSubgraph) return await task.steps.denseSubgraph(problem, task.pace);
    const { edges, bound = 0 } = await findDenseSubgraph(problem, task.pace);
    task.proveBound(bound * rest.quota);
    return edges;
  });
  return usablePart(task, rest, found, task.steps.denseSubgraph && "dense-subgraph step") ?? bestCycle(task, rest);
}

/**
 * A dense subgraph may be several pieces that meet only at the root, and the pruner needs one that is 2-connected.
 * The least dense piece is no denser than the whole.
 */
export function leastDenseBlock({ graph, weight, root }: Rooted, edges: ArrayLike<number>): number[] {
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
    { findCycle: steps.cycleFinder, spend: (work) => pace.spend(work), pause: () => pace.pause() },
  );
  return usablePart(task, rest, restore(pruned), steps.pruner && "pruner") ?? block;
}

/** A network that 2-connects `nodes` to the root, by iterative rounding, or else by one cycle each. */
export async function connect(task: Task, nodes: number[]): Promise<ArrayLike<number>> {
  const { graph, root, connectivity } = task.instance;
  const terminals = nodes.filter((node) => node !== root);
  const weight = new Float64Array(graph.nodeCount);
  if (terminals.length === 0) {
    return task.quota > 0 ? [] : bestCycle(task, { ...task.instance, weight: weight.fill(1).fill(0, root, root + 1) });
  }
  const rounding = await unlessHighsFails(task, () =>
    roundIteratively({ graph, terminals, roots: [root], connectivity }, task.pace),
  );
  if (rounding) return rootRegion(task.instance, rounding.edges)?.edges ?? [];
  return await joinCycles(task, pairsFromSource(graph, root, connectivity), terminals);
}

/** The union of the cheapest cycles through the root and each of `nodes` that an earlier one has not met. */
export async function joinCycles(
  { instance: { graph }, pace }: Task,
  pairs: PairTree,
  nodes: readonly number[],
): Promise<number[]> {
  const met = new Uint8Array(graph.nodeCount);
  const edges = new Set<number>();
  for (const node of nodes) {
    if (met[node]) continue;
    const cycle = pairs.paths(node).flat();
    for (const edge of cycle) {
      edges.add(edge);
      met[graph.source[edge]] = met[graph.target[edge]] = 1;
    }
    if (pace.spend(20 * cycle.length)) break;
    await pace.pause();
  }
  return [...edges];
}

/** The cycle through the root and the terminal of least cost per own weight. */
function bestCycle({ pace }: Task, { graph, weight, root, connectivity }: Rooted): number[] {
  const pairs = pairsFromSource(graph, root, connectivity);
  pace.spend(30 * graph.edgeCount);
  const terminals = [...weight.keys()].filter((node) => weight[node] > 0 && pairs.cost[node] < Infinity);
  const ratio = (node: number): number => pairs.cost[node] / weight[node];
  return pairs.paths(terminals.reduce((a, b) => (ratio(b) < ratio(a) ? b : a))).flat();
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
