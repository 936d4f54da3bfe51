import { total } from "../algorithms/total.js";
import { allEdges, type Instance } from "../problem/instance.js";
import { viableRegions } from "../problem/regions.js";
import { RULES } from "../rules/list.js";
import type { Fault } from "../rules/rule.js";
import { subgraph } from "../structures/compact.js";
import { findService, type Service } from "./service.js";

/** A set of edges with its totals. */
export interface Network {
  /** In ascending order. */
  readonly edges: Int32Array;
  readonly cost: number;
  /** The weight of the nodes that it serves. */
  readonly weight: number;
  /** Lower is better: the cost (quota), the cost plus the weight left out (prize), or minus the weight (budget). */
  readonly score: number;
}

/** Whether `a` beats `b`. Of two equal scores the cheaper wins, and then the one with fewer edges. */
export function isBetter(a: Network, b: Network | undefined): boolean {
  return b === undefined || (a.score - b.score || a.cost - b.cost || a.edges.length - b.edges.length) < 0;
}

/** The nodes that the rings of a network serve, and what their cable costs. */
export interface Cabling {
  readonly isServed: Uint8Array;
  readonly cableCost: number;
}

/** The verifier. `edges` is an answer to `instance` exactly when no fault is found. Cable counts only with `cabling`. */
export function checkNetwork(
  instance: Instance,
  edges: ArrayLike<number>,
  cabling?: Cabling,
): { network: Network; faults: Fault[]; service?: Service } {
  const { graph, objective, rules } = instance;
  const faults: Fault[] = [];
  const built = subgraph(graph, usableEdges(instance, edges, faults));
  const service = rules && !cabling ? findService(instance, built.edges) : undefined;
  const isServed = (rules && (cabling ?? service)?.isServed) ?? new Uint8Array(graph.nodeCount);
  if (!rules) for (const node of built.nodes) isServed[node] = 1;
  const served = rules ? built.nodes.filter((node) => isServed[node]) : built.nodes;
  const cost = total([total(built.graph.cost), cabling?.cableCost ?? 0]);
  const weight = total(instance.weight, served);

  for (const rule of RULES) for (const fault of rule.check?.(instance, built, isServed) ?? []) faults.push(fault);
  if (objective.kind === "quota" && weight < objective.quota) faults.push({ kind: "under-quota" });
  if (objective.kind === "budget" && cost > objective.budget) faults.push({ kind: "over-budget" });

  let score = objective.kind === "budget" ? 0 - weight : cost;
  if (objective.kind === "prize") {
    const leftOut = instance.weight.slice();
    for (const node of served) leftOut[node] = 0;
    score = total([cost, total(leftOut)]);
  }
  return { network: { edges: built.edges, cost, weight, score }, faults, service };
}

/** About the work of verifying so many edges. Under a separation their shapes are looked at too. */
export function verificationWork({ graph, rules }: Instance, edgeCount: number): number {
  return (rules?.separation ? 300 : 8) * edgeCount + graph.nodeCount;
}

/** Whether any edges, whatever they cost, serve the required nodes and the quota. If not, no algorithm need run. */
export function hasNetwork(instance: Instance): boolean {
  if (!instance.rules) return viableRegions(instance).length > 0;
  const edges = allEdges(instance);
  const touchesRoot = instance.root < 0 || instance.graph.arcHead.includes(instance.root);
  // Where a search for routes apart is given up there may be a network, so it must not be called infeasible.
  const { faults } = checkNetwork(instance, edges, {
    isServed: findService(instance, undefined, true).isServed,
    cableCost: 0,
  });
  return edges.length > 0 && touchesRoot && faults.every(({ kind }) => kind === "over-budget");
}

/** Under design rules a self-loop is only useless, and a link between two merged hubs is one. */
function usableEdges({ graph, rules, forbidden }: Instance, edges: ArrayLike<number>, faults: Fault[]): number[] {
  const usable: number[] = [];
  for (const edge of new Float64Array(edges).sort()) {
    const isLoop = graph.source[edge] === graph.target[edge] && !rules && !forbidden?.[edge];
    if (graph.source[edge] === undefined) faults.push({ kind: "unknown-edge", edge });
    else if (isLoop) faults.push({ kind: "self-loop", edge });
    else if (edge === usable.at(-1)) faults.push({ kind: "repeated-edge", edge });
    else usable.push(edge);
  }
  return usable;
}
