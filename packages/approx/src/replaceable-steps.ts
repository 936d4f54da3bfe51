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

/** Replacements for steps of `paper` or `approx`. */
export interface ApproxSteps {
  /** What answers call the variant. Default: `"paper-variant"` or `"approx-variant"`. */
  readonly name?: string;
  /** Default: LP-dens and its rounding. */
  readonly denseSubgraph?: DenseSubgraphFinder;
  /** What the pruner calls for Theorem 1.3. Default: ear improvement. */
  readonly cycleFinder?: CycleFinder;
  /** Default: MergeClusters and Lemma 4.6. */
  readonly pruner?: Pruner;
}
