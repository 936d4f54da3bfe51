import loadHighs from "highs";

const highs = await loadHighs();

/** The parts that `edges` fall into once `failed` (a node, or an edge as ~edge) is gone, as sets of nodes. */
function parts({ source, target }, edges, failed) {
  const groups = new Map();
  for (const edge of edges) {
    for (const node of [source[edge], target[edge]]) if (node !== failed) groups.set(node, new Set([node]));
  }
  for (const edge of edges) {
    const [a, b] = [groups.get(source[edge]), groups.get(target[edge])];
    if (~edge === failed || !a || !b) continue;
    for (const node of b) groups.set(node, a.add(node));
  }
  return [...new Set(groups.values())];
}

/**
 * The best score, for graphs too large for brute force. It shares nothing with the branch and cut: HiGHS solves an
 * integer program, each failure that splits the solution adds rows, and so on until none does.
 */
export function mipOptimum({ graph, weight, required, root, connectivity, objective }) {
  const { nodeCount, edgeCount, source, target, cost } = graph;
  const edges = [...source.keys()].filter((edge) => source[edge] !== target[edge]);
  const nodes = [...weight.keys()];
  const y = (node) => edgeCount + node;
  const model = highs.createModel();
  model.options.set({ output_flag: false, mip_rel_gap: 0, presolve: "off", mip_pscost_minreliable: 0 });
  for (const heuristic of ["feasibility_jump", "rins", "rens", "root_reduced_cost"]) {
    model.options.set({ [`mip_heuristic_run_${heuristic}`]: false });
  }
  const atLeast = (lower, terms) =>
    model.addRow(lower, Infinity, { indices: terms.map(([column]) => column), values: terms.map(([, a]) => a) });
  const none = { indices: [], values: [] };
  for (const price of cost) model.addCol(objective.kind === "budget" ? 0 : price, 0, 1, none);
  for (const node of nodes) {
    model.addCol(objective.kind === "quota" ? 0 : -weight[node], required[node], 1, none);
  }
  for (let column = 0; column < edgeCount + nodeCount; column++) model.changeColIntegrality(column, 1);
  const leaving = (side, failed) =>
    edges
      .filter((e) => side.has(source[e]) !== side.has(target[e]) && ![~e, source[e], target[e]].includes(failed))
      .map((edge) => [edge, 1]);
  for (const node of nodes) {
    const around = leaving(new Set([node]));
    atLeast(0, [...around, [y(node), -2]]);
    for (const [edge] of around)
      atLeast(0, [
        [y(node), 1],
        [edge, -1],
      ]);
    if (root >= 0 && node !== root)
      atLeast(0, [
        [y(root), 1],
        [y(node), -1],
      ]);
  }
  if (objective.kind === "quota")
    atLeast(
      objective.quota,
      nodes.map((node) => [y(node), weight[node]]),
    );
  if (objective.kind === "budget")
    atLeast(
      -objective.budget,
      edges.map((edge) => [edge, -cost[edge]]),
    );

  try {
    for (let isSplit = true; isSplit; ) {
      if (model.run().modelStatus !== 7) return Infinity;
      const { colValue } = model.getSolution();
      const chosen = edges.filter((edge) => colValue[edge] > 0.5);
      const failures = [...chosen.map((edge) => ~edge), ...(connectivity === "vertex" ? nodes : [])];
      const isApart = parts(graph, chosen).length > 1;
      isSplit = false;
      for (const failed of isApart ? [undefined] : failures.filter((item) => item !== root)) {
        const need = failed === undefined ? 2 : 1;
        const sides = parts(graph, chosen, failed);
        for (const side of sides) {
          for (const other of sides.filter((part) => part !== side)) {
            const ends = [side, other].map((part) => [y(part.has(root) ? root : [...part][0]), -need]);
            atLeast(-need, [...leaving(side, failed), ...ends]);
            isSplit = true;
          }
        }
      }
    }
    return model.getObjectiveValue() + (objective.kind === "prize" ? weight.reduce((sum, w) => sum + w, 0) : 0);
  } finally {
    model.dispose();
  }
}
