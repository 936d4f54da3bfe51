export { type Cycle, findCycle } from "@biconnect/cycles/kernel";
export { DisjointPaths } from "@biconnect/flow/kernel";
export {
  checkNetwork,
  createRandom,
  decompose,
  dijkstra,
  otherEnd,
  treePath,
  viableRegions,
} from "@biconnect/graph/kernel";
export { findDenseSubgraph } from "@biconnect/lp/kernel";
export { pruneToQuota } from "@biconnect/prune/kernel";
