import { DisjointPaths } from "@biconnect/flow/kernel";
import { buildGraph, createRandom, total } from "@biconnect/graph/kernel";
import { biconnectedGraphs, graphCase, isSurvivable } from "@biconnect/testing";
import fc from "fast-check";
import { expect } from "vitest";

/** What rounding may add to a sum. */
export const ROUNDING = 1 + 1e-9;

export const nodesOf = (graph, edges) => [...new Set(edges.flatMap((e) => [graph.source[e], graph.target[e]]))];

/** The problem of pruning a whole graph. Node 0 is the root unless another is named. */
export function wholeProblem({ compact, weight }, k, root = 0) {
  return { graph: compact, weight: weight.with(root, 0), root, edges: [...compact.cost.keys()], k };
}

/** The same, from the notation of `graphCase`. */
export function problemFrom(text, k, root) {
  const drawn = graphCase(text);
  return wholeProblem(drawn, k, drawn.graph.nodes().indexOf(root));
}

/** Problems on `graphs`, with k from a small fraction of the weight up to `mostPercent` of it. */
export function problemsOn(graphs, mostPercent = 100) {
  return fc.tuple(graphs, fc.noBias(fc.integer({ min: 1, max: 10 * mostPercent }))).map(([drawn, permille]) => {
    const available = total(drawn.weight.subarray(1));
    const share = (available * permille) / 1000;
    const k = Math.min(available, Number.isInteger(available) ? Math.ceil(share) : share);
    return { ...wholeProblem(drawn, k), toString: () => `wholeProblem(${drawn}, ${k})` };
  });
}

/** A square grid with random costs, and the weights that `weightOf` draws. */
export function grid(side, seed, weightOf = () => 1) {
  const random = createRandom(seed);
  const [sources, targets] = [[], []];
  for (let node = 0; node < side * side; node++) {
    for (const other of [node % side > 0 ? node - 1 : -1, node - side].filter((other) => other >= 0)) {
      sources.push(other);
      targets.push(node);
    }
  }
  const costs = sources.map(() => 1 + Math.floor(1000 * random() ** 4));
  return {
    compact: buildGraph(side * side, sources, targets, costs),
    weight: Float64Array.from({ length: side * side }, () => weightOf(random)),
    toString: () => `grid(${side}, ${seed}, ${weightOf})`,
  };
}

const grids = fc
  .tuple(
    fc.integer({ min: 8, max: 14 }),
    fc.nat(),
    fc.constantFrom(
      () => 1,
      (random) => 1 + Math.floor(3 * random()),
      (random) => 2 * random() ** 8,
    ),
  )
  .map((drawn) => grid(...drawn));

/** Small problems with any k, and larger ones with so small a k that the lemmas bite. */
export const pruneProblems = fc.noBias(
  fc.oneof(
    problemsOn(biconnectedGraphs({ minNodes: 4, maxNodes: 30, maxEdges: 50 })),
    problemsOn(biconnectedGraphs({ minNodes: 100, maxNodes: 160, maxEdges: 240 }), 8),
    problemsOn(grids, 10),
  ),
);

/** The quantities of Theorem 2.3, worked out from their definitions. */
export function measures({ graph, weight, edges, k }) {
  const weights = nodesOf(graph, edges)
    .map((node) => weight[node])
    .filter((own) => own > 0);
  const [cost, available, lightest] = [total(graph.cost, edges), total(weights), Math.min(...weights)];
  const tierCount = Math.max(1, Math.ceil(Math.log2(Math.min(k / lightest, 2 * weights.length))));
  return { cost, available, lightest, terminalCount: weights.length, tierCount, density: cost / available };
}

export function expectValid({ graph, weight, root, k }, edges) {
  expect(isSurvivable(graph, edges, "vertex", root)).toBe(true);
  expect(total(weight, nodesOf(graph, edges))).toBeGreaterThanOrEqual(k);
}

/** L, by one flow for each terminal. */
export function farthestPair({ graph, weight, root, edges }) {
  const paths = new DisjointPaths(graph, "vertex");
  const terminals = nodesOf(graph, edges).filter((node) => weight[node] > 0);
  return Math.max(...terminals.map((node) => paths.between(node, root, 2).cost));
}
