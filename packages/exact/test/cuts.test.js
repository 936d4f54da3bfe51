import { createRandom, findRegions, isSite, Tracker, total } from "@biconnect/graph/kernel";
import {
  biconnectedGraphs,
  isSurvivable,
  problems,
  problemsOnMaps,
  problemsWithRules,
  runs,
  servedNodes,
} from "@biconnect/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { ConnectivityCuts } from "../src/cuts/connectivity.js";
import { ruleFamilies } from "../src/cuts/cut-generator.js";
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

/** The values of the variables that stand for the network `edges`, or undefined if the model rules that network out. */
function valuesUnderRules({ instance, variables, global }, edges, served) {
  const { graph, root, rules } = instance;
  const active = graph.cost.map((_, edge) => Number(edges.includes(edge)));
  const core = findRegions(instance, active)[0] ?? { nodes: [], edges: [] };
  const safe = servedNodes({ ...instance, rules: { ...rules, maxSpur: undefined } }, [...core.edges]);
  if (root >= 0) safe.push(root);
  const ones = [
    ...[...core.edges].map((edge) => variables.ofEdge[edge]),
    ...[...core.nodes].map((node) => variables.ofNode[node]),
    ...served.filter((node) => isSite(instance, node)).map((node) => variables.ofServed[node]),
    ...safe.map((node) => variables.ofProtected[node]).filter((variable) => global.upper[variable] > 0),
    ...[...core.nodes]
      .map((node) => variables.ofOrigin[node])
      .filter(Boolean)
      .slice(0, 1),
  ];
  // The other edges are trees of spurs, whose arcs point towards the core.
  const reached = new Set(root >= 0 ? [root, ...core.nodes] : core.nodes);
  for (const head of reached) {
    for (let tail = 0; tail < graph.nodeCount; tail++) {
      for (let arc = graph.firstArc[tail]; arc < graph.firstArc[tail + 1]; arc++) {
        if (graph.arcHead[arc] !== head || !active[graph.arcEdge[arc]] || reached.has(tail)) continue;
        reached.add(tail);
        ones.push(variables.ofSpur[arc]);
      }
    }
  }
  if (!ones.every((variable) => global.upper[variable] > 0)) return undefined;
  return Float64Array.from({ length: variables.count }, (_, variable) => Number(ones.includes(variable)));
}

/** Every network that serves its sites under the design rules, by the oracle, and has no edge to spare. */
function networksUnderRules(model) {
  const { instance } = model;
  const { graph, weight, required } = instance;
  const siteCounts = [];
  const all = [];
  for (let mask = 0; mask < 2 ** graph.edgeCount; mask++) {
    const edges = [...graph.cost.keys()].filter((edge) => (mask >> edge) & 1);
    const served = servedNodes(instance, edges);
    siteCounts[mask] = served.filter((node) => isSite(instance, node)).length;
    if (mask === 0 || edges.some((edge) => siteCounts[mask ^ (1 << edge)] >= siteCounts[mask])) continue;
    const values = total(required, served) === total(required) && valuesUnderRules(model, edges, served);
    if (values) all.push({ values, weight: total(weight, served) });
  }
  return all;
}

/** A point that an LP might give, in which most nodes are whole and most edges are not. */
function randomPoint({ variables, global }, random) {
  const { count, ofEdge, ofNode, ofProtected, ofServed } = variables;
  const values = Float64Array.from({ length: count }, () => [0, 0.25, 0.5, 0.5, 0.5, 1][Math.floor(6 * random())]);
  for (const variable of new Set([...ofNode, ...ofProtected, ...ofServed])) if (random() < 0.6) values[variable] = 1;
  for (let variable = 0; variable < count; variable++) values[variable] *= global.upper[variable];
  const valuesOf = (list) => Float64Array.from(list, (variable) => values[variable]);
  return { values, isUsable: () => true, x: valuesOf(ofEdge), y: valuesOf(ofNode) };
}

function brokenCuts(cuts, valid) {
  return cuts.filter((cut) =>
    valid.some(({ weight, values }) => weight >= cut.quota && violation(cut, values) > 1e-12),
  );
}

test("no connectivity, quota or {0, ½}-cut, from any point, cuts off a network that meets its quota", () => {
  const seen = { connectivity: 0, quota: 0, zeroHalf: 0 };
  const cases = problems({ objectives: ["quota"], minNodes: 4, maxNodes: 7, maxEdges: 11 });
  const property = fc.property(cases, fc.nat(), ({ instance }, seed) => {
    const model = createModel(instance, new Tracker(instance), new CutPool());
    const { ofNode } = model.variables;
    const valid = networks(model);
    const random = createRandom(seed);
    for (let trial = 0; trial < 10; trial++) {
      const point = randomPoint(model, random);
      const anchor = model.anchor >= 0 ? model.anchor : Math.floor(random() * ofNode.length);
      const separator = new ConnectivityCuts(model);
      const connectivity = separator.separate(point, anchor, 0.01);
      const rows = [...baseRows(model), ...separator.endRows(point, -1), ...connectivity];
      const families = {
        connectivity,
        quota: quotaCuts(model, point, model.anchor, 0.01),
        zeroHalf: zeroHalfCuts(model, rows, point.values),
      };
      for (const [family, cuts] of Object.entries(families)) {
        seen[family] += cuts.length;
        expect(brokenCuts(cuts, valid), family).toEqual([]);
      }
    }
  });
  fc.assert(property, { numRuns: runs(100) });
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(50);
});

test.each([
  ["a ring limit", ["maxRing"]],
  ["spurs", ["maxSpur"]],
  ["risk groups", ["risk"]],
  ["a separation", ["separation"]],
  ["the first three at once", ["maxRing", "maxSpur", "risk"]],
])("no cut for %s, from any point, cuts off a network that keeps the rules", (_, rules) => {
  let comparisons = 0;
  const graphs = biconnectedGraphs({ minNodes: 4, maxNodes: 6, maxEdges: 8 });
  const cases = rules.includes("separation")
    ? problemsOnMaps({ maxEdges: 8, objectives: ["quota"] }).filter(({ instance }) => instance.root >= 0)
    : problemsWithRules({ rules, graphs, objectives: ["quota"] });
  const property = fc.property(cases, fc.nat(), ({ instance }, seed) => {
    fc.pre(instance.rules !== undefined);
    const model = createModel(instance, new Tracker(instance));
    const valid = networksUnderRules(model);
    const families = ruleFamilies(model);
    const random = createRandom(seed);
    for (let trial = 0; trial < 20; trial++) {
      const point = randomPoint(model, random);
      const cuts = families.flatMap((family) => family.separate(point, 0.01));
      comparisons += cuts.length * valid.length;
      expect(brokenCuts(cuts, valid)).toEqual([]);
    }
  });
  fc.assert(property, { numRuns: runs(25) });
  expect(comparisons).toBeGreaterThan(100);
});
