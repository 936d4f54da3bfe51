// LP-dens is the linear relaxation of dens-2VC in §2.1 of Chekuri and Korula. The paper has a variable for every cycle
// through the root. This is a cut form of the same value: terminal t sends 2·y_t to the root, an edge carries at most
// min(x_e, y_t), and an inner node at most y_t. The graph has no self-loops, and the root has no weight.
//
// A cycle through the root serves every node on it, so some optimum has x_e ≤ y_v at both ends of every edge. Those
// rows, with a y of no weight at the nodes that are not terminals, leave the value alone and save most of the cuts.

import { pairsFromSource } from "@biconnect/flow/kernel";
import type { Connectivity } from "@biconnect/graph";
import { type CompactGraph, total } from "@biconnect/graph/kernel";
import type { Row } from "../dual-bound.js";
import type { Cut } from "../separator.js";
import { CutProgram, type CutRow, type RunControl } from "./cut-program.js";
import { SparseCuts } from "./sparse-cuts.js";

/** The dens-2VC problem: least cost per weight, with every terminal 2-connected to the root. */
export interface DenseSubgraphProblem {
  readonly graph: CompactGraph;
  /** The weight of each node, which is 0 at the root. */
  readonly weight: Float64Array;
  readonly root: number;
  readonly connectivity: Connectivity;
  /** Only subgraphs of this weight or more need be matched; the answer may still be lighter. Default: 0. */
  readonly quota?: number;
}

/** A solution of LP-dens, up to a common factor on `x` and `y`. */
export interface DensitySolution {
  /** How much of each edge is bought. */
  readonly x: Float64Array;
  /** How much of each node is served. */
  readonly y: Float64Array;
  /** It is proved that no subgraph of weight `quota` or more has a lower density. */
  readonly bound: number;
  /** False when the run was stopped first. Then only `bound` holds. */
  readonly solved: boolean;
}

/** A cut that is violated by a smaller fraction than this is within the rounding error of HiGHS. */
const LEAST_VIOLATION = 1e-6;

/**
 * Solves LP-dens until no cut is violated by more than the fraction `tolerance`. The result is undefined when the
 * terminals that can be 2-connected to the root weigh too little.
 */
export async function solveLpDens(
  problem: DenseSubgraphProblem,
  control: RunControl,
  tolerance = LEAST_VIOLATION,
): Promise<DensitySolution | undefined> {
  const { graph, weight, root, connectivity } = problem;
  const { nodeCount, edgeCount } = graph;
  const scaling = chooseScaling(problem);
  control.spend(50 * edgeCount);
  await control.pause();
  if (!scaling) return undefined;
  const { terminals, unit, ceiling, estimate, floor } = scaling;
  return await CutProgram.open(
    { graph, extraColumns: nodeCount, upper: ceiling, estimate },
    control,
    async (program) => {
      const x = program.values.subarray(0, edgeCount);
      const y = program.values.subarray(edgeCount);
      const shares = terminals.map((node) => weight[node] / unit);
      const normalisation = {
        columns: terminals.map((node) => edgeCount + node),
        values: shares,
        lower: 1,
        isPermanent: true,
      };
      await program.addRows([normalisation, ...Array.from(weight, (_, node) => degreeRow(graph, node))]);

      const cuts = new SparseCuts(graph, connectivity, program, control);
      // A cut that leaves out one route falls short by twice the fraction that the flow does.
      const demand = { roots: [root], targets: terminals, level: y, tolerance: tolerance / 2 };
      const solved = await program.optimize(() => [
        ...violatedLinks(graph, x, y),
        ...cuts.find(demand, y).map((cut) => cutRow(graph, cut)),
      ]);
      // The margin covers the rounding of the shares. The cap keeps the bound finite if the quotient overflows.
      const bound = Math.min(1e300, Math.max(floor, (program.bound / unit) * (1 - 4 * Number.EPSILON)));
      return { x, y, bound, solved };
    },
  );
}

/** The units in which the LP is written: Σ w·y = `unit` and y ≤ `ceiling`, for a value of at most `estimate`. */
interface Scaling {
  readonly terminals: number[];
  readonly unit: number;
  readonly ceiling: number;
  readonly estimate: number;
  /** A bound on density that needs no LP: a subgraph costs at least the cheapest cycle of each of its terminals. */
  readonly floor: number;
}

/** Serves the quota by one cycle per terminal, best ratio first, which is within a factor ℓ of the LP. */
function chooseScaling({ graph, weight, root, connectivity, quota = 0 }: DenseSubgraphProblem): Scaling | undefined {
  const { cost } = pairsFromSource(graph, root, connectivity);
  const terminals = [...weight.keys()].filter((node) => weight[node] > 0 && cost[node] < Infinity);
  if (terminals.length === 0) return undefined;
  terminals.sort((a, b) => cost[a] / weight[a] - cost[b] / weight[b]);
  const lightest = terminals.reduce((least, node) => Math.min(least, weight[node]), Infinity);
  const unit = Math.max(quota, weight[terminals[0]]);
  let estimate = 0;
  let missing = unit;
  for (const node of terminals) {
    if (missing > 0) estimate += cost[node] * Math.min(1, missing / weight[node]);
    missing -= weight[node];
  }
  if (missing > 1e-9 * unit) return undefined;
  const rounding = 4 * Number.EPSILON * (graph.nodeCount + 4);
  const floor = (1 - rounding) / total(terminals.map((node) => weight[node] / cost[node]));
  return { terminals, unit, ceiling: unit / Math.max(quota, lightest), estimate, floor };
}

/** The row x(δ(v)) ≥ 2·y_v, which gives a served node two edges. */
function degreeRow({ edgeCount, firstArc, arcEdge }: CompactGraph, node: number): CutRow {
  const edges = arcEdge.subarray(firstArc[node], firstArc[node + 1]);
  return { ...coverRow([...edges], edgeCount + node, 2), isPermanent: true };
}

/** The rows x_e ≤ y_v that do not hold. */
function violatedLinks({ edgeCount, source, target }: CompactGraph, x: Float64Array, y: Float64Array): Row[] {
  const rows: Row[] = [];
  for (let edge = 0; edge < edgeCount; edge++) {
    if (x[edge] === 0) continue;
    for (const end of [source[edge], target[edge]]) {
      if (x[edge] > 1.001 * y[end] + 1e-6) rows.push(coverRow([edgeCount + end], edge, 1));
    }
  }
  return rows;
}

function cutRow({ edgeCount }: CompactGraph, { edges, nodes, target, need }: Cut): Row {
  return coverRow([...edges, ...nodes.map((node) => edgeCount + node)], edgeCount + target, need);
}

/** The row Σ `columns` ≥ `need` · `covered`. */
function coverRow(columns: number[], covered: number, need: number): Row {
  const values = new Int8Array(columns.length + 1).fill(1);
  values[columns.length] = -need;
  columns.push(covered);
  return { columns: new Int32Array(columns), values, lower: 0 };
}
