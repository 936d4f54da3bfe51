import { pairsFromSource } from "@biconnect/flow/kernel";
import { subgraph, total } from "@biconnect/graph/kernel";
import { bestCycle } from "./best-cycle.js";
import type { Pace } from "./cut-program.js";
import { roundIteratively } from "./iterative-rounding.js";
import { type DenseSubgraphProblem, type DensitySolution, solveLpDens } from "./lp-dens.js";

/** What the dens-2VC step found. */
export interface DenseSubgraph {
  /** Edges in which some terminal is 2-connected to the root. None if the run was stopped, or there is no answer. */
  readonly edges?: ArrayLike<number>;
  /** Proved: no subgraph of weight `quota` or more has a lower density. */
  readonly bound?: number;
}

/** Lemma 2.1: solves LP-dens, picks terminals of like y, and 2-connects them to the root by iterative rounding. */
export async function findDenseSubgraph(problem: DenseSubgraphProblem, pace: Pace): Promise<DenseSubgraph> {
  const solution = await solveLpDens(problem, pace);
  if (!solution) return {};
  const { graph, weight, quota } = problem;
  const { bound } = solution;
  const edges = solution.solved ? await roundSolution(problem, solution, pace) : undefined;
  if (pace.stopped || (edges && quota)) return { edges, bound };
  // Where weights differ by more than HiGHS's tolerances, the rounding may miss a heavy terminal.
  const cycle = bestCycle(problem, pace);
  const density = (part: number[]): number => total(graph.cost, part) / total(weight, subgraph(graph, part).nodes);
  return { edges: edges && density(edges) <= density(cycle) ? edges : cycle, bound };
}

/**
 * The terminals of highest y, as many as make (their weight) × (their least y) greatest. That product is at least
 * Σ w·y / H(⌈total weight / least weight⌉), and at least Σ w·y / ℓ. It stands in for the paper's 2·log ℓ buckets, of
 * which there are none at ℓ = 1.
 */
export function bestPrefix(y: Float64Array, weight: Float64Array): number[] {
  const order = [...weight.keys()].filter((node) => weight[node] > 0 && y[node] > 0).sort((a, b) => y[b] - y[a]);
  let best = { length: 0, product: 0 };
  let sum = 0;
  order.forEach((node, index) => {
    sum += weight[node];
    if (sum * y[node] >= best.product) best = { length: index + 1, product: sum * y[node] };
  });
  return order.slice(0, best.length);
}

/** Scaled by the least y of the prefix, x is feasible for the cut LP, so rounding needs no edge outside its support. */
async function roundSolution(
  { graph, weight, root, connectivity }: DenseSubgraphProblem,
  { x, y }: DensitySolution,
  pace: Pace,
): Promise<number[] | undefined> {
  const support = subgraph(
    graph,
    [...x.keys()].filter((edge) => x[edge] > 0),
  );
  const localRoot = support.nodes.indexOf(root);
  if (localRoot < 0) return undefined;
  const { cost } = pairsFromSource(support.graph, localRoot, connectivity);
  const terminals = bestPrefix(
    Float64Array.from(support.nodes, (node, local) => (cost[local] < Infinity ? y[node] : 0)),
    Float64Array.from(support.nodes, (node) => weight[node]),
  );
  if (terminals.length === 0) return undefined;
  const rounding = await roundIteratively({ graph: support.graph, terminals, roots: [localRoot], connectivity }, pace);
  return rounding?.edges.map((edge) => support.edges[edge]);
}
