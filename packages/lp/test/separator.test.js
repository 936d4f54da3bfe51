import { createRandom } from "@biconnect/graph/kernel";
import { multigraphs, runs } from "@biconnect/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { dualBound, Separator } from "../src/kernel.js";

/** The least capacity between two nodes, over every way to put the others on either side or in the cut. */
function leastCut({ nodeCount, source, target }, x, y, from, root, connectivity) {
  const places = connectivity === "vertex" ? 3 : 2;
  let least = Infinity;
  for (let code = 0; code < places ** nodeCount; code++) {
    const place = (node) => Math.floor(code / places ** node) % places;
    if (place(from) !== 0 || place(root) !== 1) continue;
    let sum = 0;
    for (const edge of x.keys()) if (place(source[edge]) + place(target[edge]) === 1) sum += Math.min(x[edge], y[from]);
    for (const node of y.keys()) if (place(node) === 2) sum += Math.min(y[node], y[from]);
    least = Math.min(least, sum);
  }
  return least;
}

test("the separator finds a violated cut exactly when there is one", () => {
  const outcomes = new Set();
  const graphs = multigraphs({ maxNodes: 5, maxEdges: 12 });
  const property = fc.property(graphs, fc.constantFrom("vertex", "edge"), fc.nat(), ({ compact }, kind, seed) => {
    const random = createRandom(seed);
    const draw = (values) => values[Math.floor(random() * values.length)];
    const x = compact.cost.map(() => draw([0, 0.5, 1, 1]));
    const y = Array.from({ length: compact.nodeCount }, () => draw([0, 0.5, 1, 1]));
    const separator = new Separator(compact, kind);
    separator.load(x, y);
    const cuts = separator.separate(0, [...y.keys()], y, 1e-6);
    const isViolated = y.some((level, node) => node > 0 && leastCut(compact, x, y, node, 0, kind) < 2 * level);
    expect(cuts.length > 0).toBe(isViolated);
    for (const { edges, nodes, need, target } of cuts) {
      const values = [...edges.map((edge) => x[edge]), ...nodes.map((node) => y[node])];
      expect(values.reduce((sum, value) => sum + value, 0)).toBeLessThan(need * y[target]);
    }
    outcomes.add(isViolated);
  });
  fc.assert(property, { numRuns: runs(600) });
  expect(outcomes.size).toBe(2);
});

test("whatever the duals, their bound is no more than the cost of a feasible point", () => {
  const vector = (values) => fc.array(values, { minLength: 4, maxLength: 4 });
  const integers = vector(fc.integer({ min: -9, max: 9 }));
  const rows = fc.array(fc.tuple(integers, fc.double({ min: -1, max: 1e9, noNaN: true })), { maxLength: 5 });
  const property = fc.property(integers, vector(fc.nat(1)), rows, (cost, point, drawn) => {
    const at = (values) => values.reduce((sum, value, column) => sum + value * point[column], 0);
    const tight = drawn.map(([values]) => ({ columns: [0, 1, 2, 3], values, lower: at(values) }));
    const columns = { cost, lower: [0, 0, 0, 0], upper: [1, 1, 1, 1] };
    const duals = drawn.map(([, dual]) => dual);
    expect(dualBound(columns, tight, duals)).toBeLessThanOrEqual(at(cost));
  });
  fc.assert(property, { numRuns: runs(1000) });
});
