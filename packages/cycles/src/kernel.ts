export type { Cycle, CycleFinder } from "./cycle.js";
export { findCycle } from "./find-cycle.js";
