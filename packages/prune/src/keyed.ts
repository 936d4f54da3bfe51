import { terminalsOf, type WeightedPart, weightedPart } from "@biconnect/cycles/kernel";
import { pairsFromSource } from "@biconnect/flow/kernel";
import { InputError, type Untyped } from "@biconnect/graph";
import {
  compileProblem,
  decompose,
  edgeIds,
  type Problem,
  quote,
  refuseUnknownOptions,
  Tracker,
  total,
} from "@biconnect/graph/kernel";
import type { AbstractGraph, Attributes } from "graphology-types";
import { pruneToQuota } from "./cheapest-candidate.js";
import { touchedBy } from "./cluster.js";
import { CLUSTER_OPTIONS, ClusterDescriber, type ClusterOptions, readQuota } from "./keyed-clusters.js";
import { pruneFactor } from "./theorem-2-3.js";

/** What to prune, and to what. */
export interface PruneOptions<N = Untyped, E = Untyped> extends ClusterOptions<N, E> {
  /** The node to which every other needs two routes. Its own weight never counts. */
  readonly root: string;
  /** The 2-connected subgraph to prune. Routes to the root may leave it. Default: the blocks that hold the root. */
  readonly edges?: Iterable<string>;
  /** Stops when aborted. The best network so far is still returned. */
  readonly signal?: AbortSignal;
}

/** A network in which every node has two disjoint routes to the root. */
export interface Pruned {
  nodes: string[];
  edges: string[];
  cost: number;
  /** At least k. */
  weight: number;
  /**
   * The most that Theorem 2.3 lets it cost: 8⌈log₂ k⌉·ρ·k + 2L for unit weights. Null if not established, as after a
   * stop.
   */
  costBound: number | null;
}

/**
 * Theorem 2.3: cuts a 2-connected graph down to weight k, at a cost that depends on its density and not on its size.
 * Of several blocks at the root, the least dense are taken whole until one has to be pruned. Null when there is not
 * so much weight.
 */
export async function prune<N extends Attributes, E extends Attributes>(
  input: AbstractGraph<N, E>,
  options: PruneOptions<N, E>,
): Promise<Pruned | null> {
  refuseUnknownOptions("prune", options, [...CLUSTER_OPTIONS, "root", "edges", "signal"]);
  const k = readQuota(options);
  if (options.root === undefined) throw new InputError("bad-option", "prune needs a root.");
  const { cost, terminals, signal } = options;
  const problem = compileProblem(input, { cost, terminals, weight: options.weight, root: options.root, k });
  const { graph, weight, root } = problem.instance;
  const hooks = new ClusterDescriber(problem).hooks(options);
  const pairCost = pairsFromSource(graph, root, "vertex").cost;
  const blocks = options.edges === undefined ? blocksAtRoot(problem) : [readBlock(problem, options.edges, pairCost)];
  const weightOf = (edges: number[]): number => total(weight, touchedBy(graph, edges));
  const firstBlocks = (count: number): number[] => blocks.slice(0, count).flatMap((block) => [...block.edges]);
  if (weightOf(firstBlocks(blocks.length)) < k) return null;

  const lastIndex = firstIndexWhere(blocks.length, (index) => weightOf(firstBlocks(index + 1)) >= k);
  const [whole, last] = [firstBlocks(lastIndex), blocks[lastIndex]];
  const rest = Math.min(total([k, -weightOf(whole)]), total(last.weight));
  const run = new Tracker(problem.instance, { signal });
  const context = { ...hooks, spend: run.spend.bind(run), pause: run.pause.bind(run) };
  const pruned = whole.concat(await pruneToQuota({ graph, weight, root, edges: last.edges, k: rest }, context));
  // Rounding in `rest` could leave the sum just below k.
  const isShort = weightOf(pruned) < k;
  const edges = (isShort ? firstBlocks(lastIndex + 1) : pruned).sort((a, b) => a - b);
  return {
    nodes: touchedBy(graph, edges).map((node) => problem.nodeKeys[node]),
    edges: edges.map((edge) => problem.edgeKeys[edge]),
    cost: total(graph.cost, edges),
    weight: weightOf(edges),
    costBound: run.stopped || isShort ? null : total([total(graph.cost, whole), costBound(last, rest, pairCost)]),
  };
}

/** Finds by bisection where `test` turns true. It must stay true from there on, and be true at `count - 1`. */
function firstIndexWhere(count: number, test: (index: number) => boolean): number {
  let [low, high] = [0, count - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (test(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

function densityOf(block: WeightedPart): number {
  return total(block.graph.cost) / total(block.weight);
}

function costBound(block: WeightedPart, k: number, pairCost: Float64Array): number {
  const terminals = terminalsOf(block.weight);
  const lightest = terminals.reduce((least, node) => Math.min(least, block.weight[node]), Infinity);
  const farthest = terminals.reduce((most, node) => Math.max(most, pairCost[block.nodes[node]]), 0);
  return pruneFactor(k, lightest, terminals.length) * densityOf(block) * k + 2 * farthest;
}

/** The blocks that hold the root and a terminal, the least dense first. */
function blocksAtRoot({ instance: { graph, weight, root } }: Problem): WeightedPart[] {
  const { blocks, top } = decompose(graph, undefined, root);
  return blocks
    .filter((edges, index) => top[index] === root && edges.length > 1)
    .map((edges) => weightedPart(graph, weight, edges))
    .filter((block) => total(block.weight) > 0)
    .map((block) => ({ block, density: densityOf(block) }))
    .sort((a, b) => a.density - b.density)
    .map(({ block }) => block);
}

function readBlock(problem: Problem, keys: Iterable<string>, pairCost: Float64Array): WeightedPart {
  if (typeof keys === "string" || typeof keys?.[Symbol.iterator] !== "function") {
    throw new InputError("bad-option", `edges must be a list of edge keys, not ${quote(keys)}.`);
  }
  const { graph, weight } = problem.instance;
  const edges = [...new Set(edgeIds(problem, keys))].filter((edge) => graph.source[edge] !== graph.target[edge]);
  const part = weightedPart(graph, weight, edges);
  const name = (node: number): string => quote(problem.nodeKeys[node]);
  const { blocks, isCut } = decompose(part.graph);
  if (blocks.length !== 1 || edges.length < 2) {
    const cause = isCut.includes(1)
      ? `${name(part.nodes[isCut.indexOf(1)])} is a cut vertex`
      : "they are not one block";
    throw new InputError("bad-option", `edges must form a 2-connected subgraph, but ${cause}.`);
  }
  const cutOff = part.nodes.find((node) => pairCost[node] === Infinity);
  if (cutOff === undefined) return part;
  throw new InputError("bad-option", `edges touch the node ${name(cutOff)}, which has no two routes to the root.`);
}
