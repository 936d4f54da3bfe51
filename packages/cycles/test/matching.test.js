import { buildGraph } from "@biconnect/graph/kernel";
import { biconnectedGraphs, runs } from "@biconnect/testing";
import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { Blossoms } from "../src/matching/blossoms.js";
import { cheapestPerfectMatching } from "../src/matching/perfect-matching.js";
import { shortestEvenSubgraph } from "../src/t-join.js";

afterEach(() => vi.restoreAllMocks());

/** Graphs on up to 16 nodes, in which dear edges make sure of a perfect matching. */
const matchable = fc.noBias(
  fc
    .tuple(fc.integer({ min: 1, max: 8 }), fc.constantFrom(2, 5, 1000), fc.constantFrom(1n, 10n ** 30n))
    .chain(([pairs, costliest, scale]) => {
      const node = fc.nat(2 * pairs - 1);
      const edges = fc.array(fc.tuple(node, node, fc.nat(costliest)), { minLength: 2 * pairs, maxLength: 7 * pairs });
      return edges.map((drawn) => {
        const all = [...drawn, ...Array.from({ length: pairs }, (_, i) => [2 * i, 2 * i + 1, 2 * costliest])];
        const [sources, targets] = [0, 1].map((end) => all.map((edge) => edge[end]));
        // At the large scale, only the last digit breaks ties.
        const cost = all.map(([u, v, own]) => BigInt(own) * scale + (scale > 1n ? BigInt((u + v) % 3) : 0n));
        return { graph: buildGraph(2 * pairs, sources, targets, []), cost };
      });
    }),
);

/** By dynamic programming over the sets of nodes that are left. */
function leastMatchingCost({ nodeCount, firstArc, arcHead, arcEdge }, cost) {
  const known = new Map([[0, 0n]]);
  const solve = (left) => {
    if (known.has(left)) return known.get(left);
    const node = 31 - Math.clz32(left);
    let best;
    for (let arc = firstArc[node]; arc < firstArc[node + 1]; arc++) {
      const rest = (left >> arcHead[arc]) & 1 ? solve(left ^ (1 << node) ^ (1 << arcHead[arc])) : undefined;
      if (rest !== undefined && !(best <= rest + cost[arcEdge[arc]])) best = rest + cost[arcEdge[arc]];
    }
    known.set(left, best);
    return best;
  };
  return solve(2 ** nodeCount - 1);
}

const sumOf = (values, marked) => values.reduce((sum, value, i) => (marked[i] ? sum + value : sum), 0n);

function degrees(graph, marked) {
  const degree = new Array(graph.nodeCount).fill(0);
  marked.forEach((mark, edge) => {
    degree[graph.source[edge]] += mark;
    degree[graph.target[edge]] += mark;
  });
  return degree;
}

test("the matching is perfect and cheapest, also when blossoms nest and open again during a search", () => {
  const shrink = vi.spyOn(Blossoms.prototype, "shrink");
  const relabel = vi.spyOn(Blossoms.prototype, "relabel");
  const reached = { nested: 0, inner: 0 };
  fc.assert(
    fc.property(matchable, ({ graph, cost }) => {
      const matching = cheapestPerfectMatching(graph, cost);
      expect(degrees(graph, matching)).toEqual(new Array(graph.nodeCount).fill(1));
      expect(sumOf(cost, matching)).toBe(leastMatchingCost(graph, cost));
      if (shrink.mock.calls.some(([children]) => children.some((child) => child.size > 1))) reached.nested++;
      if (relabel.mock.calls.some(([blossom, label]) => blossom.size > 1 && label < 0)) reached.inner++;
      vi.clearAllMocks();
    }),
    { numRuns: runs(1500) },
  );
  expect(reached.nested).toBeGreaterThan(50);
  expect(reached.inner).toBeGreaterThan(50);
});

test("a graph with no perfect matching is refused", () => {
  const star = buildGraph(4, [0, 0, 0], [1, 2, 3], []);
  expect(() => cheapestPerfectMatching(star, [1n, 1n, 1n])).toThrow("no perfect matching");
});

test("the T-join gives the shortest of all even subgraphs", () => {
  const lengths = fc.array(fc.noBias(fc.bigInt(-9n, 12n)), { minLength: 11, maxLength: 11 });
  fc.assert(
    fc.property(biconnectedGraphs({ maxEdges: 11 }), lengths, ({ compact }, drawn) => {
      const length = drawn.slice(0, compact.edgeCount);
      const isEven = (marked) => degrees(compact, marked).every((degree) => degree % 2 === 0);
      let least = 0n;
      for (let set = 0; set < 2 ** length.length; set++) {
        const marked = length.map((_, edge) => (set >> edge) & 1);
        if (isEven(marked) && sumOf(length, marked) < least) least = sumOf(length, marked);
      }
      const found = shortestEvenSubgraph(compact, length);
      expect(isEven(found)).toBe(true);
      expect(sumOf(length, found)).toBe(least);
    }),
    { numRuns: runs(200) },
  );
});
