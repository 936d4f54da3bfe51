import { Tracker, total } from "@biconnect/graph/kernel";
import { problemCase, problemsWithRules, runs } from "@biconnect/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { FlowCuts } from "../src/flows/flow-cuts.js";
import { findShortfalls } from "../src/flows/shortfalls.js";

/** The edges of every pair of routes from `node` to the root within the ring limit, found by trying all paths. */
function listRings({ graph, root, connectivity, rules }, node) {
  const paths = [];
  const extend = (nodes, edges) => {
    const at = nodes.at(-1);
    if (at === root) return void paths.push({ inner: nodes.slice(1, -1), edges });
    for (let arc = graph.firstArc[at]; arc < graph.firstArc[at + 1]; arc++) {
      if (!nodes.includes(graph.arcHead[arc])) extend([...nodes, graph.arcHead[arc]], [...edges, graph.arcEdge[arc]]);
    }
  };
  extend([node], []);
  const meet = (a, b) => a.some((item) => b.includes(item));
  return paths
    .flatMap((first, place) => paths.slice(0, place).map((second) => [first, second]))
    .filter(([a, b]) => !meet(a.edges, b.edges) && (connectivity === "edge" || !meet(a.inner, b.inner)))
    .map(([a, b]) => [...a.edges, ...b.edges])
    .filter((ring) => total(rules.length, ring) <= rules.maxRing);
}

test("every ring within the limit satisfies a flow cut, whatever was built", () => {
  const amounts = fc.array(fc.constantFrom(0, 0, 0.25, 0.5, 1, 1), { minLength: 20, maxLength: 20 });
  const cases = problemsWithRules({ rules: ["hubs", "dualHoming", "maxRing"] });
  let checked = 0;
  const property = fc.property(cases, amounts, ({ instance }, drawn) => {
    fc.pre(instance.rules?.maxRing !== undefined);
    const { graph, root } = instance;
    const built = graph.cost.map((_, edge) => drawn[edge]);
    const cuts = new FlowCuts(instance, new Tracker(instance));
    for (let node = 0; node < graph.nodeCount; node++) {
      const cut = node === root ? undefined : cuts.find({ node, isLimited: true }, built, graph.cost);
      for (const ring of cut ? listRings(instance, node) : []) {
        expect(total(cut.worth, ring)).toBeGreaterThanOrEqual(cut.least);
        checked++;
      }
    }
  });
  fc.assert(property, { numRuns: runs(200) });
  expect(checked).toBeGreaterThan(100);
});

test("a ring that is too long falls short by its excess, and violates its cut", () => {
  const { instance } = problemCase("ab1 bc1 cd1 de1 ea1 ca1", { k: 1, root: "a", maxRing: 4 });
  const run = new Tracker(instance);
  const built = Float64Array.of(1, 1, 1, 1, 1, 0);
  const demand = { node: 3, isLimited: true, level: 1 };
  expect(findShortfalls(instance, built, [demand], run)).toEqual([{ demand, cost: 0, excess: expect.closeTo(1) }]);
  const { worth, least } = new FlowCuts(instance, run).find(demand, built, instance.graph.cost);
  expect(total(worth, [0, 1, 2, 3, 4])).toBeLessThan(least);
  expect(findShortfalls(instance, built.fill(1), [demand], run)).toEqual([]);
});
