import { createRandom, restrict, total, viableRegions } from "@biconnect/graph/kernel";
import { isSurvivable, problems, runs } from "@biconnect/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { createArena } from "../src/arena.js";
import { BypassTest } from "../src/bypass.js";
import { Draft } from "../src/draft.js";
import { Market } from "../src/market.js";
import { Mover } from "../src/mover.js";
import { WindowCutter } from "../src/window.js";

/** Checks `property` on a draft that starts as a whole region. `survives` is the definition of a valid draft. */
function onRegions(count, property) {
  fc.assert(
    fc.property(problems({ maxNodes: 18, maxEdges: 34 }), fc.nat(), (problem, seed) => {
      const [region] = viableRegions(problem.instance);
      fc.pre(region !== undefined);
      const { instance } = restrict(problem.instance, region.edges);
      const { graph, connectivity, root } = instance;
      const draft = new Draft(createArena(instance));
      draft.load([...region.edges.keys()]);
      const touches = (edges, node) => edges.some((edge) => graph.source[edge] === node || graph.target[edge] === node);
      const survives = (edges) =>
        isSurvivable(graph, edges, connectivity, root) &&
        instance.required.every((isRequired, node) => !isRequired || touches(edges, node));
      property({ instance, draft, survives, random: createRandom(seed) });
    }),
    { numRuns: runs(count) },
  );
}

/** Makes moves of every kind, and calls `kept` after each that is kept. */
function wander(draft, random, kept = () => {}) {
  const market = new Market();
  const mover = new Mover(draft, market, random);
  mover.scale = draft.cost / draft.size || 1;
  market.open(mover.scale);
  for (let move = 0; move < 30; move++) if (mover.move(mover.scale / random())) kept();
}

test("every move that is kept leaves a valid network with the right totals", () => {
  let kept = 0;
  onRegions(150, ({ instance, draft, survives, random }) => {
    const near = (values) => 1e-12 * total(values);
    wander(draft, random, () => {
      kept++;
      const edges = draft.edges();
      const weight = total(instance.weight, draft.nodes.subarray(0, draft.size));
      expect(survives(edges)).toBe(true);
      expect(Math.abs(draft.cost - total(instance.graph.cost, edges))).toBeLessThanOrEqual(near(instance.graph.cost));
      expect(Math.abs(draft.weight - weight)).toBeLessThanOrEqual(near(instance.weight));
    });
  });
  expect(kept).toBeGreaterThan(runs(500));
});

test("a network that is valid in a window is valid with the rest", () => {
  let changes = 0;
  onRegions(300, ({ draft, survives, random }) => {
    if (random() < 0.5) wander(draft, random);
    const window = new WindowCutter(draft).cut(draft.nodes[0], 2 + Math.floor(8 * random()), random());
    if (!window) return;
    const { graph, firstFrozen, nodesFail, root } = window.arena;
    expect(isSurvivable(graph, window.network, nodesFail ? "vertex" : "edge", root)).toBe(true);
    const outside = draft.edges().filter((edge) => !window.edges.includes(edge));
    const inner = new Draft(window.arena);
    inner.load(window.network);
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
