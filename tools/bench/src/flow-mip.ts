import type { Instance } from "@biconnect/graph/kernel";
import type { Highs, ModelData } from "highs";

const OPTIMAL = 7;

/**
 * The baseline: the optimum of a rooted, vertex-connected quota problem by the compact flow MIP, on HiGHS with its
 * default options and no gap allowed. Undefined when HiGHS ends without one.
 */
export async function solveFlowMip(instance: Instance, quota: number): Promise<number | undefined> {
  const load = (await import("highs")).default as unknown as () => Promise<Highs>;
  const model = (await load()).createModel(formulate(instance, quota));
  model.options.set({ output_flag: false, mip_rel_gap: 0, mip_abs_gap: 0 });
  const optimum = model.run().modelStatus === OPTIMAL ? model.getObjectiveValue() : undefined;
  model.dispose();
  return optimum;
}

/**
 * A binary x for each edge and y for each terminal. Terminal t sends 2·y_t to the root as a commodity of its own, of
 * which an edge carries at most x_e and y_t, and an inner node at most y_t.
 */
function formulate({ graph, weight, root }: Instance, quota: number): ModelData {
  const { nodeCount, edgeCount, firstArc, arcEdge, source } = graph;
  const terminals = [...weight.keys()].filter((node) => weight[node] > 0);
  const binaryCount = edgeCount + terminals.length;
  const numCols = binaryCount + 2 * edgeCount * terminals.length;
  const starts = [0];
  const indices: number[] = [];
  const values: number[] = [];
  const rowLower: number[] = [];
  const rowUpper: number[] = [];
  const add = (column: number, value: number): void => {
    indices.push(column);
    values.push(value);
  };
  const endRow = (lower: number, upper: number): void => {
    starts.push(indices.length);
    rowLower.push(lower);
    rowUpper.push(upper);
  };

  for (const [i, terminal] of terminals.entries()) add(edgeCount + i, weight[terminal]);
  endRow(quota, Infinity);
  for (const [i, terminal] of terminals.entries()) {
    const served = edgeCount + i;
    /** The flow along `edge` from its source (way 0) or from its target (way 1). */
    const flow = (edge: number, way: number): number => binaryCount + 2 * (i * edgeCount + edge) + way;
    for (let edge = 0; edge < edgeCount; edge++) {
      for (const capacity of [edge, served]) {
        add(flow(edge, 0), 1);
        add(flow(edge, 1), 1);
        add(capacity, -1);
        endRow(-Infinity, 0);
      }
    }
    for (let node = 0; node < nodeCount; node++) {
      if (node === root) continue;
      const edges = [...arcEdge.subarray(firstArc[node], firstArc[node + 1])];
      const leaving = edges.map((edge) => flow(edge, Number(source[edge] !== node)));
      for (const column of leaving) add(column, 1);
      for (const edge of edges) add(flow(edge, Number(source[edge] === node)), -1);
      if (node === terminal) add(served, -2);
      endRow(0, 0);
      if (node === terminal) continue;
      for (const column of leaving) add(column, 1);
      add(served, -1);
      endRow(-Infinity, 0);
    }
  }

  const colCost = new Float64Array(numCols);
  colCost.set(graph.cost);
  const numRows = rowLower.length;
  return {
    numCols,
    numRows,
    colCost,
    colLower: new Float64Array(numCols),
    colUpper: new Float64Array(numCols).fill(1),
    integrality: new Int32Array(numCols).fill(1, 0, binaryCount),
    rowLower,
    rowUpper,
    matrix: { format: "csr", numRows, numCols, starts, indices, values },
  };
}
