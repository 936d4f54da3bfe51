export { bestCycle } from "./best-cycle.js";
export type { Pace } from "./cut-program.js";
export { roundIteratively } from "./iterative-rounding.js";
export { type DenseSubgraph, findDenseSubgraph } from "./lemma-2-1.js";
export type { DensityProblem } from "./lp-dens.js";
