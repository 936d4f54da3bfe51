export {
  type ApproxSteps,
  type CycleFinder,
  createApprox,
  type DenseSubgraphFinder,
  type DenseSubgraphProblem,
  minimumDensityNontrivialCycle,
  type NontrivialCycle,
  type NontrivialCycleOptions,
  type Pruner,
} from "@biconnect/approx";
export {
  type Answer,
  type AnswerEdge,
  type Connectivity,
  type Frontier,
  InputError,
  type InputErrorCode,
  type Limits,
  type Obstacle,
  type Path,
  type ProblemOptions,
  type Progress,
  type Verdict,
  verify,
} from "@biconnect/graph";
export type { Algorithm, CompactGraph, Instance, Network, Objective, Run } from "@biconnect/graph/kernel";
export { configureHighs, type HighsOptions } from "@biconnect/lp";
export { type FrontierOptions, frontier } from "./frontier.js";
export { type Inspection, type InspectOptions, inspect } from "./inspect.js";
export type { AlgorithmName, MethodOptions, SolveOptions } from "./options.js";
export type { RangeOptions } from "./quotas.js";
export { routes } from "./routes.js";
export { solve } from "./solve.js";
