export { type PairTree, pairsFromSource } from "@biconnect/graph/kernel";
export { type Cut, MaxFlow } from "./flow-network.js";
export { SinkFlow } from "./sink-flow.js";
export { DisjointPaths, type PathSet } from "./successive-paths.js";
