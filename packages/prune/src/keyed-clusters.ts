import type { CycleFinder } from "@biconnect/cycles/kernel";
import { type CostOptions, InputError, type TerminalOptions, type Untyped } from "@biconnect/graph";
import { compileProblem, isAmount, type KeyedGraph, quote, refuseUnknownOptions, tidy } from "@biconnect/graph/kernel";
import type { AbstractGraph, Attributes } from "graphology-types";
import type { Cluster } from "./cluster.js";
import { type Merge, MergeClusters, type MergeHooks } from "./merge-clusters.js";

/** A node of the merge forest, in the graph's own keys: one terminal, or a 2-connected subgraph. */
export interface KeyedCluster {
  /** The terminals that give it its weight. It may touch others, which count towards other clusters. */
  terminals: string[];
  edges: string[];
  cost: number;
  weight: number;
  /** Whether the weight is at least k. A large cluster is never merged again. */
  isLarge: boolean;
  /** The iteration in which a small cluster is a terminal. */
  tier: number;
  /** The iteration that formed it; -1 for a lone terminal. */
  iteration: number;
  /** The clusters that were merged, in order round the cycle. */
  children: KeyedCluster[];
  /** The edges of that cycle, without dummy edges. */
  cycle: string[];
}

/** What `prune` and `mergeClusters` both take. */
export interface ClusterOptions<N = Untyped, E = Untyped> extends CostOptions<E>, TerminalOptions<N> {
  /** The weight wanted, at which a cluster is large. */
  readonly k: number;
  /** Default: `findCycle` of `@biconnect/cycles/kernel`. */
  readonly cycleFinder?: CycleFinder;
  /** Watches each merge. */
  readonly onMerge?: (merge: Merge<KeyedCluster>) => void;
}

/** The names in `ClusterOptions`. */
export const CLUSTER_OPTIONS = ["k", "cost", "weight", "terminals", "cycleFinder", "onMerge"];

/** The options of `mergeClusters`, which also say which cycles are good. */
export interface MergeOptions<N = Untyped, E = Untyped> extends ClusterOptions<N, E> {
  /** The greatest density of a cycle that merges clusters. Default: 2⌈log₂ k⌉ times the density of the graph. */
  readonly alpha?: number;
}

/** One run of MergeClusters (§4) on the whole graph: the roots of the merge forest, heaviest first. */
export function mergeClusters<N extends Attributes, E extends Attributes>(
  graph: AbstractGraph<N, E>,
  options: MergeOptions<N, E>,
): KeyedCluster[] {
  refuseUnknownOptions("mergeClusters", options, [...CLUSTER_OPTIONS, "alpha"]);
  const k = readQuota(options);
  const { alpha, cost, weight, terminals } = options;
  if (alpha !== undefined && alpha !== Infinity && !isAmount(alpha)) {
    throw new InputError("bad-option", `alpha must be a number, at least 0, not ${quote(alpha)}.`);
  }
  const problem = compileProblem(graph, { cost, weight, terminals, k });
  const describer = new ClusterDescriber(problem);
  const { source, target } = problem.graph;
  const edges = Array.from(source.keys()).filter((edge) => source[edge] !== target[edge]);
  const merging = new MergeClusters({ ...problem.instance, edges, k }, describer.hooks(options));
  Array.from(merging.run(alpha));
  return [...merging.clusters].map((cluster) => describer.describe(cluster)).sort((a, b) => b.weight - a.weight);
}

/** The option `k`, which has no default here. */
export function readQuota(options: ClusterOptions | undefined): number {
  if (isAmount(options?.k) && options.k > 0) return tidy(options.k);
  throw new InputError("bad-option", `k must be a finite number above 0, not ${quote(options?.k)}.`);
}

/** Puts clusters into the keys of a graph, each once. */
export class ClusterDescriber {
  readonly #keyed: KeyedGraph;
  readonly #described = new WeakMap<Cluster, KeyedCluster>();

  constructor(keyed: KeyedGraph) {
    this.#keyed = keyed;
  }

  /** The caller's hooks. Each cluster is described as it forms, so `describe` never has far to descend. */
  hooks({ cycleFinder, onMerge }: ClusterOptions): MergeHooks {
    for (const [name, hook] of Object.entries({ cycleFinder, onMerge })) {
      if (hook === undefined || typeof hook === "function") continue;
      throw new InputError("bad-option", `${name} must be a function, not ${quote(hook)}.`);
    }
    return {
      cycleFinder,
      onMerge: (merge) => {
        const cluster = this.describe(merge.cluster);
        onMerge?.({ ...merge, cluster });
      },
    };
  }

  describe(cluster: Cluster): KeyedCluster {
    const { nodeKeys, edgeKeys } = this.#keyed;
    const { links, ...rest } = cluster;
    const described = this.#described.get(cluster) ?? {
      ...rest,
      terminals: cluster.terminals.map((node) => nodeKeys[node]),
      edges: cluster.edges.map((edge) => edgeKeys[edge]),
      children: cluster.children.map((child) => this.describe(child)),
      cycle: links.flat().map((edge) => edgeKeys[edge]),
    };
    this.#described.set(cluster, described);
    return described;
  }
}
