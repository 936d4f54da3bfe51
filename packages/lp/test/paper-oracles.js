import { buildGraph, createRandom } from "@biconnect/graph/kernel";
import { simpleCycles } from "@biconnect/testing";
import { LinearProgram } from "../src/linear-program.js";

/** A `RunControl` with no limit. */
export const freely = { stopped: false, spend: () => false, pause: async () => {} };

export const terminalsOf = (weight) => [...weight.keys()].filter((node) => weight[node] > 0);

/** Solves a program that is written out in full. A row is a list of [column, coefficient], and a lower bound. */
async function solveInFull(write) {
  const columns = [];
  const rows = [];
  write(
    (cost = 0, lower = 0, upper = Infinity) => columns.push({ cost, lower, upper }) - 1,
    (terms, lower = 0) => rows.push({ columns: terms.map(([at]) => at), values: terms.map(([, by]) => by), lower }),
  );
  const program = await LinearProgram.create();
  try {
    program.addColumns(columns);
    program.addRows(rows);
    return (await program.solve(freely)) === "optimal" ? program.value() : Infinity;
  } finally {
    program.dispose();
  }
}

/** LP-dens as §2.1 prints it, with a variable for each terminal and each simple cycle through it and the root. */
export function cycleProgramValue({ graph, weight, root }) {
  const holds = (cycle, node) => cycle.some((edge) => graph.source[edge] === node || graph.target[edge] === node);
  const throughRoot = simpleCycles(graph).filter((cycle) => holds(cycle, root));
  return solveInFull((column, row) => {
    const x = Array.from(graph.cost, (cost) => column(cost));
    const shares = terminalsOf(weight).map((terminal) => {
      const y = column();
      const flows = throughRoot.filter((cycle) => holds(cycle, terminal)).map((cycle) => ({ cycle, f: column() }));
      row([...flows.map(({ f }) => [f, 1]), [y, -1]]);
      for (const edge of x)
        row([[edge, 1], ...flows.filter(({ cycle }) => cycle.includes(edge)).map(({ f }) => [f, -1])]);
      return [y, weight[terminal]];
    });
    row(shares, 1);
  });
}

/** The least cost of serving weight `quota` fractionally, with one flow per terminal and every edge present. */
export function flowProgramValue({ graph, weight, root, connectivity }, quota) {
  return solveInFull((column, row) => {
    const x = Array.from(graph.cost, (cost) => column(cost));
    const shares = terminalsOf(weight).map((terminal) => {
      const y = column(0, 0, 1);
      const arriving = Array.from(weight, () => []);
      const leaving = Array.from(weight, () => []);
      for (const edge of x) {
        const [u, v, forth, back] = [graph.source[edge], graph.target[edge], column(), column()];
        if (u === v) continue;
        for (const limit of [edge, y])
          row([
            [limit, 1],
            [forth, -1],
            [back, -1],
          ]);
        leaving[u].push(forth);
        arriving[v].push(forth);
        leaving[v].push(back);
        arriving[u].push(back);
      }
      for (const node of weight.keys()) {
        if (node === root) continue;
        const inflow = arriving[node].map((arc) => [arc, -1]);
        row([...leaving[node].map((arc) => [arc, 1]), ...inflow, [y, node === terminal ? -2 : 0]]);
        if (connectivity === "vertex") row([[y, 1], ...inflow]);
      }
      return [y, weight[terminal]];
    });
    row(shares, quota);
  });
}

/** Three far groups of eight points, all pairs joined. No node's nearest neighbours lead out of its group. */
export function clusteredProblem(seed, connectivity) {
  const random = createRandom(seed);
  const points = Array.from({ length: 24 }, (_, i) => [
    200 * (i % 3) + 60 * random(),
    150 * (i % 3 === 1) + 60 * random(),
  ]);
  const pairs = points.flatMap((_, u) => points.slice(0, u).map((_, v) => [u, v]));
  const costs = pairs.map(([u, v]) => Math.hypot(points[u][0] - points[v][0], points[u][1] - points[v][1]));
  const graph = buildGraph(
    24,
    pairs.map(([u]) => u),
    pairs.map(([, v]) => v),
    costs,
  );
  return { graph, weight: new Float64Array(24).fill(1, 1, 6), root: 0, connectivity };
}
