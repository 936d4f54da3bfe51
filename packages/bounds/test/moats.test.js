import { buildGraph, checkNetwork, createRandom, findComponents, Tracker, total } from "@biconnect/graph/kernel";
import { biconnectedGraphs, bruteForceOptimum, problemCase, problems, runs } from "@biconnect/testing";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { combinatorialBound, quickBound } from "../src/kernel.js";
import { boundLifter } from "../src/lift-bound.js";
import { MoatAscent } from "../src/moats/moat-ascent.js";
import { moatValues } from "../src/moats/moat-values.js";
import { Moats } from "../src/moats/moats.js";
import { MeetingRecord } from "../src/moats/skeleton.js";
import { scaleInstance, scaleViablePart } from "../src/scaled-instance.js";

const optimumOf = (instance) => bruteForceOptimum(instance)?.score ?? Infinity;

async function ascend(instance, known, limits) {
  const run = new Tracker(instance, limits);
  if (known) run.offer(known.edges);
  await combinatorialBound.solve(instance, run);
  return run;
}

/** Every node is a terminal, and all are to be served. */
function spanning(nodeCount, edges) {
  const column = (index) => edges.map((edge) => edge[index]);
  return {
    graph: buildGraph(nodeCount, column(0), column(1), column(2)),
    weight: new Float64Array(nodeCount).fill(1),
    required: new Uint8Array(nodeCount),
    root: -1,
    connectivity: "vertex",
    objective: { kind: "quota", quota: nodeCount },
  };
}

describe.each([
  ["every kind of problem", {}],
  ["costs from 1e-6 to 1e12", { costs: ["mixed"] }],
])("on %s", (_, options) => {
  test("the quick bound is at most the optimum, and positive when that is", () => {
    const property = fc.property(problems(options), ({ instance }) => {
      const [bound, optimum] = [quickBound(instance), optimumOf(instance)];
      expect(bound).toBeLessThanOrEqual(optimum);
      if (optimum > 0 && instance.objective.kind === "quota") expect(bound).toBeGreaterThan(0);
    });
    fc.assert(property, { numRuns: runs(800) });
  });

  test("the ascent never passes the optimum, whether or not it knows an answer", async () => {
    const property = fc.asyncProperty(problems(options), fc.boolean(), async ({ instance }, told) => {
      const optimum = bruteForceOptimum(instance);
      const run = await ascend(instance, told ? optimum : undefined);
      expect(run.bound).toBeLessThanOrEqual(optimum?.score ?? Infinity);
    });
    await fc.assert(property, { numRuns: runs(300) });
  });
});

test("moats give a true bound where the viable regions have not been picked out", () => {
  const property = fc.property(problems(), ({ instance }) => {
    const scaled = scaleInstance(instance);
    fc.pre(scaled !== undefined);
    const ascent = new MoatAscent(scaled);
    const moats = ascent.begin();
    moats.advance(Infinity);
    expect(boundLifter(instance, scaled)(ascent.evaluate(moats))).toBeLessThanOrEqual(optimumOf(instance));
  });
  fc.assert(property, { numRuns: runs(600) });
});

test("under any plan, a survivable network costs at least the moats that separate its sites", () => {
  const graphs = biconnectedGraphs({ minNodes: 8, maxNodes: 30, costs: ["zeros", "integers"], weights: ["terminals"] });
  const property = fc.property(problems({ graphs, objectives: ["prize"] }), fc.nat(), ({ instance }, seed) => {
    const scaled = scaleViablePart(instance);
    const random = createRandom(seed);
    const longest = Math.max(...scaled.length);
    const draw = (count) => Float64Array.from({ length: count }, () => Math.floor(longest * random() ** 4));
    const [siteCount, edgeCount] = [scaled.sites.length, scaled.length.length];
    const plan = { delay: draw(siteCount), funds: draw(siteCount), toll: draw(edgeCount), enough: Infinity };
    const moats = new Moats(scaled, plan);
    while (!moats.advance(100));
    const value = moatValues(scaled, moats, plan.toll);

    const free = {
      ...scaled.instance,
      root: -1,
      connectivity: "edge",
      required: new Uint8Array(instance.weight.length),
    };
    let edges = [...scaled.length.keys()];
    for (let trial = 0; trial < 4 * edgeCount; trial++) {
      const { source, target } = free.graph;
      const [edge, node] = [Math.floor(random() * edgeCount), Math.floor(random() * free.graph.nodeCount)];
      const fewer = edges.filter((other) =>
        trial % 2 ? other !== edge : source[other] !== node && target[other] !== node,
      );
      const { network, faults } = checkNetwork(free, fewer);
      if (faults.length > 0) continue;
      edges = fewer;
      const held = new Int32Array(moats.tree.size);
      scaled.sites.forEach((site, leaf) => {
        if (!edges.some((kept) => source[kept] === site || target[kept] === site)) return;
        for (let cluster = leaf; cluster >= 0; cluster = moats.tree.parent[cluster]) held[cluster]++;
      });
      const crossed = value.filter((_, cluster) => held[cluster] > 0 && held[cluster] < held.at(-1));
      expect(crossed.reduce((sum, width) => sum + width, 0)).toBeLessThanOrEqual(network.cost);
    }
  });
  fc.assert(property, { numRuns: runs(80) });
});

test("a skeleton keeps the lengths and tolls of its chains, and the paths that join the sites", () => {
  let smaller = 0;
  const graphs = biconnectedGraphs({ minNodes: 8, maxNodes: 30, costs: ["zeros", "integers"], weights: ["terminals"] });
  const property = fc.property(problems({ graphs, objectives: ["quota"] }), ({ instance }) => {
    const scaled = scaleViablePart(instance);
    fc.pre(scaled !== undefined);
    const [whole, record] = [new MoatAscent(scaled), new MeetingRecord(scaled)];
    for (let round = 0; round < 3; round++) {
      const moats = whole.begin();
      moats.advance(Infinity);
      record.add(moats);
      const skeleton = record.skeleton(whole.tolls.values);
      const { chains, scaled: small } = skeleton;
      if (chains.length < chains.flat().length) smaller++;
      expect(new Set(chains.flat()).size).toBe(chains.flat().length);
      expect([...small.length]).toEqual(chains.map((chain) => total(scaled.length, chain)));
      const componentOf = findComponents(small.instance.graph);
      const { source, target } = scaled.instance.graph;
      for (const edge of moats.tree.meetingEdge.subarray(scaled.sites.length).filter((met) => met >= 0)) {
        expect(componentOf[moats.owner[source[edge]]]).toBe(componentOf[moats.owner[target[edge]]]);
      }

      const part = whole.on(skeleton);
      const trial = part.begin();
      trial.advance(Infinity);
      part.improve(trial, 0.1);
      whole.tolls.spread(skeleton, part.tolls);
      chains.forEach((chain, edge) => {
        expect(Math.abs(total(whole.tolls.values, chain) - part.tolls.values[edge])).toBeLessThanOrEqual(chain.length);
      });
    }
  });
  fc.assert(property, { numRuns: runs(60) });
  expect(smaller).toBeGreaterThan(30);
});

test("the ascent comes within a fifth of the optimum on average, and is no weaker than the quick bound", async () => {
  const cases = problems({ objectives: ["quota"], connectivity: "edge", costs: ["integers"], existing: false });
  const ratios = [];
  for (const { instance } of fc.sample(cases, 200)) {
    const optimum = optimumOf(instance);
    if (optimum === Infinity) continue;
    const [quick, { bound }] = [quickBound(instance), await ascend(instance)];
    expect(bound).toBeGreaterThanOrEqual(quick);
    ratios.push(bound / optimum);
  }
  expect(ratios.reduce((sum, ratio) => sum + ratio) / ratios.length).toBeGreaterThan(0.8);
});

test("head starts lift the bound from a spanning tree to the cost of a ring round the hub of a wheel", async () => {
  const { instance } = problemCase("ha10 hb10 hc10 hd10 he10 hf10 ab18 bc18 cd18 de18 ef18 fa18");
  expect([quickBound(instance), optimumOf(instance)]).toEqual([70, 110]);
  expect((await ascend(instance)).bound).toBeGreaterThan(105);
});

test("tolls see that cheap spokes cannot protect themselves", async () => {
  const spokes = "ha10 hb10 hc10 hd10 he10 hf10 ab40 bc40 cd40 de40 ef40 fa40";
  const { instance } = problemCase(spokes, { terminals: [..."abcdef"], connectivity: "edge" });
  // 120 is every spoke taken twice, which is all that moats without tolls can prove.
  expect([quickBound(instance), optimumOf(instance)]).toEqual([120, 180]);
  expect((await ascend(instance)).bound).toBeGreaterThan(150);
});

test("a cheap cluster that is too light for the quota does not weaken the bound", () => {
  const { instance } = problemCase("ab0 bc0 ca0 cd100 de100 ea100", { k: 4 });
  expect(quickBound(instance)).toBeGreaterThanOrEqual(200);
});

test("a ring of 200,000 nodes is bounded by its own cost", () => {
  const size = 200_000;
  const ring = Array.from({ length: size }, (_, node) => [node, (node + 1) % size, 1]);
  expect(quickBound(spanning(size, ring))).toBe(size);
});

test("the ascent stops soon after its work limit", async () => {
  const random = createRandom(2);
  const edges = Array.from({ length: 30_000 }, (_, i) => [
    i % 10_000,
    (i + 1 + Math.floor(i / 10_000) * 50) % 10_000,
    random(),
  ]);
  const run = await ascend(spanning(10_000, edges), undefined, { workLimit: 1e7 });
  expect(run.bound).toBeGreaterThan(0);
  expect(run.work).toBeLessThan(1.2e7);
});
