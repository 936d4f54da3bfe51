import { findCycleByEarrings, findCycleByEars } from "@biconnect/cycles/kernel";
import { decompose, subgraph, total } from "@biconnect/graph/kernel";
import { biconnectedGraphs, isSurvivable, runs } from "@biconnect/testing";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { RootConnector } from "../src/lemma-4-6.js";
import { MergeClusters } from "../src/merge-clusters.js";
import { edgesOf, stretchesOf } from "../src/stretches.js";
import { grid, measures, nodesOf, problemFrom, problemsOn, pruneProblems, ROUNDING, wholeProblem } from "./support.js";

const sum = (items, measure) => total(items.map(measure));
const cycleCost = (graph, cluster) => total(graph.cost, cluster.links.flat());

/** Runs MergeClusters, and keeps the roots of the forest as they were after each merge. */
function record(problem, cycleFinder) {
  const merges = [];
  const merging = new MergeClusters(problem, {
    cycleFinder,
    onMerge: (merge) => merges.push({ ...merge, roots: [...merging.clusters] }),
  });
  Array.from(merging.run());
  const roots = [...merging.clusters];
  const { tierCount, density, available, ...rest } = measures(problem);
  const large = roots.filter((cluster) => cluster.isLarge);
  const bites = available >= 2 * tierCount * problem.k;
  return { ...problem, ...rest, merges, roots, large, tierCount, density, available, bites };
}

/** The clusters that the last iteration formed on the way to `large`, and those that it started from. */
function stagesOf(large) {
  const final = large.iteration < 0 ? [] : [large];
  const penultimate = [];
  for (const { children } of final) {
    for (const child of children) (child.iteration === large.iteration ? final : penultimate).push(child);
  }
  return { final, penultimate };
}

/** The plain ears give worse cycles than the default finder, and so come nearer to the bounds. */
const cases = fc.tuple(pruneProblems, fc.constantFrom(undefined, findCycleByEars));

/** The properties draw the same cases, so each is run once. */
const recordings = new Map();

function recorded([problem, cycleFinder]) {
  const key = `${problem} ${cycleFinder?.name}`;
  if (!recordings.has(key)) recordings.set(key, record(problem, cycleFinder));
  return recordings.get(key);
}

const INVARIANTS = {
  "every cluster is 2-connected when it forms (Lemma 4.3)"({ graph, merges }) {
    for (const { cluster } of merges) expect(isSurvivable(graph, cluster.edges)).toBe(true);
  },
  "small clusters share no edge after any merge"({ merges }) {
    for (const { roots } of merges) {
      const edges = roots.flatMap((cluster) => (cluster.isLarge ? [] : cluster.edges));
      expect(new Set(edges).size).toBe(edges.length);
    }
  },
  "a cluster weighs no more than the terminals it holds (Remark 4.1)"({ graph, weight, merges }) {
    for (const { cluster } of merges) {
      expect(cluster.weight).toBeLessThanOrEqual(total(weight, nodesOf(graph, cluster.edges)) * ROUNDING);
      expect(cluster.weight / sum(cluster.children, (child) => child.weight)).toBeCloseTo(1, 9);
    }
  },
  "each terminal counts towards one root of the forest"({ roots, terminalCount }) {
    const terminals = roots.flatMap((cluster) => cluster.terminals);
    expect([terminals.length, new Set(terminals).size]).toEqual([terminalCount, terminalCount]);
  },
  "large clusters are frozen, and each merge takes two clusters of its tier to a higher one"({ merges, k }) {
    for (const { cluster } of merges) {
      expect(cluster.children.filter((child) => child.weight >= k)).toEqual([]);
      expect(cluster.children.filter((child) => child.tier === cluster.iteration).length).toBeGreaterThan(1);
      expect(cluster.tier).toBeGreaterThan(cluster.iteration);
    }
  },
  "a tier leaves behind one cluster, or W / 2T at most (Lemma 4.4)"({ roots, tierCount, available }) {
    const small = roots.filter((cluster) => !cluster.isLarge);
    for (const { tier } of small) {
      const left = small.filter((cluster) => cluster.tier === tier);
      expect(tier).toBeLessThan(tierCount);
      if (left.length > 1)
        expect(sum(left, (c) => c.weight)).toBeLessThanOrEqual((available / 2 / tierCount) * ROUNDING);
    }
  },
  "half of all weight ends in large clusters when W ≥ 2Tk (Corollary 4.5)"({ large, available, bites }) {
    if (bites) expect(sum(large, (cluster) => cluster.weight) * ROUNDING).toBeGreaterThanOrEqual(available / 2);
  },
  "a cluster of iteration i costs at most (i + 1)·α·w (Lemma 4.7)"({ graph, merges, tierCount, density }) {
    for (const { cluster } of merges) {
      const most = (cluster.iteration + 1) * 2 * tierCount * density * cluster.weight;
      expect(total(graph.cost, cluster.edges)).toBeLessThanOrEqual(most * ROUNDING);
    }
  },
  "the final cost of a large cluster is at most α·w (Lemma 4.8)"({ graph, large, tierCount, density }) {
    for (const cluster of large) {
      const finalCost = sum(stagesOf(cluster).final, (stage) => cycleCost(graph, stage));
      expect(finalCost).toBeLessThanOrEqual(2 * tierCount * density * cluster.weight * ROUNDING);
    }
  },
  "no edge is penultimate in two large clusters of one type (Lemma 4.9)"({ large }) {
    const typed = large.flatMap((cluster) =>
      stagesOf(cluster).penultimate.flatMap(({ edges }) => edges.map((edge) => `${cluster.iteration}:${edge}`)),
    );
    expect(new Set(typed).size).toBe(typed.length);
  },
  "some large cluster has density at most 4Tρ when W ≥ 2Tk (Theorem 4.10)"({ graph, large, bites, ...rest }) {
    const charged = (cluster) => (cycleCost(graph, cluster) + sum(cluster.children, (c) => c.cost)) / cluster.weight;
    if (bites)
      expect(Math.min(...large.map(charged))).toBeLessThanOrEqual(4 * rest.tierCount * rest.density * ROUNDING);
  },
  "some stretch of each large cluster costs at most 2δk (Lemma 4.6)"({ graph, weight, k, large }) {
    for (const cluster of large.filter(({ children }) => children.length > 0)) {
      const delta = (cycleCost(graph, cluster) + sum(cluster.children, (child) => child.cost)) / cluster.weight;
      const stretches = stretchesOf(graph, weight, k, cluster);
      expect(Math.min(...stretches.map(({ charge }) => charge))).toBeLessThanOrEqual(2 * delta * k * ROUNDING);
      for (const stretch of stretches) {
        expect(total(graph.cost, edgesOf(stretch))).toBeLessThanOrEqual(stretch.charge * ROUNDING);
      }
    }
  },
  "every stretch gives a valid network for at most 2L more (Lemma 4.6)"(problem) {
    const { graph, weight, k, root, large } = problem;
    const connector = new RootConnector(problem);
    const farthest = Math.max(...connector.pairCost.filter((_, node) => weight[node] > 0));
    for (const stretch of large.flatMap((cluster) => stretchesOf(graph, weight, k, cluster)).slice(0, 12)) {
      const chain = connector.toChain(edgesOf(stretch));
      const edges = connector.connect(chain);
      expect(chain.ends).toHaveLength(2);
      for (const end of chain.ends) expect(connector.pairCost[end]).toBeLessThanOrEqual(farthest);
      expect(isSurvivable(graph, edges, "vertex", root)).toBe(true);
      expect(total(weight, nodesOf(graph, edges))).toBeGreaterThanOrEqual(k);
      expect(total(graph.cost, edges)).toBeLessThanOrEqual((stretch.charge + 2 * farthest) * ROUNDING);
    }
  },
};

test.each(Object.entries(INVARIANTS))("%s", (_name, check) => {
  fc.assert(fc.property(cases, (drawn) => check(recorded(drawn))));
});

test("the generated cases reach every part of the algorithm", () => {
  const all = fc.sample(cases).map(recorded);
  const merged = ({ merges }) => merges.map(({ cluster }) => cluster);
  const hasCutVertex = (graph, edges) => decompose(subgraph(graph, edges).graph).isCut.includes(1);
  const REACHED = {
    "ℓ > 8k·log k, with merges": (run) => run.available > 8 * run.tierCount * run.k && run.merges.length > 0,
    "three iterations": (run) => new Set(merged(run).map(({ iteration }) => iteration)).size >= 3,
    "a dummy terminal": (run) =>
      merged(run).some(({ children, iteration }) => children.some((c) => c.tier === iteration && c.edges.length > 0)),
    "a cluster merged for a shared edge": (run) =>
      merged(run).some(({ children, iteration }) => children.some((c) => c.tier !== iteration && c.edges.length > 0)),
    "a weighted terminal merged in its own tier": (run) =>
      merged(run).some(({ children, iteration }) =>
        children.some((c) => c.tier === iteration && c.tier > 0 && c.iteration < 0),
      ),
    "weights too far apart for a tier each": (run) => run.k / run.lightest > 4 * run.terminalCount,
    "clusters left behind as too dense": ({ roots }) =>
      roots.some((a) => !a.isLarge && roots.some((b) => a !== b && !b.isLarge && a.tier === b.tier)),
    "large clusters that share an edge": ({ large }) =>
      new Set(large.flatMap(({ edges }) => edges)).size < large.flatMap(({ edges }) => edges).length,
    "a stretch with a cut vertex": ({ graph, weight, k, large }) =>
      large.some((c) => stretchesOf(graph, weight, k, c).some((stretch) => hasCutVertex(graph, edgesOf(stretch)))),
  };
  const rare = Object.keys(REACHED).filter((name) => all.filter(REACHED[name]).length < 4);
  expect(rare).toEqual([]);
});

test("every invariant holds with the finder of §3.2", () => {
  fc.assert(
    fc.property(problemsOn(biconnectedGraphs({ minNodes: 10, maxNodes: 24 }), 40), (problem) => {
      const run = record(problem, findCycleByEarrings);
      for (const check of Object.values(INVARIANTS)) check(run);
    }),
    { numRuns: runs(30) },
  );
});

test("every invariant holds on a graph that is searched patch by patch", () => {
  const run = record(wholeProblem(grid(24, 5), 12));
  expect(run.available).toBeGreaterThan(8 * run.tierCount * run.k);
  for (const check of Object.values(INVARIANTS)) check(run);
});

describe("the loop", () => {
  test("searches the whole graph last, and so finds a cycle that lies in no patch", () => {
    const ring = Array.from({ length: 1000 }, (_, i) => `n${i}-n${(i + 1) % 1000}:1`).join(" ");
    expect(record(problemFrom(ring, 2, "n0")).large).toMatchObject([{ weight: 999 }]);
  });

  test("adds dummy edges at no cost, so every tier's graph costs what H does, as Lemma 4.4 needs", () => {
    const problem = problemFrom("ab1 ab1 cd1 cd1 bc5 dr5 ra5", 4, "r");
    const seen = [];
    record(problem, (graph, weight) => {
      seen.push(graph);
      return findCycleByEarrings(graph, weight);
    });
    expect(seen.some((graph) => graph.edgeCount > problem.edges.length)).toBe(true);
    for (const graph of seen) expect(total(graph.cost)).toBe(total(problem.graph.cost));
  });

  test("stops at the finder's first cycle that is too dense, though a good one may exist", () => {
    const problem = problemFrom("ab1 bc1 ca1 cd50 de50 ea50 r=0 ra1 rc1 a=1 b=1 c=1 d=1 e=1", 3, "r");
    const densities = [];
    const cycleFinder = (graph, weight) => {
      const cycle = findCycleByEars(graph, weight);
      densities.push(cycle.density);
      return { ...cycle, density: 1000 };
    };
    const merging = new MergeClusters(problem, { cycleFinder });
    Array.from(merging.run());
    expect(densities).toHaveLength(1);
    expect(densities[0]).toBeLessThan(merging.alpha);
    expect(merging.clusters.size).toBe(5);
  });

  test("stops when one terminal is left, even if it is more than the paper's Lemma 4.4 allows", () => {
    // ℓ / 2⌈log k⌉ is 3 / 4, but c is left in tier 0 and the ring a–b in tier 1.
    const { roots } = record(problemFrom("ab0 ab0 bc1 cr1 ra1", 3, "r"));
    expect(roots).toMatchObject([
      { weight: 1, tier: 0 },
      { weight: 2, tier: 1 },
    ]);
  });

  test("starts a weighted terminal in its own tier", () => {
    const problem = problemFrom("ra1 ab1 bc1 cd1 de1 er1 r=0 a=1 b=2 c=3 d=4 e=8", 8, "r");
    const merging = new MergeClusters(problem, { cycleFinder: () => undefined });
    Array.from(merging.run());
    const tiers = [...merging.clusters].map(({ weight, tier, isLarge }) => [weight, isLarge ? "large" : tier]);
    expect(Object.fromEntries(tiers)).toEqual({ 1: 0, 2: 1, 3: 1, 4: 2, 8: "large" });
  });
});
