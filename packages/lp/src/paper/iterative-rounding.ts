// The problem is to 2-connect given terminals to given roots at least cost. This is the 2-approximation of Fleischer,
// Jain and Williamson, which is reference [13] of Chekuri and Korula. A basic solution of the cut LP has an edge at ½
// or more, whatever has been bought, so we buy it and solve again. The graph has no self-loops.

import { pairsFromSource } from "@biconnect/flow/kernel";
import type { Connectivity } from "@biconnect/graph";
import { type CompactGraph, edgesAt } from "@biconnect/graph/kernel";
import type { Row } from "../dual-bound.js";
import { CutProgram, type RunControl } from "./cut-program.js";
import { SparseCuts } from "./sparse-cuts.js";

/** Every terminal needs two disjoint paths to every root. */
export interface SteinerProblem {
  readonly graph: CompactGraph;
  readonly terminals: readonly number[];
  readonly roots: readonly number[];
  readonly connectivity: Connectivity;
}

/** What iterative rounding buys, which may include spare edges. */
export interface Rounding {
  readonly edges: number[];
  /** The value of the first LP, as a proved lower bound on the optimum. The edges cost at most twice that value. */
  readonly bound: number;
}

const INTEGRALITY = 1e-6;
/** Buying one fractional edge at a time lets the LP drop that edge's alternatives, but takes one solve for each. */
const SINGLE_EDGE_ROUNDS = 40;

/**
 * Each round buys every edge at ½ or more, except that the first `singleEdgeRounds` buy only the highest fractional
 * one. The result is undefined when there is no answer, or the run was stopped.
 */
export async function roundIteratively(
  problem: SteinerProblem,
  control: RunControl,
  singleEdgeRounds = SINGLE_EDGE_ROUNDS,
): Promise<Rounding | undefined> {
  const { graph, terminals, roots, connectivity } = problem;
  const estimate = costliestPair(problem);
  control.spend(50 * graph.edgeCount);
  if (estimate === Infinity) return undefined;
  return await CutProgram.open({ graph, extraColumns: 0, upper: 1, estimate }, control, async (program) => {
    const x = program.values;
    const star = (node: number): Int32Array => edgesAt(graph, node);
    await program.addRows([...new Set([...roots, ...terminals])].map((node) => cutRow(star(node), 2)));
    const cuts = new SparseCuts(graph, connectivity, program, control);
    const demand = { roots, targets: terminals, level: new Float64Array(graph.nodeCount).fill(1), tolerance: 1e-6 };
    const separate = (): Row[] => cuts.find(demand).map((cut) => cutRow(cut.edges, cut.need));

    let bound = 0;
    for (let round = 0; await program.optimize(separate); round++) {
      if (round === 0) bound = program.bound;
      const support = [...x.keys()].filter((edge) => x[edge] > INTEGRALITY).sort((a, b) => x[b] - x[a]);
      const firstFractional = support.findIndex((edge) => x[edge] < 1 - INTEGRALITY);
      if (firstFractional < 0) return { edges: support.sort((a, b) => a - b), bound };
      const halves = round < singleEdgeRounds ? 0 : support.filter((edge) => x[edge] >= 0.5 - INTEGRALITY).length;
      program.fixAtOne(support.slice(0, Math.max(firstFractional + 1, halves)));
    }
    return undefined;
  });
}

/** The most that any one requirement costs alone. The LP's value is between this and 2ℓ times this. */
function costliestPair({ graph, terminals, roots, connectivity }: SteinerProblem): number {
  let costliest = 0;
  for (const root of roots) {
    const { cost } = pairsFromSource(graph, root, connectivity);
    for (const terminal of terminals) costliest = Math.max(costliest, cost[terminal]);
  }
  return costliest;
}

function cutRow(edges: ArrayLike<number>, need: number): Row {
  return { columns: new Int32Array(edges), values: new Int8Array(edges.length).fill(1), lower: need };
}
