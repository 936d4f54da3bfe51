export { type Pruned, type PruneOptions, prune } from "./keyed.js";
export { type ClusterOptions, type KeyedCluster, type MergeOptions, mergeClusters } from "./keyed-clusters.js";
export type { Merge } from "./merge-clusters.js";
