export { terminalsOf, type WeightedPart, weightedPart } from "./blocks.js";
export type { Cycle, CycleFinder } from "./cycle.js";
export { findCycle, findCycleByEarrings, findCycleByEars } from "./find-cycle.js";
export { describeCycle } from "./keyed.js";
