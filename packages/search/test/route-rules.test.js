import { createRandom, findProtected, findService, pairsFromSource, Tracker, total } from "@biconnect/graph/kernel";
import { isSurvivable, runs } from "@biconnect/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { EarBuilder } from "../src/construct/ear-builder.js";
import { WeightPricing } from "../src/driver/weight-pricing.js";
import { WorkCounter } from "../src/driver/work-counter.js";
import { DestroyRepair } from "../src/moves/destroy-repair.js";
import { Reinforcement } from "../src/protection/reinforcement.js";
import { RouteJudge } from "../src/protection/route-judge.js";
import { createSearchGraph } from "../src/state/search-graph.js";
import { WorkingNetwork } from "../src/state/working-network.js";
import { WindowCutter } from "../src/windows/window-cutter.js";
import { grid, solve } from "./support.js";

/**
 * A grid with a ring limit that binds. Lengths are small whole numbers, so rings often meet the limit exactly. Sites
 * stand at a share of the nodes that can be protected, and the quota asks for a share of them.
 */
function town({ side, seed, connectivity, groupCount, siteShare = 0.4, quotaShare = 1 }) {
  const random = createRandom(seed);
  const graph = grid(side, seed);
  const root = Math.floor(random() * graph.nodeCount);
  const length = graph.cost.map(() => Math.floor(4 * random()));
  const maxRing = Math.max(...pairsFromSource(graph, root, connectivity, length).cost) + Math.floor(8 * random()) - 2;
  const groups = Array.from({ length: groupCount }, () =>
    Int32Array.from(graph.cost.keys()).filter(() => random() < 1 / (5 + groupCount / 2)),
  ).filter((group) => group.length > 1);
  const rules = { length, maxRing, ...(groups.length > 0 && { risk: { names: groups.map(String), groups } }) };
  const weight = new Float64Array(graph.nodeCount);
  const instance = { graph, weight, required: new Uint8Array(graph.nodeCount), root, connectivity, rules };
  for (const node of findProtected(instance)) weight[node] = Number(node !== root && random() < siteShare);
  return { ...instance, objective: { kind: "quota", quota: Math.ceil(quotaShare * total(weight)) } };
}

const towns = (changes = {}) =>
  fc
    .record({
      side: fc.integer({ min: 3, max: 9 }),
      seed: fc.nat(),
      connectivity: fc.constantFrom("vertex", "edge"),
      groupCount: fc.constantFrom(0, 3, 40),
      ...changes,
    })
    .map(town)
    .filter(({ objective }) => objective.quota > 0);

/** Whether `edges` survive any failure, and the verifier finds every site that they touch protected. */
function isValid(instance, edges) {
  const { graph, connectivity, root, weight } = instance;
  const { isProtected } = findService(instance, edges);
  const touched = edges.flatMap((edge) => [graph.source[edge], graph.target[edge]]);
  return isSurvivable(graph, edges, connectivity, root) && touched.every((node) => !weight[node] || isProtected[node]);
}

/** Checks `property` on a network through all the sites, which was built with no regard to the rules. */
function onNetworks(instances, count, property) {
  fc.assert(
    fc.property(instances, (instance) => {
      const counter = new WorkCounter(new Tracker(instance));
      const network = new WorkingNetwork(createSearchGraph(instance));
      Array.from(new EarBuilder(network, counter).build(instance.objective.quota, Infinity, 1, -1));
      const reinforce = () => Array.from(new Reinforcement(network, counter).run());
      property({ instance, network, reinforce, random: counter.random });
    }),
    { numRuns: runs(count) },
  );
}

/** Makes moves from a valid network, and calls `kept` with the excess after each that is kept. */
function wander(network, random, kept) {
  const pricing = new WeightPricing();
  const moves = new DestroyRepair(network, pricing, random);
  moves.scale = 50;
  moves.penalty.price = 30;
  pricing.open(100);
  for (let move = 0; move < 40; move++) if (moves.move(30 / random())) kept(moves.penalty.excess);
}

test("the judge approves what the verifier does, and a reinforced network passes both", () => {
  let refused = 0;
  onNetworks(towns(), 100, ({ instance, network, reinforce }) => {
    const judge = new RouteJudge(network);
    const before = network.edges();
    expect(judge.approves()).toBe(isValid(instance, before));
    refused += Number(!judge.approves());
    reinforce();
    expect([judge.approves(), isValid(instance, network.edges())]).toEqual([true, true]);
    expect(before.filter((edge) => !network.used[edge])).toEqual([]);
  });
  expect(refused).toBeGreaterThan(runs(30));
});

test("a move that is kept has no excess exactly when its network is valid", () => {
  const counts = { valid: 0, tooLong: 0 };
  onNetworks(towns(), 60, ({ instance, network, reinforce, random }) => {
    reinforce();
    wander(network, random, (excess) => {
      counts[excess === 0 ? "valid" : "tooLong"]++;
      expect(isValid(instance, network.edges())).toBe(excess === 0);
    });
  });
  expect(Math.min(counts.valid, counts.tooLong)).toBeGreaterThan(runs(30));
});

test("a network that keeps the ring limit in a window keeps it with the rest", () => {
  let changes = 0;
  onNetworks(towns({ groupCount: fc.constant(0) }), 100, ({ instance, network, reinforce, random }) => {
    reinforce();
    const centre = network.nodes[Math.floor(random() * network.size)];
    const window = new WindowCutter(network).cut(centre, 3 + Math.floor(12 * random()), random());
    fc.pre(window !== undefined);
    const outside = network.edges().filter((edge) => !window.edges.includes(edge));
    const inner = new WorkingNetwork(window.searchGraph);
    inner.load(window.inUse);
    expect(new RouteJudge(inner).approves()).toBe(true);
    wander(inner, random, (excess) => {
      if (excess > 0) return;
      changes += Number(outside.length > 0);
      const chosen = window.edges.filter((_, edge) => inner.used[edge]);
      expect(isValid(instance, [...outside, ...chosen])).toBe(true);
    });
  });
  expect(changes).toBeGreaterThan(runs(100));
});

test("with few sites among many streets, a run that is stopped at any time has a network of few of them", async () => {
  const large = towns({ side: fc.constant(30), siteShare: fc.constant(0.03), quotaShare: fc.constantFrom(1, 0.6) });
  await fc.assert(
    fc.asyncProperty(large, fc.constantFrom(0, 2e5, 3e6), async (instance, workLimit) => {
      const { run } = await solve(instance, { workLimit });
      expect(run.best.edges.length).toBeLessThan(instance.graph.edgeCount / 3);
    }),
    { numRuns: runs(12) },
  );
});
