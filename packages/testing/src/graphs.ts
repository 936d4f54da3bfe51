import { createRandom } from "@biconnect/graph/kernel";
import fc from "fast-check";
import { MultiUndirectedGraph } from "graphology";
import type { AbstractGraph } from "graphology-types";
import { type AmountOptions, levels, type Scale, scales } from "./amounts.js";
import { type GraphCase, graphCase } from "./cases.js";
import { nodeName } from "./notation.js";

/** The size of generated graphs, and their numbers. The default size suits the brute-force oracles. */
export interface GraphOptions extends AmountOptions {
  /** Default: 2. It is met unless `maxEdges` is too small for it. */
  readonly minNodes?: number;
  /** Default: 7, or twice `minNodes` if that is more. */
  readonly maxNodes?: number;
  /** Default: twice `maxNodes`, less 2. */
  readonly maxEdges?: number;
}

/** The level of each node's weight, and each edge's ends and the level of its cost. */
interface Sketch {
  nodes: number[];
  edges: [source: number, target: number, level: number][];
}

/** A path to add to a graph. `open` joins two nodes, `closed` returns to its start, and `pendant` ends nowhere. */
interface Ear {
  shape: "open" | "closed" | "pendant";
  from: number;
  to: number;
  last: number;
  inner: [cost: number, weight: number][];
}

/** Any small multigraph: it may have parallel edges, self-loops, isolated nodes and several components. */
export function multigraphs(options: GraphOptions = {}): fc.Arbitrary<GraphCase> {
  const { minNodes, maxNodes, maxEdges } = readSize(options);
  const ends = fc.noBias(fc.nat(8 * maxNodes));
  const nodes = fc.array(levels, { minLength: minNodes, maxLength: maxNodes, size: "max" });
  const edges = fc.array(fc.tuple(ends, ends, levels), { maxLength: maxEdges, size: "max" });
  return fc.noBias(fc.tuple(edges, nodes, scales(options))).map(([drawn, weights, scale]) => {
    const count = weights.length;
    // One edge in eight is a self-loop, however few the nodes.
    const step = (offset: number): number => (offset % 8 === 7 ? 0 : 1 + (offset % Math.max(1, count - 1)));
    const sketch: Sketch = {
      nodes: weights,
      edges: drawn.map(([from, offset, level]) => [from % count, (from + step(offset)) % count, level]),
    };
    return graphCase(realise(sketch, scale));
  });
}

/** A 2-connected multigraph, built from a ring by adding ears. It has no self-loops. */
export function biconnectedGraphs(options: GraphOptions = {}): fc.Arbitrary<GraphCase> {
  return earGraphs(options, fc.constant("open"));
}

/** A connected multigraph built from ears, a few of which make a cut vertex, a bridge or a self-loop. */
export function nearlyBiconnectedGraphs(options: GraphOptions): fc.Arbitrary<GraphCase> {
  return earGraphs(options, fc.constantFrom("open", "open", "open", "open", "open", "closed", "closed", "pendant"));
}

function readSize({ minNodes = 2, maxNodes = Math.max(7, 2 * minNodes), maxEdges = 2 * maxNodes - 2 }: GraphOptions): {
  minNodes: number;
  maxNodes: number;
  maxEdges: number;
} {
  return { minNodes, maxNodes, maxEdges };
}

function earGraphs(options: GraphOptions, shape: fc.Arbitrary<Ear["shape"]>): fc.Arbitrary<GraphCase> {
  const size = readSize(options);
  const place = fc.nat(8 * size.maxNodes);
  const inner = fc.array(fc.tuple(levels, levels), { maxLength: 3 });
  const ears = fc.array(fc.record({ shape, from: place, to: place, last: levels, inner }), {
    minLength: Math.ceil(size.minNodes / 2),
    maxLength: Math.max(size.minNodes, Math.ceil(size.maxEdges * 0.6)),
    size: "max",
  });
  return fc
    .noBias(fc.tuple(ears, levels, scales(options), fc.nat(999)))
    .map(([drawn, first, scale, seed]) => graphCase(realise(shuffle(joinEars(drawn, first, size), seed), scale)));
}

function joinEars(ears: Ear[], firstWeight: number, size: ReturnType<typeof readSize>): Sketch {
  const { nodes, edges }: Sketch = { nodes: [firstWeight], edges: [] };
  ears.forEach((ear, index) => {
    const count = nodes.length;
    const shape = index === 0 ? "closed" : ear.shape;
    const needed = Math.max(Math.ceil((size.minNodes - count) / (ears.length - index)), index === 0 ? 1 : 0);
    const room = Math.min(size.maxNodes - count, size.maxEdges - edges.length - 1);
    if (room < 0) return;
    const from = ear.from % count;
    let at = from;
    for (let i = 0; i < Math.min(room, Math.max(needed, ear.inner.length)); i++) {
      const [cost, weight] = ear.inner[i] ?? [ear.last, ear.last];
      edges.push([at, nodes.length, cost]);
      at = nodes.push(weight) - 1;
    }
    if (shape === "closed") edges.push([at, from, ear.last]);
    if (shape === "open") edges.push([at, (from + 1 + (ear.to % (count - 1))) % count, ear.last]);
  });
  return { nodes, edges };
}

/** Hides the order in which the ears were added, on which no algorithm may rely. Seed 0 keeps it. */
function shuffle(sketch: Sketch, seed: number): Sketch {
  if (seed === 0) return sketch;
  const random = createRandom(seed);
  const mix = <T>(items: T[]): T[] =>
    items
      .map((item) => ({ item, rank: random() }))
      .sort((a, b) => a.rank - b.rank)
      .map(({ item }) => item);
  const renamed = mix(sketch.nodes.map((_, node) => node));
  return { nodes: sketch.nodes, edges: mix(sketch.edges).map(([u, v, level]) => [renamed[u], renamed[v], level]) };
}

function realise({ nodes, edges }: Sketch, scale: Scale): AbstractGraph {
  const graph = new MultiUndirectedGraph();
  const weights = scale.weight && nodes.map(scale.weight);
  if (weights && weights.filter((weight) => weight > 0).length < 2) {
    for (const node of [0, 1]) weights[node] ||= 1;
  }
  for (const node of nodes.keys()) graph.addNode(nodeName(node), weights ? { weight: weights[node] } : {});
  edges.forEach(([source, target, level], key) => {
    graph.addEdgeWithKey(String(key), nodeName(source), nodeName(target), { cost: scale.cost(level) });
  });
  return graph;
}
