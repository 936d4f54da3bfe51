import { allEdges, buildGraph, createRandom, withData } from "@biconnect/graph/kernel";
import { bruteForceOptimum, graphFrom, problemCase, problems, problemsWithRules, runs } from "@biconnect/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { withoutSpareEdges } from "../src/kernel.js";

const ends = (nodes) => fc.tuple(fc.constantFrom(...nodes), fc.constantFrom(...nodes)).filter(([a, b]) => a !== b);
const more = (nodes, maxLength) =>
  fc.array(ends(nodes), { maxLength }).map((pairs) => pairs.map((pair) => pair.join("")));

/** The ring a-b-c-d, whose side from c to d is a small random graph. Its nodes x and y are seldom sites. */
const graphs = fc
  .noBias(
    fc.record({
      pocket: fc.constantFrom("cd cd", "cd cx xd", "cx cy xd yd", "cx cy xy xd yd"),
      inside: more([..."cdxy"], 1),
      outside: fc.oneof(more([..."abcd"], 2), fc.constant(["bc", "da"])),
      stray: fc.constantFrom([], [], [], ["ax"]),
      costs: fc.constantFrom([1, 2, 3], [0, 1, 2], [0, 1, 2, 5, 40], [0.25, 0.5, 4]),
      sites: fc.constantFrom("a=1", "b=2", "a=1 b=3", "a=9 b=9", "a=9 b=4", "a=1 c=2", "c=3 d=1", "b=9 x=5"),
      seed: fc.nat(),
    }),
  )
  .map(({ pocket, inside, outside, stray, costs, sites, seed }) => {
    const random = createRandom(seed);
    const edges = ["ab", "bc", "da", ...pocket.split(" "), ...inside, ...outside, ...stray];
    const words = edges.map((edge) => edge + costs[Math.floor(random() * costs.length)]);
    return { graph: graphFrom(`${words.join(" ")} ${sites}`) };
  });

/** `instance` with a self-loop in place of each edge that is not among `edges`. */
function keepOnly(instance, edges) {
  const { nodeCount, source, target, cost } = instance.graph;
  const targets = target.map((node, edge) => (edges.includes(edge) ? node : source[edge]));
  return { ...instance, graph: buildGraph(nodeCount, source, targets, cost) };
}

/** Each node that is 1 in the bits of `seed` is never protected, as under a separation that has been dropped. */
function withBlocked([{ instance }, seed]) {
  const blocked = instance.required.map((_, node) => Number(node !== instance.root && (seed >> node) & 1));
  return { instance: withData(instance, { blocked }) };
}

test.each([
  ["with no rules", problems({ graphs })],
  ["under a ring limit", problemsWithRules({ graphs, rules: ["maxRing"], connectivity: "vertex" })],
  ["with spurs", problemsWithRules({ graphs, rules: ["maxSpur"], connectivity: "vertex" })],
  ["under any mix of rules", problemsWithRules({ graphs })],
  [
    "with blocked nodes",
    fc
      .tuple(
        problemsWithRules({ graphs, rules: ["maxSpur", "maxRing"] }).filter(({ instance }) => instance.rules),
        fc.nat(63),
      )
      .map(withBlocked),
  ],
])("%s, the best network is as good without the spare edges", (_, cases) => {
  let thinned = 0;
  const property = fc.property(cases, ({ instance }) => {
    const all = allEdges(instance);
    const kept = withoutSpareEdges(instance, all);
    if (kept.length === all.length) return;
    thinned++;
    const [before, after] = [instance, keepOnly(instance, kept)].map(bruteForceOptimum);
    expect([after?.score, after?.cost]).toEqual([before?.score, before?.cost]);
  });
  fc.assert(property, { numRuns: runs(300) });
  expect(thinned).toBeGreaterThan(15);
});

/** The keys of the edges that go. */
function spareEdges(text, options) {
  const { instance } = problemCase(text, { terminals: ["a", "b"], ...options });
  const kept = withoutSpareEdges(instance, allEdges(instance));
  return allEdges(instance).filter((edge) => !kept.includes(edge));
}

test("of an estate with two entrances, only the cheapest way through stays", () => {
  expect(spareEdges("ab1 bc1 da1 cx1 xy1 yd1 cy5 xd5")).toEqual([6, 7]);
});

test.each([
  ["two rings may meet in it where only edges fail", "ac1 ac1 cd1 cd2 db1 db1 ab99", { connectivity: "edge" }],
  ["it ends at two sites, whose ring may lie in it", "ab1 ab2 ac9 cb9", {}],
  [
    "a dear path is the one that is short enough",
    "ab1~1 bc1~1 da1~1 cd1~9 cd2~1",
    { hubs: ["a"], maxRing: 4, length: "length" },
  ],
  ["a dear path avoids a risk group", "ab1@g bc1 da1 cd1@g cd2", { hubs: ["a"], risk: "risk" }],
  ["spurs may lead to a ring in it", "ab9 bc1 da1 cd1 cd2", { maxSpur: 1 }],
])("a pocket stays whole if %s", (_, text, options) => {
  expect(spareEdges(text, options)).toEqual([]);
});
