import { buildGraph, createRandom, total } from "@biconnect/graph/kernel";
import { expect } from "vitest";

/** What rounding may add to a density. */
export const ROUNDING = 1 + 1e-12;

export const densityOfGraph = (graph, weight) => total(graph.cost) / total(weight);

export const terminalCount = (nodes, weight) => nodes.filter((node) => weight[node] > 0).length;

/** Checks that `cycle` is simple and in order, and that its totals are its own. */
export function expectSimpleCycle(graph, weight, cycle) {
  const { nodes, edges } = cycle;
  expect(edges.length).toBeGreaterThanOrEqual(2);
  expect([nodes.length, new Set(nodes).size, new Set(edges).size]).toEqual([edges.length, edges.length, edges.length]);
  const joins = (edge, u, v) => graph.source[edge] === u && graph.target[edge] === v;
  const misplaced = edges.filter((edge, i) => {
    const next = nodes[(i + 1) % nodes.length];
    return !joins(edge, nodes[i], next) && !joins(edge, next, nodes[i]);
  });
  expect(misplaced).toEqual([]);
  expect([cycle.cost, cycle.weight]).toEqual([total(graph.cost, edges), total(weight, nodes)]);
  expect(cycle.density).toBe(cycle.cost / cycle.weight);
}

/** Checks all that Theorem 1.3 says of a cycle in a 2-connected graph. */
export function expectTheorem(graph, weight, cycle) {
  expectSimpleCycle(graph, weight, cycle);
  expect(terminalCount(cycle.nodes, weight)).toBeGreaterThanOrEqual(2);
  expect(cycle.density).toBeLessThanOrEqual(densityOfGraph(graph, weight) * ROUNDING);
}

/** A graph from `[source, target, cost]` triples, with the weights that `weightOf` gives. */
function fromTriples(nodeCount, triples, weightOf = () => 1) {
  const column = (index) => triples.map((triple) => triple[index]);
  return {
    compact: buildGraph(nodeCount, column(0), column(1), column(2)),
    weight: Float64Array.from({ length: nodeCount }, (_, node) => weightOf(node)),
  };
}

/** A square grid with random costs, in which about `share` of the nodes are terminals. */
export function grid(side, share, seed = 1) {
  const random = createRandom(seed);
  const triples = [];
  for (let node = 0; node < side * side; node++) {
    if (node % side > 0) triples.push([node - 1, node, 1 + Math.floor(100 * random())]);
    if (node >= side) triples.push([node - side, node, 1 + Math.floor(100 * random())]);
  }
  return fromTriples(side * side, triples, (node) => Number(node < 2 || random() < share));
}

/** A ring of triangles. Each cheap side avoids a terminal, and half of them must go before a cycle is good. */
export function necklace(count) {
  const triples = Array.from({ length: count }, (_, i) => [
    [i, (i + 1) % count, 1],
    [i, count + i, 1],
    [count + i, (i + 1) % count, 1],
  ]);
  return fromTriples(2 * count, triples.flat(), (node) => Number(node >= count));
}

/** A ring with an earring on each edge. Its terminal is on a loop that shortest paths enter from one clasp only. */
export function lockets(count) {
  const triples = Array.from({ length: count }, (_, i) => {
    const [next, a, x, y, terminal] = [(i + 1) % count, ...[1, 2, 3, 4].map((layer) => layer * count + i)];
    const cheap = [
      [i, next],
      [i, a],
      [i, x],
      [x, y],
      [y, a],
    ].map((ends) => [...ends, 1]);
    return [...cheap, [next, a, 2], [x, terminal, 50], [terminal, y, 50]];
  });
  return fromTriples(5 * count, triples.flat(), (node) => Number(node >= 4 * count));
}

/** A ladder with dear rungs and a terminal between each two on either rail. All its short cycles are too dense. */
export function ladder(rungs) {
  const length = 2 * rungs - 1;
  const triples = [];
  for (let i = 0; i < length; i++) {
    if (i > 0) triples.push([i - 1, i, 1], [length + i - 1, length + i, 1]);
    if (i % 2 === 0) triples.push([i, length + i, 50]);
  }
  return fromTriples(2 * length, triples, (node) => (node % length) % 2);
}

/** A ring of `count` terminals. */
export function ring(count) {
  return fromTriples(
    count,
    Array.from({ length: count }, (_, i) => [i, (i + 1) % count, 1 + (i % 7) / 10]),
  );
}

/** The edges of a simple cycle, put in order around it. */
export function inOrder(graph, edges) {
  const ordered = [edges[0]];
  for (let node = graph.target[edges[0]]; ordered.length < edges.length; ) {
    const next = edges.find(
      (edge) => edge !== ordered.at(-1) && [graph.source[edge], graph.target[edge]].includes(node),
    );
    ordered.push(next);
    node = graph.source[next] === node ? graph.target[next] : graph.source[next];
  }
  return ordered;
}
