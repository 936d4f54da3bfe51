import type { CompactGraph } from "@biconnect/graph/kernel";
import { Dinic } from "./dinic.js";

/** Edges and nodes whose removal separates the source from the sink. */
export interface Cut {
  /** Those of capacity 0 too. */
  readonly edges: number[];
  readonly nodes: number[];
  /** The nodes that stay joined to the end that the cut is nearest to, that end among them. */
  readonly side: number[];
}

/**
 * Maximum flows and minimum cuts in an undirected graph, with real capacities on edges and, if wanted, on nodes. The
 * networks are built once and serve any number of runs.
 *
 * With node capacities, node v is the link from its entrance v to its exit `nodeCount + v`, and an edge is two links.
 */
export class MaxFlow {
  readonly #graph: CompactGraph;
  readonly #plain: Dinic;
  #split: Dinic | undefined;
  #network: Dinic;
  /** What is added to a node's number to get its exit: 0 when nodes are not split. */
  #exit = 0;
  #source = 0;
  #sink = 0;

  constructor(graph: CompactGraph) {
    this.#graph = graph;
    this.#plain = new Dinic(graph.nodeCount, graph.source, graph.target);
    this.#network = this.#plain;
  }

  /** The number of arcs scanned since the last run began. */
  get work(): number {
    return this.#network.work;
  }

  /**
   * The value of a maximum flow between two different nodes, or exactly `wanted` as soon as that much flows. The
   * capacities of the two ends are ignored. The cuts can be asked for only after a value below `wanted`.
   */
  run(
    source: number,
    sink: number,
    edgeCapacity: Float64Array,
    nodeCapacity?: Float64Array,
    wanted = Infinity,
  ): number {
    const { nodeCount, edgeCount } = this.#graph;
    this.#source = source;
    this.#sink = sink;
    this.#exit = nodeCapacity ? nodeCount : 0;
    if (nodeCapacity) {
      this.#split ??= splitNetwork(this.#graph);
      this.#network = this.#split;
      const room = this.#split.room.fill(0);
      for (let edge = 0; edge < edgeCount; edge++) room[2 * edge] = room[2 * (edgeCount + edge)] = edgeCapacity[edge];
      for (let node = 0; node < nodeCount; node++) {
        room[2 * (2 * edgeCount + node)] = node === source || node === sink ? Infinity : nodeCapacity[node];
      }
    } else {
      this.#network = this.#plain;
      const { room } = this.#plain;
      for (let edge = 0; edge < edgeCount; edge++) room[2 * edge] = room[2 * edge + 1] = edgeCapacity[edge];
    }
    return this.#network.send(source, sink + this.#exit, wanted);
  }

  /** The flow on `edge` from its source to its target; negative the other way. */
  flowOn(edge: number): number {
    const { flow } = this.#network;
    return this.#exit > 0 ? flow[edge] - flow[this.#graph.edgeCount + edge] : flow[edge];
  }

  /** The minimum cut nearest to the source. */
  sourceCut(): Cut {
    return this.#cut(this.#network.search(this.#source, false), 0, this.#exit);
  }

  /** The minimum cut nearest to the sink. */
  sinkCut(): Cut {
    return this.#cut(this.#network.search(this.#sink + this.#exit, true), this.#exit, 0);
  }

  /** `near` and `far` are the offsets of the half of a node that the search meets first and last. */
  #cut(reached: Int32Array, near: number, far: number): Cut {
    const { nodeCount, firstArc, arcHead, arcEdge } = this.#graph;
    const cut: Cut = { edges: [], nodes: [], side: [] };
    for (let node = 0; node < nodeCount; node++) {
      if (reached[node + far] > 0) {
        cut.side.push(node);
        for (let arc = firstArc[node]; arc < firstArc[node + 1]; arc++) {
          if (reached[arcHead[arc] + near] === 0 && reached[arcHead[arc] + far] === 0) cut.edges.push(arcEdge[arc]);
        }
      } else if (reached[node + near] > 0) cut.nodes.push(node);
    }
    return cut;
  }
}

function splitNetwork({ nodeCount, edgeCount, source, target }: CompactGraph): Dinic {
  const tails = new Int32Array(2 * edgeCount + nodeCount);
  const heads = new Int32Array(tails.length);
  for (let edge = 0; edge < edgeCount; edge++) {
    // A self-loop stays one, between the numbers 0 and 0, and so has no arcs.
    if (source[edge] === target[edge]) continue;
    tails[edge] = nodeCount + source[edge];
    heads[edge] = target[edge];
    tails[edgeCount + edge] = nodeCount + target[edge];
    heads[edgeCount + edge] = source[edge];
  }
  for (let node = 0; node < nodeCount; node++) {
    tails[2 * edgeCount + node] = node;
    heads[2 * edgeCount + node] = nodeCount + node;
  }
  return new Dinic(2 * nodeCount, tails, heads);
}
