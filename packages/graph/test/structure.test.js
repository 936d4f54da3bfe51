import fc from "fast-check";
import { expect, test } from "vitest";
import { blocks, bridges, cutVertices, shortestPath } from "../src/index.js";
import { MinHeap, total } from "../src/kernel.js";
import { graphFrom, graphOf, multigraphs, reach } from "./graphs.js";

test("a bridge is an edge whose failure parts its ends", () => {
  const property = fc.property(multigraphs, (graph) => {
    const expected = graph.filterEdges((edge, _, source, target) => !reach(graph, source, { edge }).has(target));
    expect(bridges(graph)).toEqual(expected);
  });
  fc.assert(property);
});

test("a cut vertex is a node whose failure parts two of its neighbours", () => {
  const property = fc.property(multigraphs, (graph) => {
    const expected = graph.filterNodes((node) => {
      const [first, ...rest] = graph.neighbors(node).filter((other) => other !== node);
      return rest.some((other) => !reach(graph, first, { node }).has(other));
    });
    expect(cutVertices(graph)).toEqual(expected);
  });
  fc.assert(property);
});

test("two edges share a block exactly when they are connected and no node parts them", () => {
  const property = fc.property(multigraphs, (graph) => {
    const links = graph.filterEdges((edge) => !graph.isSelfLoop(edge));
    const found = blocks(graph);
    expect(found.flatMap((block) => block.edges).sort()).toEqual(links.toSorted());
    for (const a of links) {
      for (const b of links) {
        const together = [undefined, ...graph.nodes()].every((node) => {
          const [from, to] = [a, b].map((edge) => graph.extremities(edge).find((end) => end !== node));
          return reach(graph, from, { node }).has(to);
        });
        expect(found.some(({ edges }) => edges.includes(a) && edges.includes(b))).toBe(together);
      }
    }
  });
  fc.assert(property);
});

test("a ring and a path of 200,000 nodes overflow no stack", () => {
  const size = 200_000;
  const graph = graphOf(Array.from({ length: size - 1 }, (_, node) => [node, node + 1, 1]));
  expect(bridges(graph)).toHaveLength(size - 1);
  graph.addEdge(0, size - 1, { cost: 1 });
  expect(blocks(graph).map((block) => block.nodes.length)).toEqual([size]);
});

test("a shortest path is a walk that costs what Bellman and Ford say", () => {
  const property = fc.property(multigraphs, (graph) => {
    const [start] = graph.nodes();
    const distance = Object.fromEntries(graph.mapNodes((node) => [node, node === start ? 0 : Infinity]));
    for (const _ of graph.nodes()) {
      graph.forEachEdge((_edge, { cost }, a, b) => {
        distance[a] = Math.min(distance[a], distance[b] + cost);
        distance[b] = Math.min(distance[b], distance[a] + cost);
      });
    }
    for (const node of graph.nodes()) {
      const path = shortestPath(graph, start, node);
      expect(path?.cost ?? Infinity).toBe(distance[node]);
      if (path) expect(path.edges.reduce((at, edge) => graph.opposite(at, edge), start)).toBe(node);
    }
  });
  fc.assert(property);
});

test("a path takes the cheaper of two parallel edges", () => {
  expect(shortestPath(graphFrom("ab2 ab1"), "a", "b")).toEqual({ nodes: ["a", "b"], edges: ["1"], cost: 1 });
});

test("the heap gives each item once, in the order of its least key", () => {
  const property = fc.property(fc.array(fc.tuple(fc.nat(40), fc.nat(99)), { size: "large" }), (pushes) => {
    const heap = new MinHeap(41);
    const least = new Map();
    for (const [item, key] of pushes) {
      heap.push(item, key);
      least.set(item, Math.min(key, least.get(item) ?? key));
    }
    const popped = Array.from(least, () => least.get(heap.pop()));
    expect(popped).toEqual([...least.values()].sort((a, b) => a - b));
    expect(heap.size).toBe(0);
  });
  fc.assert(property);
});

test("a total of decimals is the decimal that a person would write", () => {
  const property = fc.property(fc.array(fc.nat(1e7), { size: "large" }), (cents) => {
    expect(total(cents.map((value) => value / 100))).toBe(cents.reduce((sum, value) => sum + value, 0) / 100);
  });
  fc.assert(property);
});
