// This is Lemma 2.1 (lemma-2-1.ts) with changes of ours, which make it quicker and usually find a less dense subgraph.
// The problem and the preconditions are the same, and the factor grows by 1 / 0.95.

import { subgraph, total } from "@biconnect/graph/kernel";
import type { RunControl } from "../paper/cut-program.js";
import { roundIteratively } from "../paper/iterative-rounding.js";
import { type DenseSubgraph, pickTerminals } from "../paper/lemma-2-1.js";
import { type DenseSubgraphProblem, type DensitySolution, solveLpDens } from "../paper/lp-dens.js";
import { cheapestRootCycle } from "./root-cycle.js";

/** The fraction by which a cut may be left violated. The last rounds of cuts take the longest and gain the least. */
export const CUT_TOLERANCE = 0.05;

/** Lemma 2.1: solves LP-dens to within 5%, picks terminals of high y, and 2-connects them to the root. */
export async function findDenseSubgraph(problem: DenseSubgraphProblem, control: RunControl): Promise<DenseSubgraph> {
  const solution = await solveLpDens(problem, control, CUT_TOLERANCE);
  if (!solution) return {};
  const { graph, weight, quota } = problem;
  const { bound } = solution;
  const edges = solution.solved ? await roundOnSupport(problem, solution, control) : undefined;
  if (control.stopped || (edges && quota)) return { edges, bound };
  // Where weights differ by more than HiGHS's tolerances, the rounding may miss a heavy terminal.
  const cycle = cheapestRootCycle(problem, control);
  const density = (part: number[]): number => total(graph.cost, part) / total(weight, subgraph(graph, part).nodes);
  return { edges: edges && density(edges) <= density(cycle) ? edges : cycle, bound };
}

/** Scaled by the least y of the prefix, x is feasible for the cut LP, so rounding needs no edge outside its support. */
async function roundOnSupport(
  { graph, weight, root, connectivity }: DenseSubgraphProblem,
  { x, y }: DensitySolution,
  control: RunControl,
): Promise<number[] | undefined> {
  const support = subgraph(
    graph,
    [...x.keys()].filter((edge) => x[edge] > 0),
  );
  const onSupport = (values: Float64Array): Float64Array => Float64Array.from(support.nodes, (node) => values[node]);
  const part = { graph: support.graph, weight: onSupport(weight), root: support.nodes.indexOf(root), connectivity };
  const terminals = part.root < 0 ? [] : pickTerminals(part, onSupport(y));
  if (terminals.length === 0) return undefined;
  const rounding = await roundIteratively({ ...part, terminals, roots: [part.root] }, control);
  return rounding?.edges.map((edge) => support.edges[edge]);
}
