/* Tells quickly which nodes of a fractional network lack routes, by flows on its used edges with their chains contracted. */

import {
  buildGraph,
  findChains,
  type Instance,
  type Run,
  type Subgraph,
  subgraph,
  total,
} from "@biconnect/graph/kernel";
import { ringLimit } from "../model/short-rings.js";
import type { Need } from "./flow-cuts.js";
import { PricedFlow } from "./priced-flow.js";

/** A need, and the extent to which a fractional network must meet it. */
export interface Demand extends Need {
  readonly level: number;
}

/** A demand that is not met: the cost of what is missing of its routes, and by how much they are too long. */
export interface Shortfall<D> {
  readonly demand: D;
  /** Infinity if the used edges do not hold the routes at all. */
  readonly cost: number;
  readonly excess: number;
}

/** Smaller amounts of an edge count as none, and the others are rounded up to so many steps. */
const TOLERANCE = 1e-3;
const STEPS = 36;

/** Of the demands at the nodes of one chain of used edges, which all have the same two routes, keeps the first. */
export function onePerChain<D extends Demand>({ graph, root }: Instance, built: Float64Array, demands: D[]): D[] {
  const used = usedPart(graph, built);
  const chainOf = new Map<number, object>();
  for (const chain of findChains(used.graph, (node) => used.nodes[node] === root)) {
    for (const node of chain.inner) chainOf.set(used.nodes[node], chain);
  }
  const seen = new Set<unknown>();
  return demands.filter(({ node }) => seen.size < seen.add(chainOf.get(node) ?? node).size);
}

/** The demands for two routes that the edges `built` do not meet. */
export function findShortfalls<D extends Demand>(
  instance: Instance,
  built: Float64Array,
  demands: D[],
  run: Run,
): Shortfall<D>[] {
  if (demands.length === 0) return [];
  const { graph, rules, root, connectivity } = instance;
  const used = usedPart(graph, built);
  const numbers = new Map<number, number>();
  const number = (node: number): number => numbers.get(node) ?? numbers.set(node, numbers.size).size - 1;
  for (const node of [root, ...demands.map((demand) => demand.node)]) number(node);
  const chains = findChains(used.graph, (node) => numbers.has(used.nodes[node]));
  const [sources, targets] = (["from", "to"] as const).map((end) => chains.map((one) => number(used.nodes[one[end]])));
  const members = chains.map(({ edges }) => edges.map((edge) => used.edges[edge]));
  const sums = (values: Float64Array): Float64Array => Float64Array.from(members, (edges) => total(values, edges));
  const [surcharge, length] = [sums(graph.cost), sums(rules?.length ?? graph.cost)];
  const amounts = Float64Array.from(members, (edges) => edges.reduce((least, edge) => Math.min(least, built[edge]), 1));
  const flow = new PricedFlow({ graph: buildGraph(numbers.size, sources, targets, surcharge), root: 0, connectivity });
  // Length has a tiny price, so the flow is the shortest of those that need least to be built.
  const lengthPrice = (1e-6 * (total(surcharge) || 1)) / (total(length) || 1);
  const shortfalls = demands.flatMap((demand) => {
    const shares = amounts.map((amount) => Math.ceil((amount / demand.level - TOLERANCE) * STEPS) / STEPS);
    const sent = flow.send(number(demand.node), { built: shares, surcharge, length, lengthPrice });
    if (!sent) return [{ demand, cost: Infinity, excess: 0 }];
    const excess = demand.isLimited ? Math.max(0, sent.length - ringLimit(instance)) : 0;
    return sent.surcharge > 0 || excess > 0 ? [{ demand, cost: sent.surcharge, excess }] : [];
  });
  run.spend(flow.work + built.length + 40 * used.edges.length);
  return shortfalls;
}

/** The edges of which more than `least` is built, as a graph of their own. */
export function usedPart(graph: Instance["graph"], built: Float64Array, least = TOLERANCE): Subgraph {
  return subgraph(
    graph,
    [...built.keys()].filter((edge) => built[edge] > least),
  );
}
