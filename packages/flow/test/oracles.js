import { otherEnd } from "@biconnect/graph/kernel";
import fc from "fast-check";
import { expect } from "vitest";

export const connectivities = fc.constantFrom("vertex", "edge");

/** Equal up to rounding, relative to the size of the numbers. */
export function expectClose(actual, expected) {
  if (actual !== expected) expect(Math.abs(actual - expected) / expected).toBeLessThan(1e-12);
}

/** The costs of `graph` with the picked edges made absent. */
export function without(graph, picks) {
  const cost = graph.cost.slice();
  for (const pick of picks) cost[pick % graph.edgeCount] = Infinity;
  return cost;
}

/** Every simple path from `source` that touches `targets` at its end alone, as bit sets of edges and later nodes. */
function allPaths(graph, source, targets, cost) {
  const found = [];
  const extend = (node, edges, nodes, length) => {
    if (targets.includes(node)) return found.push({ edges, nodes, length, end: 1 << node });
    for (let arc = graph.firstArc[node]; arc < graph.firstArc[node + 1]; arc++) {
      const [head, edge] = [graph.arcHead[arc], graph.arcEdge[arc]];
      if (head === source || nodes & (1 << head)) continue;
      extend(head, edges | (1 << edge), nodes | (1 << head), length + cost[edge]);
    }
  };
  extend(source, 0, 0, 0);
  return found;
}

/** The least cost of `count` disjoint paths, by trying every choice of them. Only a `fan` needs distinct ends. */
export function cheapestByEnumeration(graph, { source, targets, count, connectivity, fan, cost }) {
  const paths = allPaths(graph, source, targets, cost);
  const choose = (from, left, edges, nodes) => {
    if (left === 0) return 0;
    let best = Infinity;
    for (let i = from; i < paths.length; i++) {
      const path = paths[i];
      const taken = connectivity === "edge" ? 0 : path.nodes & ~(fan ? 0 : path.end);
      if (path.edges & edges || taken & nodes) continue;
      best = Math.min(best, path.length + choose(i + 1, left - 1, edges | path.edges, nodes | taken));
    }
    return best;
  };
  return choose(0, count, 0, 0);
}

/** Checks that `paths` are simple, disjoint and end where they should. Returns their cost. */
export function checkPaths(graph, paths, { source, targets, count, connectivity, fan, cost }) {
  const faults = [];
  const distinct = (items, fault) => new Set(items).size === items.length || faults.push(fault);
  const unshared = [];
  for (const path of paths) {
    const nodes = [source];
    for (const edge of path) {
      if (graph.source[edge] !== nodes.at(-1) && graph.target[edge] !== nodes.at(-1)) faults.push("broken path");
      nodes.push(otherEnd(graph, edge, nodes.at(-1)));
    }
    distinct(nodes, "not simple");
    if (nodes.findIndex((node) => targets.includes(node)) !== path.length) faults.push("wrong end");
    unshared.push(...nodes.slice(1, fan ? undefined : -1));
  }
  distinct(paths.flat(), "shared edge");
  if (connectivity === "vertex") distinct(unshared, "shared node");
  expect([paths.length, faults]).toEqual([count, []]);
  return paths.flat().reduce((sum, edge) => sum + cost[edge], 0);
}

/**
 * The certificate of a cheapest flow between two nodes: Bellman and Ford's algorithm settles on potentials in the
 * residual graph, so it has no negative cycle. Node v is the arc from v to n + v. Costs must be whole numbers.
 */
export function hasPotentials(graph, paths, source, connectivity) {
  const { nodeCount: n, cost } = graph;
  const leaves = new Map();
  const full = new Set();
  for (const path of paths) {
    let node = source;
    for (const edge of path) {
      leaves.set(edge, node);
      if (node !== source) full.add(node);
      node = otherEnd(graph, edge, node);
    }
  }
  const arcs = [];
  for (let node = 0; node < n; node++) {
    if (connectivity === "edge" || !full.has(node)) arcs.push([node, n + node, 0]);
    if (full.has(node)) arcs.push([n + node, node, 0]);
    for (let arc = graph.firstArc[node]; arc < graph.firstArc[node + 1]; arc++) {
      const [head, edge] = [graph.arcHead[arc], graph.arcEdge[arc]];
      arcs.push(leaves.get(edge) === node ? [head, n + node, -cost[edge]] : [n + node, head, cost[edge]]);
    }
  }
  const potential = new Float64Array(2 * n);
  for (let round = 0; round <= 2 * n; round++) {
    const violated = arcs.filter(([tail, head, length]) => potential[tail] + length < potential[head]);
    if (violated.length === 0) return true;
    for (const [tail, head, length] of violated) potential[head] = Math.min(potential[head], potential[tail] + length);
  }
  return false;
}
