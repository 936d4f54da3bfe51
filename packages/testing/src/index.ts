export type { AmountOptions, CostStyle, WeightStyle } from "./amounts.js";
export { bruteForceOptimum, leastDensityCycle, type MeasuredCycle, simpleCycles } from "./brute-force.js";
export { type BestRings, bruteForceRings } from "./brute-force-rings.js";
export { problemsOnMapsWithCable, problemsWithCable } from "./cable-problems.js";
export { type GraphCase, graphCase, type ProblemCase, problemCase } from "./cases.js";
export { type AlgorithmSuiteOptions, algorithmConformance } from "./conformance/algorithm.js";
export { cycleFinderConformance, type FoundCycle } from "./conformance/cycle-finder.js";
export {
  type DenseSubgraphProblem,
  denseSubgraphConformance,
  type EdgeStep,
  type PruneProblem,
  prunerConformance,
  type RootedProblem,
} from "./conformance/rooted-steps.js";
export type { Check, SuiteOptions } from "./conformance/suite.js";
export { biconnectedGraphs, type GraphOptions, multigraphs } from "./graphs.js";
export { problemsOnMaps } from "./map-problems.js";
export { graphFrom } from "./notation.js";
export { type ProblemsOptions, problems } from "./problems.js";
export { problemsWithRules, type RuleProblemsOptions } from "./rule-problems.js";
export { runs } from "./runs.js";
export { isSurvivable } from "./survivable.js";
export { isValidNetwork, servedNodes } from "./validity.js";
