export { createExact, exactAlgorithm, exactFits } from "./algorithm.js";
export { CutPool } from "./cut-pool.js";
