export {
  type CycleOptions,
  type DensityOptions,
  type KeyedCycle,
  lowDensityCycle,
  minimalSubgraph,
  minimumDensityCycle,
} from "./keyed.js";
