import { verify, verifyAnswer } from "@biconnect/graph";
import { allEdges, checkNetwork, compileProblem, edgeIds, findService, sidesOf, walk } from "@biconnect/graph/kernel";
import { bruteForceOptimum, isValidNetwork, problemsOnMaps, runs, servedNodes } from "@biconnect/testing";
import fc from "fast-check";
import { MultiUndirectedGraph } from "graphology";
import { describe, expect, test } from "vitest";
import { gapBetween } from "../../testing/src/apart.js";
import { frontier, routes, solve } from "../src/index.js";

const EXACT = { algorithm: "exact", threads: 1 };

/** A graph from positions, and from edges as [key, source, target, cost, ...bends]. Capitals are sites. */
function draw(positions, edges, coordinates) {
  const graph = new MultiUndirectedGraph();
  graph.setAttribute("coordinates", coordinates);
  for (const [key, [x, y]] of Object.entries(positions)) graph.addNode(key, { x, y, weight: Number(key < "a") });
  for (const [key, source, target, cost, ...bends] of edges) {
    graph.addEdgeWithKey(key, source, target, { cost, shape: [positions[source], ...bends, positions[target]] });
  }
  return graph;
}

/**
 *       .------- n -------.
 *     h -------- S -------- T     Two carriageways, 9 apart, and a dear lane that goes round to S.
 *      \________/
 */
const avenue = () =>
  draw({ h: [0, 0], n: [400, 9], S: [400, 0], T: [800, 0] }, [
    ["north", "h", "n", 4, [10, 9]],
    ["across", "n", "S", 0],
    ["south", "h", "S", 5],
    ["lane", "h", "S", 9, [0, -200], [400, -200]],
    ["far north", "n", "T", 4, [790, 9]],
    ["far south", "S", "T", 4.5],
  ]);
const keysOf = ({ edges }) => edges.map(({ key }) => key);

describe("on a divided avenue", () => {
  const question = { hubs: ["h"], separation: 20, maxSpur: "needed", length: "unit" };

  test("one site takes the lane, and the other hangs on a spur and is told where its routes would meet", async () => {
    const answer = await solve(avenue(), { ...question, ...EXACT });
    expect([answer.status, keysOf(answer)]).toEqual(["optimal", ["north", "across", "lane", "far north"]]);
    const [near, far] = answer.sites;
    expect(near.closestApproach.distance).toBeGreaterThan(70);
    expect(far).toMatchObject({ protected: false, meeting: { distance: 9, proved: true } });
    expect(far.meeting.edges.toSorted()).toEqual(["far north", "far south"]);
  });

  test("with no separation, or one that fits between them, the two carriageways pass", async () => {
    for (const rule of [{ separation: 0 }, { separation: 9, approach: 50 }]) {
      expect((await solve(avenue(), { ...question, ...rule, ...EXACT })).cost).toBe(17.5);
    }
  });

  test("with no spurs the answer is infeasible, and names the place", async () => {
    const answer = await solve(avenue(), { ...question, maxSpur: undefined, ...EXACT });
    expect(answer).toMatchObject({ status: "infeasible", largestK: 1 });
    expect(answer.obstacles).toMatchObject([{ cause: "separation", sites: ["T"], meeting: { distance: 9 } }]);
  });

  test("the least ring limit is that of a pair that is also apart", async () => {
    const answer = await solve(avenue(), { ...question, length: "cost", terminals: ["S"], maxRing: 10, ...EXACT });
    expect([answer.status, answer.leastLimits]).toEqual(["infeasible", { maxRing: 13 }]);
  });

  test("the verifier refuses both carriageways, and a stated ring along them in a network that has a better one", () => {
    const options = { ...question, terminals: ["S"] };
    expect(verify(avenue(), ["north", "across", "south"], options).faults.join()).toMatch(
      /no two routes that stay apart/,
    );
    const stated = (ring) => ({
      edges: ["north", "across", "south", "lane"].map((key) => ({ key })),
      rings: [{ id: "R1", sites: ["S"], edges: ring }],
    });
    expect(verifyAnswer(avenue(), stated(["south", "lane"]), options).faults).toEqual([]);
    expect(verifyAnswer(avenue(), stated(["south", "across", "north"]), options).faults).toEqual([
      'The ring "R1" does not keep the two routes of "S" apart.',
    ]);
  });

  test("with no hub a site stands in for one, and the other sites' routes lead to it", async () => {
    const graph = avenue();
    graph.setNodeAttribute("h", "weight", 1);
    const options = { separation: 20, terminals: ["h", "S"] };
    const answer = await solve(graph, { ...options, ...EXACT });
    const other = answer.standIn === "h" ? "S" : "h";
    expect(routes(graph, answer, other).map(({ edges }) => edges.toSorted())).toEqual([["across", "north"], ["lane"]]);
    expect(verifyAnswer(graph, { ...answer, standIn: "T" }, options).valid).toBe(false);
  });

  test.each([
    [{ separation: -1 }, /`separation` must be a finite number/],
    [{ separation: "far" }, /`separation` must be a finite number/],
    [{ separation: 20, approach: 5 }, /`approach` must be at least half of `separation`/],
    [{ approach: 50 }, /`approach` needs `separation`/],
    [{ separation: 20, algorithm: "approx" }, /does not support a separation/],
  ])("%j is refused", async (options, message) => {
    await expect(solve(avenue(), { hubs: ["h"], ...options })).rejects.toThrow(message);
  });
});

test("a separation on a network with no coordinates is refused, unless it is 0", async () => {
  const graph = new MultiUndirectedGraph();
  for (const [source, target] of ["ab", "bc", "ca"]) graph.mergeEdge(source, target, { cost: 1 });
  await expect(solve(graph, { separation: 20 })).rejects.toThrow(/needs the links' shapes or the nodes' coordinates/);
  expect((await solve(graph, { separation: 0, ...EXACT })).cost).toBe(3);
});

// GDAL 3.6 measured these in an azimuthal equidistant projection, with GEOS to cut out the circles.
test.each([
  ["in Europe", 10, 50, 46.953, 27.629],
  ["across the antimeridian", 179.999, -17, 46.777, 27.58],
  ["near the pole", 30, 89.9, 47.109, 27.658],
  ["on the equator", -70, 0, 46.748, 27.572],
])("the closest approach %s is the one that GDAL finds", async (_, lon, lat, ...expected) => {
  const place = (x, y) => [((lon + x / 1e4 / Math.cos((lat * Math.PI) / 180) + 540) % 360) - 180, lat + y / 1e4];
  const edges = [
    ["a", "h", "S", 1, place(10, 11), place(20, 2), place(30, 10)],
    ["b", "h", "S", 1, place(12, -10), place(23, -1), place(30, -10)],
  ];
  const graph = draw({ h: place(0, 0), S: place(40, 0) }, edges, "geographic");
  for (const [index, approach] of [50, 20].entries()) {
    const { sites } = await solve(graph, { hubs: ["h"], separation: 20, approach, ...EXACT });
    expect(Math.abs(sites[0].closestApproach.distance - expected[index])).toBeLessThan(0.01);
  }
});

test("two links of a thousand kilometres that cross on the earth are not apart", () => {
  const positions = { h: [0, 40], a: [12, 50], b: [5, 50], c: [9, 42], S: [20, 45] };
  const ends = ["ha", "aS", "hb", "bc", "cS"];
  const graph = draw(
    positions,
    ends.map((key) => [key, key[0], key[1], 1]),
    "geographic",
  );
  expect(verify(graph, ends, { hubs: ["h"], separation: 20 }).valid).toBe(false);
});

describe("on small maps, against brute force", () => {
  test("the verifier serves the weight that the definition gives", () => {
    const property = fc.property(problemsOnMaps(), fc.infiniteStream(fc.nat(5)), ({ instance }, picks) => {
      fc.pre(instance.rules !== undefined && !instance.unprotectable);
      const edges = allEdges(instance).filter(() => picks.next().value > 0);
      const { network, faults } = checkNetwork(instance, edges);
      const weight = servedNodes(instance, edges).reduce((sum, node) => sum + instance.weight[node], 0);
      expect(network.weight).toBeCloseTo(weight, 6);
      expect(faults.length === 0).toBe(isValidNetwork(instance, edges));
    });
    fc.assert(property, { numRuns: runs(200) });
  });

  test("the routes that the verifier gives for a node are built, and apart by the definition", () => {
    const property = fc.property(problemsOnMaps(), fc.infiniteStream(fc.nat(5)), ({ instance }, picks) => {
      fc.pre(instance.rules?.separation !== undefined && instance.root >= 0);
      const { graph, root, rules } = instance;
      const edges = allEdges(instance).filter(() => picks.next().value > 0);
      const { isProtected, routesOf } = findService(instance, edges);
      for (const start of isProtected.keys()) {
        if (!isProtected[start] || start === root) continue;
        const pair = routesOf(start);
        expect(edges).toEqual(expect.arrayContaining(pair.flat()));
        expect(pair.map((route) => walk(graph, start, route).at(-1))).toEqual([root, root]);
        const ways = pair.map((route) => ({ edges: route, start, end: root }));
        expect(gapBetween(rules.separation, ...ways)).toBeGreaterThan(rules.separation.distance - 1e-6);
      }
    });
    fc.assert(property, { numRuns: runs(150) });
  });

  test("the closest approach of a site is the least distance between the two sides of its ring", async () => {
    const property = fc.asyncProperty(problemsOnMaps({ maxEdges: 10 }), async ({ graph, options }) => {
      const problem = compileProblem(graph, options);
      const { rules, root } = problem.instance;
      fc.pre(rules?.separation !== undefined && root >= 0 && !rules.dualHoming);
      const answer = await solve(graph, { ...options, algorithm: "search", threads: 1, workLimit: 1e4 });
      for (const { id, spur = [], ring, closestApproach } of answer.sites?.filter((site) => site.protected) ?? []) {
        if (!ring) continue;
        const edges = edgeIds(problem, answer.rings.find((one) => one.id === ring).edges);
        const start = walk(problem.graph, problem.nodeIds.get(id), edgeIds(problem, spur)).at(-1);
        const sides = sidesOf(edges, walk(problem.instance.graph, root, edges), start);
        const gap = gapBetween(rules.separation, ...sides.map((side) => ({ edges: side, start, end: root })));
        expect(closestApproach?.distance ?? Infinity).toBeCloseTo(gap, 4);
      }
    });
    await fc.assert(property, { numRuns: runs(60) });
  });

  test("solve proves the optimum, and its answer passes verifyAnswer", async () => {
    const property = fc.asyncProperty(problemsOnMaps({ maxEdges: 10 }), async ({ graph, options, instance }) => {
      // The instance alone does not know that an empty network needs no lead-in.
      fc.pre(instance.objective.kind === "quota" || !compileProblem(graph, options).leadIns);
      const answer = await solve(graph, { ...options, threads: 1 });
      const optimum = instance.unprotectable ? undefined : bruteForceOptimum(instance);
      expect(answer.notes.join()).not.toMatch(/failed/);
      expect(answer.status).toBe(optimum ? "optimal" : "infeasible");
      if (!optimum) return;
      expect(answer.value).toBeCloseTo(Math.abs(optimum.score), 9);
      expect(verifyAnswer(graph, answer, options).faults).toEqual([]);
    });
    await fc.assert(property, { numRuns: runs(80) });
  });

  test("each point of a frontier is the optimum", async () => {
    const cases = problemsOnMaps({ maxEdges: 9, objectives: ["quota"], required: false });
    const property = fc.asyncProperty(cases, async ({ graph, options: { k: _, ...options } }) => {
      for (const { k, cost } of (await frontier(graph, { ...options, threads: 1 })).points) {
        expect(cost).toBeCloseTo(bruteForceOptimum(compileProblem(graph, { ...options, k }).instance).cost, 9);
      }
    });
    await fc.assert(property, { numRuns: runs(15) });
  });
});
