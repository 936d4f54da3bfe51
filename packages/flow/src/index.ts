export {
  type DisjointPathsOptions,
  disjointPairs,
  disjointPaths,
  disjointPathsToSet,
  type PairOptions,
  type Pairs,
  type Routes,
} from "./disjoint-paths.js";
export { type CapacityOptions, type Flow, type MinCut, maxFlow } from "./max-flow.js";
