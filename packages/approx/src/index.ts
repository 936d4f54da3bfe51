export type { CycleFinder } from "@biconnect/cycles/kernel";
export type { DenseSubgraphProblem } from "@biconnect/lp/kernel";
export type { Pruner } from "@biconnect/prune/kernel";
export { createApprox, createPaper, paper } from "./algorithms.js";
export {
  minimumDensityNontrivialCycle,
  type NontrivialCycle,
  type NontrivialCycleOptions,
} from "./nontrivial-cycle.js";
export type { ApproxSteps, DenseSubgraphFinder } from "./replaceable-steps.js";
