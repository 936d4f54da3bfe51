export { type Cut, MaxFlow } from "./flow-network.js";
export { DisjointPaths, type PathSet } from "./successive-paths.js";
export { type PairTree, pairsFromSource } from "./suurballe-tarjan.js";
