import { blocks } from "@biconnect/graph";
import fc from "fast-check";
import { expect, test } from "vitest";
import {
  biconnectedGraphs,
  bruteForceOptimum,
  graphFrom,
  isSurvivable,
  multigraphs,
  problemCase,
  problems,
  runs,
} from "../src/index.js";

const share = (items, predicate) => items.filter(predicate).length / items.length;

test("graphs built from ears are 2-connected and of the size asked for", () => {
  fc.assert(
    fc.property(biconnectedGraphs(), ({ compact, weight }) => {
      expect(isSurvivable(compact, [...compact.cost.keys()])).toBe(true);
      expect(compact.nodeCount).toBeLessThanOrEqual(7);
      expect(compact.edgeCount).toBeLessThanOrEqual(12);
      expect(weight.filter((value) => value > 0).length).toBeGreaterThanOrEqual(2);
    }),
  );
  const large = fc.property(biconnectedGraphs({ minNodes: 150, maxNodes: 300 }), ({ graph }) => {
    expect(blocks(graph).map(({ nodes }) => nodes.length)).toEqual([graph.order]);
    expect(graph.order).toBeGreaterThanOrEqual(150);
    expect(graph.order).toBeLessThanOrEqual(300);
  });
  fc.assert(large, { numRuns: runs(10) });
});

test("multigraphs reach loops, parallel edges, zeros, fractions and extreme costs", () => {
  const graphs = fc.sample(multigraphs(), 300).map(({ graph }) => graph);
  for (const feature of [
    (graph) => graph.selfLoopCount > 0,
    (graph) => graph.someEdge((_edge, _attributes, u, v) => u !== v && graph.edges(u, v).length > 1),
    (graph) => graph.someEdge((_edge, { cost }) => cost === 0),
    (graph) => graph.someEdge((_edge, { cost }) => !Number.isInteger(cost)),
    (graph) => graph.someEdge((_edge, { cost }) => cost > 1e9) && graph.someEdge((_edge, { cost }) => cost < 1e-3),
  ]) {
    expect(share(graphs, feature)).toBeGreaterThan(0.02);
  }
});

test("problems are mostly feasible, and reach every combination of options", () => {
  const cases = fc.sample(problems(), { numRuns: 1500, seed: 1 });
  const kinds = cases.map(({ instance, options }) =>
    [instance.objective.kind, instance.connectivity, instance.root < 0, !options.required, !options.existing].join(),
  );
  expect(new Set(kinds).size).toBe(3 * 2 ** 4);
  const feasible = share(cases.slice(0, 300), ({ instance }) => bruteForceOptimum(instance));
  expect(feasible).toBeGreaterThan(0.75);
  expect(feasible).toBeLessThan(0.95);
});

test("problems keep to the options given", () => {
  const plain = { objectives: ["budget"], connectivity: "edge", required: false, existing: false };
  for (const rooted of [true, false]) {
    for (const { options } of fc.sample(problems({ ...plain, rooted }), 50)) {
      expect(Object.keys(options)).toEqual(["budget", ...(rooted ? ["root"] : []), "connectivity"]);
    }
  }
});

test("a printed problem is the call that makes it again", () => {
  fc.assert(
    fc.property(problems({ maxNodes: 40 }), (problem) => {
      const [text, options] = JSON.parse(fc.stringify(problem).replace(/^problemCase\((.*)\)$/, "[$1]"));
      expect(problemCase(text, options).instance).toEqual(problem.instance);
    }),
  );
});

test("a counterexample shrinks to a few edges", () => {
  const property = fc.property(problems(), ({ instance }) => (bruteForceOptimum(instance)?.edges.length ?? 0) < 3);
  expect(fc.check(property).counterexample[0].graph.size).toBeLessThanOrEqual(6);
});

test("a word that is neither an edge nor a node is refused", () => {
  expect(() => graphFrom("ab1 a+b")).toThrow('not "a+b"');
});
