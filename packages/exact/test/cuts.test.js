import { createRandom, Tracker } from "@biconnect/graph/kernel";
import { isSurvivable, problems, runs } from "@biconnect/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { ConnectivityCuts } from "../src/cuts/connectivity.js";
import { CutPool } from "../src/cuts/pool.js";
import { quotaCuts } from "../src/cuts/quota.js";
import { zeroHalfCuts } from "../src/cuts/zero-half.js";
import { baseRows } from "../src/model/base-rows.js";
import { violation } from "../src/model/constraint.js";
import { createModel } from "../src/model/model.js";

/** Every survivable network that has the required nodes, with its weight and its values of the variables. */
function networks({ instance, variables }) {
  const { edgeCount, source, target } = instance.graph;
  const all = [];
  for (let mask = 1; mask < 2 ** edgeCount; mask++) {
    const edges = [...source.keys()].filter((edge) => (mask >> edge) & 1);
    const nodes = [...new Set(edges.flatMap((edge) => [source[edge], target[edge]]))];
    if (instance.required.some((flag, node) => flag && !nodes.includes(node))) continue;
    if (!isSurvivable(instance.graph, edges, instance.connectivity, instance.root)) continue;
    const values = new Float64Array(variables.count);
    for (const edge of edges) values[variables.ofEdge[edge]] = 1;
    for (const node of nodes) values[variables.ofNode[node]] = 1;
    all.push({ values, weight: nodes.reduce((sum, node) => sum + instance.weight[node], 0) });
  }
  return all;
}

test("no cut of any family, from any point, cuts off a network that meets its quota", () => {
  const seen = { connectivity: 0, quota: 0, zeroHalf: 0 };
  const cases = problems({ objectives: ["quota"], minNodes: 4, maxNodes: 7, maxEdges: 11 });
  const property = fc.property(cases, fc.nat(), ({ instance }, seed) => {
    const model = createModel(instance, new Tracker(instance), new CutPool());
    const { count, ofEdge, ofNode } = model.variables;
    const valid = networks(model);
    const random = createRandom(seed);
    for (let trial = 0; trial < 10; trial++) {
      const values = Float64Array.from({ length: count }, () => [0, 0.25, 0.5, 0.5, 0.5, 1][Math.floor(6 * random())]);
      for (const variable of ofNode) if (random() < 0.6) values[variable] = 1;
      values[0] = 0;
      const point = {
        values,
        isUsable: () => true,
        x: Float64Array.from(ofEdge, (v) => values[v]),
        y: Float64Array.from(ofNode, (v) => values[v]),
      };
      const anchor = model.anchor >= 0 ? model.anchor : Math.floor(random() * ofNode.length);
      const separator = new ConnectivityCuts(model);
      const connectivity = separator.separate(point, anchor, 0.01);
      const rows = [...baseRows(model), ...separator.endRows(point, -1), ...connectivity];
      const families = {
        connectivity,
        quota: quotaCuts(model, point, model.anchor, 0.01),
        zeroHalf: zeroHalfCuts(model, rows, values),
      };
      for (const [family, cuts] of Object.entries(families)) {
        seen[family] += cuts.length;
        const broken = cuts.filter((cut) =>
          valid.some((n) => n.weight >= cut.quota && violation(cut, n.values) > 1e-12),
        );
        expect(broken, family).toEqual([]);
      }
    }
  });
  fc.assert(property, { numRuns: runs(100) });
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(50);
});
