import { bruteForceOptimum, graphFrom, problems } from "@biconnect/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { inspect, solve } from "../src/index.js";

const TRIANGLE_WITH_TAILS = "ab1 bc1 ca1 ab1 cd1 de1 ec1 af1 fg1 h";

test("inspect counts a graph and names its weak points, with no need for costs", () => {
  const graph = graphFrom(TRIANGLE_WITH_TAILS);
  graph.updateEachEdgeAttributes(() => ({}));
  const bridge = { key: "7", source: "a", target: "f" };
  expect(inspect(graph, { root: "b" })).toEqual({
    nodeCount: 8,
    edgeCount: 9,
    terminalCount: 7,
    totalWeight: 7,
    componentCount: 2,
    blockCount: 4,
    largestBlock: { nodeCount: 3, edgeCount: expect.any(Number) },
    cutVertices: ["a", "c", "f"],
    bridges: [bridge, { key: "8", source: "f", target: "g" }],
    largestK: 2,
    obstacles: [
      { cause: "bridge", edge: bridge, sites: ["f", "g"] },
      { cause: "cut-vertex", node: "c", sites: ["d", "e"] },
      { cause: "disconnected", sites: ["h"] },
    ],
    notes: [],
  });
});

test("the largest k is the most weight that brute force can serve at any price", () => {
  const holds = fc.property(problems(), ({ graph, options, instance }) => {
    const richest = bruteForceOptimum({ ...instance, objective: { kind: "budget", budget: 1e300 } });
    expect(inspect(graph, options).largestK).toBe(richest?.weight ?? 0);
  });
  fc.assert(holds);
});

test("the failure that an obstacle names cuts its sites off from the root", () => {
  let named = 0;
  const holds = fc.property(problems({ rooted: true, required: false }), ({ graph, options }) => {
    for (const { node, edge, sites } of inspect(graph, options).obstacles) {
      const damaged = graph.copy();
      if (node) damaged.dropNode(node);
      if (edge) damaged.dropEdge(edge.key);
      const reached = new Set([options.root]);
      for (const at of reached) for (const next of damaged.neighbors(at)) reached.add(next);
      expect(sites.filter((site) => reached.has(site))).toEqual([]);
      named++;
    }
  });
  fc.assert(holds);
  expect(named).toBeGreaterThan(10);
});

test("required nodes that share no region are named, with what lies between them", async () => {
  const answer = await solve(graphFrom("ab1 bc1 ca1 cd1 de1 ec1 a=1"), { prizes: true, required: ["b", "e"] });
  expect(answer).toMatchObject({
    status: "infeasible",
    largestK: 0,
    obstacles: [{ cause: "cut-vertex", node: "c", sites: ["e"] }],
    notes: [expect.stringMatching(/every required node.*"e"/)],
  });
});

test("a budget too small for the required nodes is named as the cause", async () => {
  const answer = await solve(graphFrom("ab1 bc1 ca1"), { budget: 2, required: ["a"] });
  expect(answer).toMatchObject({ status: "infeasible", obstacles: [], notes: [expect.stringMatching(/budget of 2/)] });
});

test("a k above the weight of all sites is told apart from a weak graph", async () => {
  const { notes } = await solve(graphFrom("ab1 bc1 ca1"), { k: 3, root: "a" });
  expect(notes).toEqual([
    "No survivable network reaches k = 3: the most is 2. All sites together, the root aside, weigh 2.",
  ]);
});
