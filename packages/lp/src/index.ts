export { configureHighs, type HighsOptions } from "./highs.js";
export {
  type DenseSubgraphOptions,
  denseSubgraph,
  iterativeRounding,
  type KeyedSubgraph,
  type RoundingOptions,
} from "./paper/keyed.js";
