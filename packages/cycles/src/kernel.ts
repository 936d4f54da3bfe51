export { terminalsOf, type WeightedPart, weightedPart } from "./blocks.js";
export { type Cycle, type CycleFinder, isNontrivial, liftCycle } from "./cycle.js";
export { findCycle, findCycleByEarrings, findCycleByEars } from "./find-cycle.js";
export { describeCycle } from "./keyed.js";
export { findMinimumDensityCycle } from "./minimum-density.js";
