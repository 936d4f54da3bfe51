export { type ClusterOptions, type KeyedCluster, type MergeOptions, mergeClusters } from "./keyed-clusters.js";
export type { Merge } from "./merge-clusters.js";
export { type Pruned, type PruneOptions, prune } from "./prune.js";
