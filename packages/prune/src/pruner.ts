import type { CycleFinder } from "@biconnect/cycles/kernel";
import type { CompactGraph } from "@biconnect/graph/kernel";

/** A 2-connected subgraph H that has more weight than is wanted. */
export interface PruneProblem {
  /** The whole graph, in which routes to the root may be bought. */
  readonly graph: CompactGraph;
  /** The weight of each node of `graph`, which is 0 at the root. */
  readonly weight: Float64Array;
  readonly root: number;
  /** The edges of H. It need not hold the root, but each of its nodes has two disjoint paths to the root in `graph`. */
  readonly edges: ArrayLike<number>;
  /** The weight wanted: above 0, and at most that of H. */
  readonly k: number;
}

/** What a pruner may use while it works. */
export interface PruneContext {
  /** Default: `findCycle` of `@biconnect/cycles/kernel`. */
  readonly cycleFinder?: CycleFinder;
  /** Counts work, in units of about one arc scanned. True asks the pruner to return the best that it has. */
  spend?(work: number): boolean;
  /** Lets signals and other tasks have a turn. */
  pause?(): Promise<void>;
}

/** Gives edges of the graph that touch weight k or more, and in which every node is 2-connected to the root. */
export type Pruner = (problem: PruneProblem, context?: PruneContext) => ArrayLike<number> | Promise<ArrayLike<number>>;
