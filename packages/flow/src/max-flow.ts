import { type EdgeGetter, InputError, type NodeGetter, type Untyped } from "@biconnect/graph";
import {
  edgeGetter,
  isAmount,
  type KeyedGraph,
  nodeId,
  quote,
  refuseUnknownOptions,
  tidy,
  toCompact,
} from "@biconnect/graph/kernel";
import type { AbstractGraph, Attributes } from "graphology-types";
import { refuseSource } from "./ends.js";
import { type Cut, MaxFlow } from "./flow-network.js";

/** How much edges and nodes carry. A capacity is a number, at least 0, or Infinity. */
export interface CapacityOptions<N = Untyped, E = Untyped> {
  /** What an edge carries, in either direction. Default: the attribute `"capacity"`. */
  readonly capacity?: EdgeGetter<number, E>;
  /** What passes through a node other than the source and the sink. Default, and where it is undefined: no limit. */
  readonly nodeCapacity?: NodeGetter<number | undefined, N>;
}

/** Edges and nodes of least total capacity whose removal separates the source from the sink. */
export interface MinCut {
  edges: string[];
  nodes: string[];
  /** The nodes that stay joined to the end that this cut is nearest to, that end among them. */
  side: string[];
}

/** A maximum flow, with the cuts that prove it. */
export interface Flow {
  /** The amount that flows, which is also the capacity of each cut. */
  value: number;
  /** The flow on each edge that has any, from the edge's source to its target; negative the other way. */
  flows: Map<string, number>;
  /** The minimum cut nearest to the source. */
  sourceCut: MinCut;
  /** The minimum cut nearest to the sink. */
  sinkCut: MinCut;
}

/** A maximum flow between two nodes of an undirected graph, and its minimum cuts. */
export function maxFlow<N extends Attributes, E extends Attributes>(
  graph: AbstractGraph<N, E>,
  source: string,
  sink: string,
  options: CapacityOptions<N, E> = {},
): Flow {
  refuseUnknownOptions("maxFlow", options, ["capacity", "nodeCapacity"]);
  const { keyed, capacity } = readEdges(graph, options.capacity ?? "capacity");
  const from = nodeId(keyed, source, "The source");
  const to = nodeId(keyed, sink, "The sink");
  refuseSource(keyed, from, [to]);
  const network = new MaxFlow(keyed.graph);
  const limits = options.nodeCapacity === undefined ? undefined : readNodes(graph, options.nodeCapacity);
  const value = network.run(from, to, capacity, limits);
  if (value === Infinity) {
    throw new InputError("bad-option", `No capacity limits the flow from ${quote(source)} to ${quote(sink)}.`);
  }
  const flows = new Map<string, number>();
  keyed.edgeKeys.forEach((key, edge) => {
    if (network.flowOn(edge) !== 0) flows.set(key, tidy(network.flowOn(edge)));
  });
  const describe = (cut: Cut): MinCut => ({
    edges: cut.edges.map((edge) => keyed.edgeKeys[edge]),
    nodes: cut.nodes.map((node) => keyed.nodeKeys[node]),
    side: cut.side.map((node) => keyed.nodeKeys[node]),
  });
  return { value: tidy(value), flows, sourceCut: describe(network.sourceCut()), sinkCut: describe(network.sinkCut()) };
}

function readEdges(graph: AbstractGraph, getter: EdgeGetter<number>): { keyed: KeyedGraph; capacity: Float64Array } {
  const capacityOf = edgeGetter(getter);
  const given = new Map<string, number>();
  // The capacity stands in for the cost, so that of two opposite arcs the narrower is kept.
  const keyed = toCompact(graph, (edge, attributes, source, target) => {
    const value = checked(capacityOf(edge, attributes, source, target), `Edge ${quote(edge)} (${source} – ${target})`);
    given.set(edge, value);
    return Math.min(value, 1e200);
  });
  return { keyed, capacity: Float64Array.from(keyed.edgeKeys, (edge) => given.get(edge) ?? 0) };
}

function readNodes(graph: AbstractGraph, getter: NodeGetter<number | undefined>): Float64Array {
  const given = graph.mapNodes((node, attributes) =>
    typeof getter === "function" ? getter(node, attributes) : attributes[getter],
  );
  if (typeof getter === "string" && given.every((value) => value === undefined)) {
    throw new InputError("bad-option", `No node has the capacity attribute ${quote(getter)}.`);
  }
  return Float64Array.from(graph.nodes(), (node, id) => checked(given[id] ?? Infinity, `Node ${quote(node)}`));
}

function checked(value: unknown, place: string): number {
  if (isAmount(value) || value === Infinity) return value;
  const found = value === undefined || value === null ? "no capacity" : `the capacity ${quote(value)}`;
  throw new InputError("bad-option", `${place} has ${found}. A capacity is a number, at least 0, or Infinity.`);
}
