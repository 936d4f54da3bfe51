export { combinatorialBound, quickBound } from "./bounds/index.js";
export { type Columns, dualBound, type Row } from "./dual-bound.js";
export { HighsFailure } from "./highs.js";
export { type Column, LinearProgram, type LpLimits, type LpSolution, type LpStatus } from "./linear-program.js";
export {
  bestCycle,
  type DenseSubgraph,
  type DensityProblem,
  findDenseSubgraph,
  type Pace,
  roundIteratively,
} from "./paper/kernel.js";
export { type Cut, Separator, type Split } from "./separator.js";
