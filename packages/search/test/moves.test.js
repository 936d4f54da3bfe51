import { createRandom, restrict, Tracker, total, viableRegions } from "@biconnect/graph/kernel";
import { isSurvivable, problems, runs } from "@biconnect/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { BypassTest } from "../src/construct/bypass-test.js";
import { WeightPricing } from "../src/driver/weight-pricing.js";
import { WorkCounter } from "../src/driver/work-counter.js";
import { DestroyRepair } from "../src/moves/destroy-repair.js";
import { findCorridors } from "../src/plain/corridors.js";
import { unite } from "../src/plain/union.js";
import { createSearchGraph } from "../src/state/search-graph.js";
import { WorkingNetwork } from "../src/state/working-network.js";
import { WindowCutter } from "../src/windows/window-cutter.js";

/** Checks `property` on a network that starts as a whole region. `survives` is the definition of a valid network. */
function onRegions(count, property) {
  fc.assert(
    fc.property(problems({ maxNodes: 18, maxEdges: 34 }), fc.nat(), (problem, seed) => {
      const [region] = viableRegions(problem.instance);
      fc.pre(region !== undefined);
      const { instance } = restrict(problem.instance, region.edges);
      const { graph, connectivity, root } = instance;
      const network = new WorkingNetwork(createSearchGraph(instance));
      network.load([...region.edges.keys()]);
      const touches = (edges, node) => edges.some((edge) => graph.source[edge] === node || graph.target[edge] === node);
      const survives = (edges) =>
        isSurvivable(graph, edges, connectivity, root) &&
        instance.required.every((isRequired, node) => !isRequired || touches(edges, node));
      property({ instance, network, survives, random: createRandom(seed) });
    }),
    { numRuns: runs(count) },
  );
}

/** Makes moves of every kind, and calls `kept` after each that is kept. */
function wander(network, random, kept = () => {}) {
  const pricing = new WeightPricing();
  const moves = new DestroyRepair(network, pricing, random);
  moves.scale = network.cost / network.size || 1;
  pricing.open(moves.scale);
  for (let move = 0; move < 30; move++) if (moves.move(moves.scale / random())) kept();
}

test("every move that is kept leaves a valid network with the right totals", () => {
  let kept = 0;
  onRegions(150, ({ instance, network, survives, random }) => {
    const near = (values) => 1e-12 * total(values);
    wander(network, random, () => {
      kept++;
      const edges = network.edges();
      const weight = total(instance.weight, network.nodes.subarray(0, network.size));
      expect(survives(edges)).toBe(true);
      expect(Math.abs(network.cost - total(instance.graph.cost, edges))).toBeLessThanOrEqual(near(instance.graph.cost));
      expect(Math.abs(network.weight - weight)).toBeLessThanOrEqual(near(instance.weight));
    });
  });
  expect(kept).toBeGreaterThan(runs(500));
});

test("a network that is valid in a window is valid with the rest", () => {
  let changes = 0;
  onRegions(300, ({ network, survives, random }) => {
    if (random() < 0.5) wander(network, random);
    const window = new WindowCutter(network).cut(network.nodes[0], 2 + Math.floor(8 * random()), random());
    if (!window) return;
    const { graph, firstFrozen, nodesFail, root } = window.searchGraph;
    expect(isSurvivable(graph, window.inUse, nodesFail ? "vertex" : "edge", root)).toBe(true);
    const outside = network.edges().filter((edge) => !window.edges.includes(edge));
    const inner = new WorkingNetwork(window.searchGraph);
    inner.load(window.inUse);
    wander(inner, random, () => {
      if (outside.length > 0) changes++;
      const chosen = inner.edges().filter((edge) => edge < firstFrozen);
      expect(survives([...outside, ...chosen.map((edge) => window.edges[edge])])).toBe(true);
    });
  });
  expect(changes).toBeGreaterThan(runs(200));
});

test("the bypass test removes an edge exactly when the rest survives on the same nodes", () => {
  onRegions(150, ({ instance: { graph, connectivity, root } }) => {
    const bypass = new BypassTest(graph, (node) => connectivity === "vertex" && node !== root);
    let edges = [...graph.cost.keys()];
    for (let edge = 0; edge < graph.edgeCount; edge++) {
      const rest = edges.filter((other) => other !== edge);
      const expected = isSurvivable(graph, rest, connectivity, root);
      expect(bypass.tryRemove(edge)).toBe(expected);
      if (expected) edges = rest;
    }
  });
});

test("a union with corridors holds its start, is valid as a whole, and costs what its edges do", () => {
  onRegions(150, ({ instance, network, survives, random }) => {
    wander(network, random);
    const start = network.edges();
    const corridors = findCorridors(network.searchGraph, new WorkCounter(new Tracker(instance)));
    const union = unite(network, { ...instance, objective: { kind: "prize" } }, start, corridors);
    fc.pre(union !== undefined);
    expect(union.lift(union.start).sort()).toEqual(start.sort());
    const all = union.lift([...union.region.edges.keys()]);
    expect(survives(all)).toBe(true);
    expect(total(union.instance.graph.cost, union.region.edges) / (total(instance.graph.cost, all) || 1)).toBeCloseTo(
      Math.sign(total(instance.graph.cost, all)),
    );
  });
});
