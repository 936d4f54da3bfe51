export type { Cycle, CycleFinder } from "./cycle.js";
