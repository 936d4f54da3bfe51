export {
  type DenseSubgraphOptions,
  denseSubgraph,
  iterativeRounding,
  type KeyedSubgraph,
  type RoundingOptions,
} from "./keyed.js";
