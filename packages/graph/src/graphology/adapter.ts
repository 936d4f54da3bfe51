import type { AbstractGraph } from "graphology-types";
import { InputError, quote } from "../problem/errors.js";
import { buildGraph, type CompactGraph } from "../structures/compact.js";
import { append } from "../structures/groups.js";

/**
 * The default for the types of a graph's node attributes (`N`) and edge attributes (`E`) in options. Options that are
 * typed for some graph can be passed wherever untyped ones are expected, and the other way round.
 */
// biome-ignore lint/suspicious/noExplicitAny: No other type is assignable in both directions.
export type Untyped = any;

/** An edge attribute's name, or a function that gives the value. */
export type EdgeGetter<T, E = Untyped> = string | ((edge: string, attributes: E, source: string, target: string) => T);

/** A node attribute's name, or a function that gives the value. */
export type NodeGetter<T, N = Untyped> = string | ((node: string, attributes: N) => T);

/** A compact graph with the keys of the graphology graph that it came from. */
export interface KeyedGraph {
  readonly graph: CompactGraph;
  readonly nodeKeys: string[];
  readonly edgeKeys: string[];
  readonly nodeIds: Map<string, number>;
  /** For each arc that was paired with an opposite one, the key of the edge that stands for both. */
  readonly twins: Map<string, string>;
}

/** Turns an attribute name into a function. */
export function edgeGetter<T>(getter: EdgeGetter<T>): Exclude<EdgeGetter<T>, string> {
  return typeof getter === "function" ? getter : (_edge, attributes) => attributes[getter];
}

/** Whether `value` can be a cost, a weight or a limit on either: a finite number, at least 0. */
export function isAmount(value: unknown): value is number {
  return typeof value === "number" && value >= 0 && value < Infinity;
}

/** Refuses anything but a graphology graph, for callers that have no type checker. */
export function requireGraph(input: AbstractGraph): void {
  if (typeof input?.forEachEdge === "function") return;
  throw new InputError("bad-option", "The graph must be a graphology graph. For its JSON form, use Graph.from(data).");
}

/**
 * Converts a graphology graph, and checks its costs. Directions are dropped, and two opposite arcs become one edge
 * (the cheaper), since a link cannot protect itself.
 */
export function toCompact(input: AbstractGraph, cost: EdgeGetter<number> = "cost"): KeyedGraph {
  requireGraph(input);
  const nodeKeys = input.nodes();
  const nodeIds = new Map<string, number>();
  for (const key of nodeKeys) nodeIds.set(key, nodeIds.size);
  const costOf = edgeGetter(cost);
  const edgeKeys: string[] = [];
  const sources: number[] = [];
  const targets: number[] = [];
  const costs: number[] = [];
  const arcs: number[] = [];
  let sum = 0;
  input.forEachEdge((edge, attributes, source, target, _from, _to, undirected) => {
    const value = source === target ? 0 : costOf(edge, attributes, source, target);
    if (!isAmount(value)) throw badCost(`Edge ${quote(edge)} (${source} – ${target})`, value, cost);
    if (!undirected && source !== target) arcs.push(edgeKeys.length);
    edgeKeys.push(edge);
    sources.push(nodeIds.get(source) as number);
    targets.push(nodeIds.get(target) as number);
    costs.push(value + 0);
    sum += value;
  });
  if (sum > 1e300) throw new InputError("bad-cost", "The costs add up to more than 1e300. Use a larger unit.");

  const twins = new Map<string, string>();
  const unpaired = new Map<number, number[]>();
  for (const arc of arcs.sort((a, b) => costs[a] - costs[b])) {
    const opposite = unpaired.get(targets[arc] * nodeKeys.length + sources[arc])?.shift();
    const ends = sources[arc] * nodeKeys.length + targets[arc];
    if (opposite !== undefined) twins.set(edgeKeys[arc], edgeKeys[opposite]);
    else append(unpaired, ends, arc);
  }
  const kept = <T>(list: T[]): T[] => (twins.size > 0 ? list.filter((_, edge) => !twins.has(edgeKeys[edge])) : list);
  const graph = buildGraph(nodeKeys.length, kept(sources), kept(targets), kept(costs));
  return { graph, nodeKeys, edgeKeys: kept(edgeKeys), nodeIds, twins };
}

function badCost(place: string, value: unknown, cost: EdgeGetter<number>): InputError {
  const attribute = typeof cost === "string" ? ` in the attribute ${quote(cost)}` : "";
  const found = value === undefined || value === null ? "no cost" : `the cost ${quote(value)}`;
  return new InputError("bad-cost", `${place} has ${found}${attribute}. A cost is a finite number, at least 0.`);
}

/** The number of the node `key`. `role` starts the message when there is no such node, as in "The root". */
export function nodeId(keyed: KeyedGraph, key: string, role: string): number {
  const id = keyed.nodeIds.get(String(key));
  if (id === undefined) throw new InputError("unknown-node", `${role} ${quote(key)} is not a node of the graph.`);
  return id;
}

/** The numbers of the edges `keys`. */
export function edgeIds(keyed: KeyedGraph, keys: Iterable<string>): number[] {
  const wanted = Array.from(keys, (key) => keyed.twins.get(String(key)) ?? key);
  const ids = new Map<string, number | undefined>(wanted.map((key) => [String(key), undefined]));
  keyed.edgeKeys.forEach((key, id) => {
    if (ids.has(key)) ids.set(key, id);
  });
  return wanted.map((key) => {
    const id = ids.get(String(key));
    if (id === undefined) throw new InputError("unknown-edge", `The graph has no edge with the key ${quote(key)}.`);
    return id;
  });
}
