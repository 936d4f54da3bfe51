export { pruneToQuota } from "./cheapest-candidate.js";
export type { Cluster } from "./cluster.js";
export type { Merge, MergeHooks } from "./merge-clusters.js";
export type { PruneContext, PruneProblem, Pruner } from "./pruner.js";
export { pruneAsPublished, pruneFactor } from "./theorem-2-3.js";
