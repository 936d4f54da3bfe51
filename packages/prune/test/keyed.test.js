import { InputError, verify } from "@biconnect/graph";
import { bruteForceOptimum, graphFrom, problems, runs } from "@biconnect/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { mergeClusters, prune } from "../src/index.js";

const TWO_RINGS = "ra1 ab1 br1 bc5 cd1 de1 ec1 ea5";

test("any rooted graph gives a verified network within its bound, or null exactly when there is none", async () => {
  const cases = problems({
    rooted: true,
    connectivity: "vertex",
    objectives: ["quota"],
    required: false,
    existing: false,
  });
  await fc.assert(
    fc.asyncProperty(cases, async ({ graph, options, instance }) => {
      const question = { ...options, k: instance.objective.quota };
      const before = JSON.stringify(graph);
      const pruned = await prune(graph, question);
      expect(JSON.stringify(graph)).toBe(before);
      expect(pruned === null).toBe(bruteForceOptimum(instance) === undefined);
      if (!pruned) return;
      expect(verify(graph, pruned.edges, question)).toMatchObject({
        valid: true,
        cost: pruned.cost,
        weight: pruned.weight,
      });
      expect(pruned.cost).toBeLessThanOrEqual(pruned.costBound);
    }),
    { numRuns: runs(300) },
  );
});

test("blocks that meet at the root with one terminal each are taken by density", async () => {
  const graph = graphFrom("ra1 ra1 rb9 rb9 rc2 rc2");
  expect(await prune(graph, { root: "r", k: 2 })).toMatchObject({ edges: ["0", "1", "4", "5"], cost: 6, weight: 2 });
});

test("a subgraph away from the root is joined to it", async () => {
  const pruned = await prune(graphFrom(TWO_RINGS), { root: "r", k: 3, edges: ["4", "5", "6"] });
  expect(pruned.nodes).toEqual(expect.arrayContaining(["c", "d", "e", "r"]));
  expect(await prune(graphFrom(TWO_RINGS), { root: "r", k: 4, edges: ["4", "5", "6"] })).toBeNull();
});

test("an abort gives a valid network, with no bound", async () => {
  const [graph, controller] = [graphFrom(TWO_RINGS), new AbortController()];
  const pruned = await prune(graph, { root: "r", k: 2, signal: controller.signal, onMerge: () => controller.abort() });
  expect(pruned.costBound).toBeNull();
  expect(verify(graph, pruned.edges, { root: "r", k: 2 }).valid).toBe(true);
});

test("the observer sees the clusters of the forest, in keys", () => {
  const seen = [];
  const forest = mergeClusters(graphFrom(TWO_RINGS), { k: 6, onMerge: ({ cluster }) => seen.push(cluster) });
  expect(seen.map(({ terminals }) => terminals.toSorted().join("")).toSorted()).toEqual(["abcder", "abr", "cde"]);
  expect(forest).toEqual([seen[2]]);
  expect(forest[0]).toMatchObject({ cost: 16, isLarge: true, iteration: 1 });
  expect(forest[0].cycle).toEqual(expect.arrayContaining(["3", "7"]));
  expect(new Set(forest[0].children)).toEqual(new Set(seen.slice(0, 2)));
});

test("a lower α merges less", () => {
  const weights = (alpha) => mergeClusters(graphFrom(TWO_RINGS), { k: 6, alpha }).map(({ weight }) => weight);
  expect([0, 1, Infinity].map(weights)).toEqual([[1, 1, 1, 1, 1, 1], [3, 3], [6]]);
});

test("a graph with no edges or no terminals has no clusters", () => {
  expect(mergeClusters(graphFrom("a b"), { k: 1 })).toEqual([]);
  expect(mergeClusters(graphFrom("ab1 ab1"), { k: 1, terminals: [] })).toEqual([]);
});

test.each([
  [{ k: 0 }, "k must be a finite number above 0, not 0"],
  [{ k: undefined }, "k must be a finite number above 0, not undefined"],
  [{ root: undefined }, "prune needs a root"],
  [{ root: "z" }, 'The root "z" is not a node'],
  [{ cost: "length" }, "has no cost"],
  [{ onMerge: true }, "onMerge must be a function"],
  [{ edges: "012" }, "edges must be a list"],
  [{ edges: ["99"] }, 'no edge with the key "99"'],
  [{ edges: [] }, "must form a 2-connected subgraph"],
  [{ edges: ["0", "1"] }, '"a" is a cut vertex'],
  [{ edges: ["8", "9"] }, 'the node "x", which has no two routes'],
])("the options %j are refused with: %s", async (options, message) => {
  const attempt = prune(graphFrom(`${TWO_RINGS} dx1 dx1`), { root: "r", k: 2, ...options });
  await expect(attempt).rejects.toThrow(InputError);
  await expect(attempt).rejects.toThrow(message);
});

test("a bad α is refused", () => {
  expect(() => mergeClusters(graphFrom(TWO_RINGS), { k: 2, alpha: -1 })).toThrow("alpha must be a number");
});
