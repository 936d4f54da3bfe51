export { createExact, exactAlgorithm, exactFits } from "./algorithm.js";
export { CutPool } from "./cuts/pool.js";
