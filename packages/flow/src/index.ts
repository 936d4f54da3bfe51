export {
  type DisjointPathsOptions,
  disjointPairs,
  disjointPaths,
  disjointPathsToSet,
  type PairOptions,
  type Pairs,
  type Routes,
} from "./disjoint-paths.js";
