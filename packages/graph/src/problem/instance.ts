import type { Separation } from "../separation/separation-data.js";
import type { CompactGraph } from "../structures/compact.js";

/** Which single failures a network survives: of any node or edge (`vertex`), or of any edge (`edge`). */
export type Connectivity = "vertex" | "edge";

/** What makes one valid network better than another. */
export type Objective =
  | { readonly kind: "quota"; readonly quota: number }
  | { readonly kind: "budget"; readonly budget: number }
  | { readonly kind: "prize" };

/** The design rules of an instance. Each is absent where it does not apply. */
export interface Rules {
  /** The length of each edge, which is what the two limits measure. */
  readonly length: Float64Array;
  /** Several hubs were given. They have become one root, so algorithms need do nothing more. */
  readonly hubs?: true;
  /** The root is an added node, with a free edge to each hub. Algorithms need do nothing more. */
  readonly dualHoming?: true;
  /** The two routes of a protected node are together at most this long. */
  readonly maxRing?: number;
  /** For each node, the longest spur that may serve it. That may be 0 or Infinity, and is -1 where none may. */
  readonly maxSpur?: Float64Array;
  /** The sets of two edges or more that fail together, and their names. */
  readonly risk?: { readonly names: string[]; readonly groups: Int32Array[] };
  /** The most weight on one ring. It does not change which sets of edges are answers. */
  readonly ringCapacity?: number;
  /** The cost of one cable along each edge, where cable has a price. */
  readonly cable?: Float64Array;
  /** The two routes of a protected node stay apart on the ground. */
  readonly separation?: Separation;
  /** 1 at some nodes that are proved to have no routes apart. An instance that drops the separation may keep this. */
  readonly blocked?: Uint8Array;
}

/** The name of a rule that an algorithm may or may not support. */
export type DesignRule = Exclude<keyof Rules, "length" | "blocked">;

/** A problem on a compact graph. Plain data, which algorithms must not change. Existing edges cost 0 here. */
export interface Instance {
  readonly graph: CompactGraph;
  /** Per node; positive at terminals, and 0 at the root. */
  readonly weight: Float64Array;
  /** 1 at each node that the answer must serve. */
  readonly required: Uint8Array;
  /** -1 when there is none. */
  readonly root: number;
  readonly connectivity: Connectivity;
  readonly objective: Objective;
  /** 1 at each edge that no answer may use. Such an edge is a self-loop in `graph`, so no search meets it. */
  readonly forbidden?: Uint8Array;
  /** Spurs are only for where they are needed, and no site can be protected. Then no set of edges is an answer. */
  readonly unprotectable?: true;
  /**
   * With no design rules an answer is a survivable network, and serves every node that it touches. With them it is any
   * set of edges, and `findService` says which nodes it serves.
   */
  readonly rules?: Rules;
}

/** Whether the network of no edges is an answer. */
export function allowsEmpty({ objective, required, rules }: Instance): boolean {
  const needsWeight = objective.kind === "quota" && (objective.quota > 0 || !rules);
  return !needsWeight && !required.includes(1);
}

/** Whether `node` is a terminal or is required. */
export function isSite({ weight, required }: Instance, node: number): boolean {
  return weight[node] > 0 || required[node] === 1;
}

/** The edges that an answer may use, which are all but the self-loops. */
export function allEdges({ graph }: Instance): number[] {
  const edges: number[] = [];
  for (let edge = 0; edge < graph.edgeCount; edge++) if (graph.source[edge] !== graph.target[edge]) edges.push(edge);
  return edges;
}
