import { decompose } from "../algorithms/decompose.js";
import { total } from "../algorithms/total.js";
import { allowsEmpty, type Instance } from "../problem/instance.js";
import { type Subgraph, subgraph } from "../structures/compact.js";

/** A set of edges with its totals. */
export interface Network {
  /** In ascending order. */
  readonly edges: Int32Array;
  readonly cost: number;
  readonly weight: number;
  /** Lower is better: the cost (quota), the cost plus the weight left out (prize), or minus the weight (budget). */
  readonly score: number;
}

/** One reason why a set of edges is no answer. */
export type Fault =
  | { readonly kind: "empty" | "disconnected" | "under-quota" | "over-budget" }
  | { readonly kind: "unknown-edge" | "repeated-edge" | "self-loop" | "bridge"; readonly edge: number }
  | { readonly kind: "cut-vertex" | "missing-root" | "missing-required"; readonly node: number };

/** Whether `a` beats `b`. Of two equal scores the cheaper wins, and then the one with fewer edges. */
export function isBetter(a: Network, b: Network | undefined): boolean {
  return b === undefined || (a.score - b.score || a.cost - b.cost || a.edges.length - b.edges.length) < 0;
}

/** The verifier. `edges` is an answer to `instance` exactly when no fault is found. */
export function checkNetwork(instance: Instance, edges: ArrayLike<number>): { network: Network; faults: Fault[] } {
  const { graph, objective, required, root } = instance;
  const faults: Fault[] = [];
  const part = subgraph(graph, usableEdges(instance, edges, faults));
  const leftOut = instance.weight.slice();
  const touched = new Uint8Array(graph.nodeCount);
  for (const node of part.nodes) {
    touched[node] = 1;
    leftOut[node] = 0;
  }
  const cost = total(part.graph.cost);
  const weight = total(instance.weight, part.nodes);

  if (part.edges.length > 0) {
    findWeakPoints(instance, part, faults);
    if (root >= 0 && !touched[root]) faults.push({ kind: "missing-root", node: root });
  } else if (!allowsEmpty(instance)) faults.push({ kind: "empty" });
  for (let node = 0; node < graph.nodeCount; node++) {
    if (required[node] && !touched[node]) faults.push({ kind: "missing-required", node });
  }
  if (objective.kind === "quota" && weight < objective.quota) faults.push({ kind: "under-quota" });
  if (objective.kind === "budget" && cost > objective.budget) faults.push({ kind: "over-budget" });

  let score = cost;
  if (objective.kind === "prize") score = total([cost, total(leftOut)]);
  if (objective.kind === "budget") score = 0 - weight;
  return { network: { edges: part.edges, cost, weight, score }, faults };
}

function usableEdges({ graph }: Instance, edges: ArrayLike<number>, faults: Fault[]): number[] {
  const usable: number[] = [];
  for (const edge of new Float64Array(edges).sort()) {
    if (graph.source[edge] === undefined) faults.push({ kind: "unknown-edge", edge });
    else if (graph.source[edge] === graph.target[edge]) faults.push({ kind: "self-loop", edge });
    else if (edge === usable.at(-1)) faults.push({ kind: "repeated-edge", edge });
    else usable.push(edge);
  }
  return usable;
}

function findWeakPoints(instance: Instance, part: Subgraph, faults: Fault[]): void {
  const { blocks, isCut, componentCount } = decompose(part.graph);
  if (componentCount > 1) faults.push({ kind: "disconnected" });
  for (const block of blocks) if (block.length === 1) faults.push({ kind: "bridge", edge: part.edges[block[0]] });
  if (instance.connectivity === "edge") return;
  part.nodes.forEach((node, local) => {
    if (isCut[local] && node !== instance.root) faults.push({ kind: "cut-vertex", node });
  });
}
