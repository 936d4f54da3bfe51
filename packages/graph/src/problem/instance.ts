import { type CompactGraph, subgraph } from "../structures/compact.js";

/** Which single failures a network survives: of any node or edge (`vertex`), or of any edge (`edge`). */
export type Connectivity = "vertex" | "edge";

/** What makes one valid network better than another. */
export type Objective =
  | { readonly kind: "quota"; readonly quota: number }
  | { readonly kind: "budget"; readonly budget: number }
  | { readonly kind: "prize" };

/** A problem on a compact graph. Plain data, which algorithms must not change. Existing edges cost 0 here. */
export interface Instance {
  readonly graph: CompactGraph;
  /** Per node; positive at terminals, and 0 at the root. */
  readonly weight: Float64Array;
  /** 1 at each node that the answer must touch. */
  readonly required: Uint8Array;
  /** -1 when there is none. */
  readonly root: number;
  readonly connectivity: Connectivity;
  readonly objective: Objective;
}

/** Whether the network of no edges is an answer. */
export function allowsEmpty(instance: Instance): boolean {
  return instance.objective.kind !== "quota" && !instance.required.includes(1);
}

/** A renumbered part of an instance. `nodes` and `edges` give each one's number in the whole. */
export interface SubInstance {
  readonly instance: Instance;
  readonly nodes: Int32Array;
  readonly edges: Int32Array;
}

/**
 * The same problem on `edges` alone, which must touch the root and every required node. Under the prize objective
 * its scores are lower than those of the whole by the weight of the nodes left behind.
 */
export function restrict(instance: Instance, edges: ArrayLike<number>): SubInstance {
  const part = subgraph(instance.graph, edges);
  const weight = new Float64Array(part.nodes.length);
  const required = new Uint8Array(part.nodes.length);
  part.nodes.forEach((node, local) => {
    weight[local] = instance.weight[node];
    required[local] = instance.required[node];
  });
  return {
    instance: { ...instance, graph: part.graph, weight, required, root: part.nodes.indexOf(instance.root) },
    nodes: part.nodes,
    edges: part.edges,
  };
}
