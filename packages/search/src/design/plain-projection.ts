/**
 * The nearest problem that has no spurs. Each site is moved along its shortest spur to the nearest node that can be
 * protected. On a map, where spurs are only as long as the streets force them to be, that is nearly the same problem,
 * and the plain search solves it far better. Elsewhere its answers are good networks to start from.
 */
import { type Instance, type Objective, total, viableRegions } from "@biconnect/graph/kernel";
import type { Coverage } from "./coverage.js";
import type { Design } from "./design.js";
import { type Spur, shortestSpur } from "./spurs.js";

/** An instance with no spurs on the same nodes and edges, and the ways between its networks and those of the design. */
export interface PlainProjection {
  readonly instance: Instance;
  /** A network of the plain instance, with the spurs that end at it. */
  lift(edges: ArrayLike<number>): number[];
  /** The part of any network that is an answer to the plain instance, if it has one. */
  project(edges: Iterable<number>): ArrayLike<number>;
}

/** Projects the sites of a coverage. */
export function projectOntoPlain(design: Design, coverage: Coverage): PlainProjection {
  const { graph, root, connectivity } = design.instance;
  const { pinned, weight: optional } = design.searchGraph;
  const isPrize = design.instance.objective.kind === "prize";
  const weight = new Float64Array(graph.nodeCount);
  const required = new Uint8Array(graph.nodeCount);
  const spurCost = new Float64Array(graph.nodeCount);
  const spurs: Spur[] = [];
  for (const site of coverage.sites) {
    const spur = shortestSpur(design, coverage, site);
    const cost = total(graph.cost, spur.edges);
    if (isPrize && !pinned[site] && optional[site] <= cost) continue;
    spurs.push(spur);
    required[spur.anchor] |= pinned[site];
    weight[spur.anchor] += isPrize ? Math.max(optional[site] - cost, 0) : optional[site];
    if (!isPrize) spurCost[spur.anchor] += cost;
  }
  const isSure = (node: number): boolean => node === root || required[node] === 1;
  const sureSpurs = new Set(spurs.flatMap(({ anchor, edges }) => (isSure(anchor) ? edges : [])));
  // The spurs that every network has are paid for, so a ring may run along them for nothing.
  // A ring passes an anchor by two edges, so each of them is charged half of the spurs there.
  const charge = (node: number): number => (isSure(node) ? 0 : spurCost[node] / 2);
  const cost = graph.cost.map(
    (own, edge) => (sureSpurs.has(edge) ? 0 : own) + charge(graph.source[edge]) + charge(graph.target[edge]),
  );
  const sureWeight = design.searchGraph.baseWeight + (weight[root] ?? 0);
  if (root >= 0) weight[root] = required[root] = 0;
  const objective = reduceLimit(
    design.instance.objective,
    total(graph.cost, [...sureSpurs]),
    sureWeight,
    total(weight),
  );
  const { length, maxRing, risk } = design.rules;
  const rules = maxRing !== undefined || risk ? { length, maxRing, risk } : undefined;
  const instance: Instance = { graph: { ...graph, cost }, weight, required, root, connectivity, objective, rules };
  return {
    instance,
    lift(edges: ArrayLike<number>): number[] {
      const lifted = new Set(Array.from(edges));
      const touched = new Set([root]);
      for (const edge of lifted) touched.add(graph.source[edge]).add(graph.target[edge]);
      for (const spur of spurs) if (touched.has(spur.anchor)) for (const edge of spur.edges) lifted.add(edge);
      return [...lifted];
    },
    project(edges: Iterable<number>): ArrayLike<number> {
      const active = new Uint8Array(graph.edgeCount);
      for (const edge of edges) active[edge] = 1;
      return viableRegions(instance, active)[0]?.edges ?? [];
    },
  };
}

/** The objective without the cost and the weight that every network has. At most `available` weight is asked for. */
function reduceLimit(objective: Objective, cost: number, weight: number, available: number): Objective {
  if (objective.kind === "budget") return { kind: "budget", budget: Math.max(objective.budget - cost, 0) };
  if (objective.kind === "prize") return objective;
  return { kind: "quota", quota: Math.min(Math.max(total([objective.quota, -weight]), 0), available) };
}
