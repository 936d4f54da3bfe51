import type { CycleFinder } from "@biconnect/cycles/kernel";
import type { DenseSubgraph, DenseSubgraphProblem, RunControl } from "@biconnect/lp/kernel";
import type { Pruner } from "@biconnect/prune/kernel";

/**
 * Solves dens-2VC approximately (Lemma 2.1). Edges that are not 2-connected to the root are ignored. It changes no
 * argument, and returns soon after `control.stopped`.
 */
export type DenseSubgraphFinder = (
  problem: DenseSubgraphProblem,
  control: RunControl,
) => DenseSubgraph["edges"] | Promise<DenseSubgraph["edges"]>;

/** Replacements for steps of `approx`. */
export interface ApproxSteps {
  /** Default: LP-dens and its rounding. */
  readonly denseSubgraph?: DenseSubgraphFinder;
  /** What the pruner calls for Theorem 1.3. Default: ear improvement, falling back on earrings. */
  readonly cycleFinder?: CycleFinder;
  /** Default: MergeClusters and Lemma 4.6. */
  readonly pruner?: Pruner;
}
