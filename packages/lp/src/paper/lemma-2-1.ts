// The dens-2VC problem asks for a subgraph of least cost per weight in which every terminal is 2-connected to the root.
// This is the O(log ℓ) approximation of Chekuri and Korula, Lemma 2.1 and §2.1. The graph has no self-loops, and the
// root has no weight.

import { pairsFromSource } from "@biconnect/flow/kernel";
import type { RunControl } from "./cut-program.js";
import { roundIteratively } from "./iterative-rounding.js";
import { type DenseSubgraphProblem, solveLpDens } from "./lp-dens.js";

/** What the dens-2VC step found. */
export interface DenseSubgraph {
  /** Edges in which some terminal is 2-connected to the root. None if the run was stopped, or there is no answer. */
  readonly edges?: ArrayLike<number>;
  /** It is proved that no subgraph of weight `quota` or more has a lower density. */
  readonly bound?: number;
}

/** The three steps of §2.1: solves LP-dens, picks terminals of high y, and 2-connects them to the root. */
export async function roundLpDens(problem: DenseSubgraphProblem, control: RunControl): Promise<DenseSubgraph> {
  const solution = await solveLpDens(problem, control);
  if (!solution?.solved) return { bound: solution?.bound };
  const terminals = pickTerminals(problem, solution.y);
  if (terminals.length === 0) return { bound: solution.bound };
  const rounding = await roundIteratively({ ...problem, terminals, roots: [problem.root] }, control, 0);
  return { edges: rounding?.edges, bound: solution.bound };
}

/** The best prefix of the terminals that can be 2-connected to the root. Rounding error may give others a y too. */
export function pickTerminals({ graph, weight, root, connectivity }: DenseSubgraphProblem, y: Float64Array): number[] {
  const { cost } = pairsFromSource(graph, root, connectivity);
  return bestPrefix(
    y.map((own, node) => (cost[node] < Infinity ? own : 0)),
    weight,
  );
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
