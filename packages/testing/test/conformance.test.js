import { findRegions, viableRegions } from "@biconnect/graph/kernel";
import { describe, expect, test } from "vitest";
import {
  algorithmConformance,
  bruteForceOptimum,
  cycleFinderConformance,
  denseSubgraphConformance,
  leastDensityCycle,
  prunerConformance,
} from "../src/index.js";

const UNCHANGED = "leaves its input unchanged";
const REPEATABLE = "gives the same result twice";

/** The message of each check that fails, by its name. */
async function failures(checks) {
  const found = {};
  for (const { name, run } of checks) {
    await run().catch((error) => {
      found[name] = error.message;
    });
  }
  return found;
}

const failureOf = async (checks, name) => (await failures(checks.filter((check) => check.name === name)))[name];
const allEdges = ({ graph }) => [...graph.cost.keys()];

describe("the suite for algorithms", () => {
  const everything = (instance, run) => void run.offer(viableRegions(instance)[0].edges);
  const suite = (solve, options) => algorithmConformance({ name: "test", solve }, options);

  test("passes brute force as exact", async () => {
    const solve = (instance, run) => {
      const best = bruteForceOptimum(instance);
      if (best) run.offer(best.edges);
      run.proveBound(best?.score ?? Infinity);
    };
    expect(await failures(suite(solve, { exact: true }))).toEqual({});
  });

  test("passes a poor but honest algorithm, unless it is said to be exact", async () => {
    expect(Object.keys(await failures(suite(everything, { exact: true })))).toEqual([
      "finds the optimum and proves it",
    ]);
  });

  test("shows a false bound on a counterexample of a few edges", async () => {
    const solve = (instance, run) => {
      everything(instance, run);
      if (run.best) run.proveBound(run.best.score);
    };
    const message = await failureOf(suite(solve), "states no false bound or guarantee");
    expect(message).toMatch(/^It stated the bound \S+, but the edges \[.*\] have the score /);
    expect(message).toMatch(/\nCounterexample: problemCase\("(\w\w\d\S* ?){2,5}( ?\w=\S+)*", \{.*\}\)\n/);
  });

  let calls = 0;
  test.each([
    ["finds a valid network when there is one", /offered no valid/, (instance, run) => run.offer(allEdges(instance))],
    [
      "states no false bound or guarantee",
      /within a factor 1 of/,
      (instance, run) => [everything(instance, run), run.proveGuarantee(1)],
    ],
    [
      "returns when it is stopped early, and claims nothing false",
      /went on long after/,
      (_instance, run) => {
        for (;;) run.spend(1e5);
      },
    ],
    [UNCHANGED, /was changed/, (instance) => instance.graph.cost.sort()],
    [REPEATABLE, /The first call gave/, (instance, run) => calls++ % 2 && everything(instance, run)],
    [UNCHANGED, /^boom\nCounterexample/, () => Promise.reject(new Error("boom"))],
  ])("fails an algorithm on: %s (%s)", async (name, message, solve) => {
    expect(await failureOf(suite(solve), name)).toMatch(message);
  });

  test("ends a loop that only watches run.stopped", async () => {
    const solve = (instance, run) => {
      everything(instance, run);
      while (!run.stopped);
    };
    expect(await failures(suite(solve, { workLimit: 1000, numRuns: 10 }))).toEqual({});
  });

  test("does not pass an algorithm that refuses everything", async () => {
    const checks = algorithmConformance({ name: "test", refuses: () => "No.", solve: everything }, { numRuns: 1 });
    expect(await failureOf(checks, UNCHANGED)).toMatch(/Too few/);
  });
});

describe("the suite for cycle finders", () => {
  const SIMPLE = "gives a simple cycle through two terminals, with its totals";

  /** The least dense cycle by `weight`, in order, or nothing where brute force would be slow. */
  function bruteForce(graph, weight, minTerminals = 2) {
    const cycle = graph.edgeCount <= 12 ? leastDensityCycle(graph, weight, minTerminals) : undefined;
    if (!cycle) return undefined;
    const nodes = [graph.source[cycle.edges[0]]];
    const edges = [];
    while (edges.length < cycle.edges.length) {
      const at = nodes.at(-1);
      const edge = cycle.edges.find((e) => !edges.includes(e) && [graph.source[e], graph.target[e]].includes(at));
      edges.push(edge);
      nodes.push(graph.source[edge] ^ graph.target[edge] ^ at);
    }
    return { ...cycle, nodes: nodes.slice(0, -1), edges };
  }
  const altered = (change) => (graph, weight) => {
    const cycle = bruteForce(graph, weight);
    return cycle && { ...cycle, ...change(cycle) };
  };

  test("finds no fault with brute force, but that it gives up on large graphs", async () => {
    expect(Object.keys(await failures(cycleFinderConformance(bruteForce)))).toEqual([
      "finds a cycle when there is one",
    ]);
  });

  test.each([
    [SIMPLE, /fewer than two terminals/, (graph, weight) => bruteForce(graph, weight, 1)],
    [SIMPLE, /no simple cycle, in order/, altered(({ edges }) => ({ edges: edges.toSorted() }))],
    [SIMPLE, /has the cost/, altered(({ cost }) => ({ cost: cost / 2 }))],
    [
      "is no denser than a 2-connected graph",
      /has density/,
      (graph, weight) => bruteForce({ ...graph, cost: graph.cost.map((cost) => -cost) }, weight),
    ],
    [UNCHANGED, /was changed/, (_graph, weight) => void weight.fill(0)],
  ])("fails a finder on: %s (%s)", async (name, message, finder) => {
    expect(await failureOf(cycleFinderConformance(finder), name)).toMatch(message);
  });
});

describe("the suites for the steps that pick edges", () => {
  test("pass steps that keep everything", async () => {
    expect(await failures(denseSubgraphConformance(allEdges))).toEqual({});
    expect(await failures(prunerConformance(allEdges))).toEqual({});
  });

  test("fail a dense-subgraph step that ignores the root, or names no edge", async () => {
    const name = "gives a terminal two routes to the root";
    const rootless = (input) => findRegions({ ...input, root: -1 })[0].edges;
    expect(await failureOf(denseSubgraphConformance(rootless), name)).toMatch(/no terminal has two routes/);
    const outOfRange = ({ graph }) => [graph.edgeCount];
    expect(await failureOf(denseSubgraphConformance(outOfRange), name)).toMatch(/has no edge number/);
  });

  test("fail a pruner that forgets the routes to the root", async () => {
    const found = await failures(prunerConformance(({ edges }) => edges));
    expect(Object.keys(found)).toEqual(["gives every node two routes to the root"]);
    expect(Object.values(found)[0]).toMatch(/Counterexample: problemCase\(.*\), pruning the edges \[.*\] to k = /);
  });

  test("fail a pruner that keeps too little", async () => {
    const greedy = ({ graph, root }) => allEdges({ graph }).filter((edge) => graph.source[edge] === root);
    expect(await failureOf(prunerConformance(greedy), "keeps weight k")).toMatch(/less than k/);
  });
});
