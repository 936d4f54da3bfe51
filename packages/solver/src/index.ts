export {
  type ApproxSteps,
  type CycleFinder,
  createApprox,
  createPaper,
  type DenseSubgraphFinder,
  type DenseSubgraphProblem,
  minimumDensityNontrivialCycle,
  type NontrivialCycle,
  type NontrivialCycleOptions,
  type Pruner,
  paper,
} from "@biconnect/approx";
export {
  type Answer,
  type AnswerEdge,
  type AnswerSite,
  type Audit,
  type AuditOptions,
  type AuditSite,
  audit,
  type Connectivity,
  type Frontier,
  InputError,
  type InputErrorCode,
  type Limits,
  type NearMiss,
  type Obstacle,
  type Path,
  type ProblemOptions,
  type Progress,
  type Revision,
  type RuleOptions,
  type RuleSettings,
  type Verdict,
  verify,
  type WeakPoint,
} from "@biconnect/graph";
export type {
  Algorithm,
  CompactGraph,
  DesignRule,
  Instance,
  Network,
  Objective,
  Rules,
  Run,
} from "@biconnect/graph/kernel";
export { configureHighs, type HighsOptions } from "@biconnect/lp";
export type { AlgorithmName, MethodOptions, SolveOptions } from "./api/options.js";
export { solve } from "./api/solve.js";
export { type BestCycle, bestCycle } from "./cycle/best-cycle.js";
export { type Inspection, type InspectOptions, inspect } from "./explain/inspect.js";
export { routes } from "./explain/routes.js";
export { frontier } from "./frontier/frontier.js";
export type { FrontierOptions } from "./frontier/options.js";
export type { RangeOptions } from "./frontier/range.js";
export { revise } from "./revise/revise.js";
export type { EarlierPlan } from "./revise/surcharge.js";
export { runWorker, type WorkerScope } from "./threads/run-worker.js";
export { configureWorkers, type WebWorker, type WorkerOptions } from "./threads/web-workers.js";
