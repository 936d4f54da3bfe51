import { compileProblem, edgeIds, withHubEdges } from "@biconnect/graph/kernel";
import {
  bruteForceOptimum,
  graphFrom,
  isValidNetwork,
  problemCase,
  problemsWithRules,
  runs,
  servedNodes,
} from "@biconnect/testing";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { frontier, inspect, routes, solve, verify } from "../src/index.js";
import { keysOf, quick } from "./support.js";

const cases = (options) => problemsWithRules({ maxEdges: 10, costs: ["ties", "zeros", "integers"], ...options });
const edgesOf = ({ graph, options }, keys) => {
  const problem = compileProblem(graph, options);
  return withHubEdges(problem, edgeIds(problem, keys));
};
const scoreOf = ({ objective }, value) => (objective === "budget" ? 0 - value : value);

test.each(["auto", "exact"])("%s proves the optimum of brute force under any mix of rules", async (algorithm) => {
  const property = fc.asyncProperty(cases(), async (problem) => {
    const optimum = bruteForceOptimum(problem.instance);
    const answer = await solve(problem.graph, { ...problem.options, algorithm, threads: 1, workLimit: 1e9 });
    expect(answer.status).toBe(optimum ? "optimal" : "infeasible");
    if (!optimum) return;
    expect(answer.notes.join()).not.toMatch(/failed/);
    expect(scoreOf(answer, answer.value)).toBeCloseTo(optimum.score, 6);
    expect(isValidNetwork(problem.instance, edgesOf(problem, keysOf(answer)))).toBe(true);
    if (answer.objective === "budget") expect(answer.cost).toBeCloseTo(optimum.cost, 6);
  });
  await fc.assert(property, { numRuns: runs(100) });
});

test("search gives a valid network and a true bound, and no link of it is spare", async () => {
  const property = fc.asyncProperty(cases({ objectives: ["quota", "prize"] }), async (problem) => {
    const { graph, options, instance } = problem;
    const optimum = bruteForceOptimum(instance);
    fc.pre(optimum !== undefined);
    const answer = await solve(graph, { ...options, algorithm: "search", threads: 1, workLimit: 1e5 });
    const keys = keysOf(answer);
    expect(isValidNetwork(instance, edgesOf(problem, keys))).toBe(true);
    expect(answer.bound).toBeLessThanOrEqual(optimum.score * (1 + 1e-9));
    for (const key of keys) {
      const without = verify(graph, keys.toSpliced(keys.indexOf(key), 1), options);
      expect(without.valid && without.value <= answer.value).toBe(false);
    }
  });
  await fc.assert(property);
});

test("an answer's sites, roles and routes are those of the definitions", async () => {
  const property = fc.asyncProperty(
    cases({ objectives: ["quota"], rooted: true, weights: ["unit", "terminals"] }),
    async (problem) => {
      const { graph, options, instance } = problem;
      const answer = await solve(graph, { ...options, algorithm: "search", threads: 1, workLimit: 2e4 });
      fc.pre(answer.sites?.length > 0);
      const names = graph.nodes();
      const edges = edgesOf(problem, keysOf(answer));
      const sitesOf = (anInstance, some) =>
        servedNodes(anInstance, some)
          .filter((node) => instance.weight[node] > 0 || instance.required[node])
          .map((node) => names[node])
          .sort();
      const withRules = (changes) => ({ ...instance, rules: { ...instance.rules, ...changes } });
      const ids = (sites) => sites.map(({ id }) => id).sort();
      expect(ids(answer.sites)).toEqual(sitesOf(instance, edges));
      expect(ids(answer.sites.filter((site) => site.protected))).toEqual(
        sitesOf(withRules({ maxSpur: undefined }), edges),
      );

      const anyRoute = withRules({ maxSpur: instance.weight.map(() => Infinity) });
      for (const { key, role } of answer.edges) {
        const reached = sitesOf(anyRoute, edges.toSpliced(edges.indexOf(Number(key)), 1));
        expect(role).toBe(answer.sites.every(({ id }) => reached.includes(id)) ? "ring" : "spur");
      }
      for (const site of answer.sites) {
        const [first, second] = routes(graph, answer, site.id);
        const ends = [first, second].map(({ nodes }) => nodes.at(-1));
        expect(answer.hubs).toEqual(expect.arrayContaining(ends));
        if (!site.protected) continue;
        expect(first.edges.filter((edge) => second.edges.includes(edge))).toEqual([]);
        expect(first.length + second.length).toBeCloseTo(site.ringLength, 9);
        if (options.dualHoming) expect(ends[0]).not.toBe(ends[1]);
      }
    },
  );
  await fc.assert(property);
});

test("the ring limit that an obstacle names is the least that admits its site", () => {
  const property = fc.property(cases({ rules: ["maxRing", "hubs", "dualHoming"] }), ({ graph, options }) => {
    for (const { cause, least, sites } of inspect(graph, options).obstacles) {
      if (cause !== "max-ring") continue;
      const serves = (maxRing) => {
        const { instance } = problemCase(graph, { ...options, maxRing });
        return servedNodes(instance, [...instance.graph.source.keys()]).includes(graph.nodes().indexOf(sites[0]));
      };
      expect([serves(least), serves(least * (1 - 1e-9))]).toEqual([true, false]);
    }
  });
  fc.assert(property);
});

test("every point of a frontier is the optimum of brute force under the rules", async () => {
  const property = fc.asyncProperty(cases({ weights: ["unit"], objectives: ["quota"] }), async ({ graph, options }) => {
    const { points } = await frontier(graph, { ...options, k: undefined, threads: 1, workLimit: 1e10 }).catch(
      (error) => {
        fc.pre(!/nothing to serve/.test(error.message));
        throw error;
      },
    );
    for (const { k, cost, status } of points) {
      expect([status, cost]).toEqual([
        "optimal",
        bruteForceOptimum(problemCase(graph, { ...options, k }).instance).cost,
      ]);
    }
  });
  await fc.assert(property, { numRuns: runs(40) });
});

test("cut short, a sweep of the ring limit has true bounds, which never rise with the limit", async () => {
  const sweeps = cases({ rules: ["maxRing"], objectives: ["quota"] });
  const property = fc.asyncProperty(sweeps, fc.nat(400_000), async ({ graph, options }, work) => {
    const { maxRing: _, ...question } = options;
    const { points } = await frontier(graph, { ...question, sweep: "maxRing", threads: 1, workLimit: work + 1 });
    const found = points.filter(({ cost }) => cost !== null);
    for (const [index, { bound, cost, status, rules }] of found.entries()) {
      const optimum = bruteForceOptimum(problemCase(graph, { ...question, maxRing: rules.maxRing }).instance).cost;
      expect(bound).toBeLessThanOrEqual(Math.min(optimum, found[index - 1]?.bound ?? Infinity));
      if (status === "optimal") expect(cost).toBe(optimum);
    }
  });
  await fc.assert(property, { numRuns: runs(40) });
});

describe("a drop", () => {
  const withDrops = (text, ...keys) => {
    const graph = graphFrom(text);
    for (const key of keys) graph.setEdgeAttribute(key, "drop", true);
    return graph;
  };

  test("counts against no limit, and is paid for only if its site is served", async () => {
    const graph = withDrops("ha1 ab1 bh1 as50 bt60", "3", "4");
    const answer = await solve(graph, { hubs: ["h"], terminals: ["s", "t"], k: 1, maxRing: 3, drop: "drop" });
    expect(answer).toMatchObject({ cost: 53, sites: [{ id: "s", protected: true, ringLength: 3, spurLength: 0 }] });
    expect(answer.edges.at(-1)).toMatchObject({ role: "drop", length: 0 });
  });

  test("at a hub still needs its route to the other hub under dual homing", async () => {
    const options = { hubs: ["g", "h"], dualHoming: true, terminals: ["s"], drop: "drop" };
    const answer = await solve(withDrops("gh1 hs5", "1"), options);
    expect(answer).toMatchObject({ cost: 6, sites: [{ id: "s", protected: true, ringLength: 1 }] });
  });
});

test("a limit of 0 allows no spur, not even one of length 0", async () => {
  expect(await solve(graphFrom("hs0"), { hubs: ["h"], maxSpur: 0 })).toMatchObject({ status: "infeasible" });
});

test("the length of an existing link is its cost as read", async () => {
  const { graph, options } = problemCase("ha9* ab1 bh1", { hubs: ["h"], maxRing: 10 });
  expect((await solve(graph, options)).obstacles).toEqual([{ cause: "max-ring", least: 11, sites: ["a", "b"] }]);
});

test("a contributed algorithm is refused a rule unless it names it", async () => {
  const all = { name: "all", solve: ({ graph }, run) => void run.offer([...graph.source.keys()]) };
  const [graph, question] = [graphFrom("ha1 ab1 bh1"), { hubs: ["h"], maxRing: 3 }];
  await expect(solve(graph, { ...question, algorithm: all })).rejects.toThrow('"all" does not support a ring limit');
  expect(await solve(graph, { ...question, algorithm: { ...all, rules: ["maxRing"] } })).toMatchObject({ cost: 3 });
});

test("a hint that no longer answers the question is no error, and each better network can be read at once", async () => {
  const graph = graphFrom("ha1 ab1 bh1 bc2 ch2");
  const costs = [];
  const onNetwork = (current) => costs.push(current().cost);
  const answer = await solve(graph, { ...quick, root: "h", hint: ["0", "1", "2", "gone"], onNetwork });
  expect([answer.cost, costs.at(-1)]).toEqual([6, 6]);
});

test("the least limit that would do is rounded up where it has a long fraction", async () => {
  const graph = graphFrom("hs1");
  graph.setEdgeAttribute("0", "cost", 477.58123225652);
  const answer = await solve(graph, { hubs: ["h"], maxSpur: 1 });
  expect(answer.notes.at(-1)).toBe("The least `maxSpur` that would do is 477.59.");
  expect(answer.obstacles.at(-1).least).toBe(477.58123225652);
});
