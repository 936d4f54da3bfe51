export { searchAlgorithm } from "./algorithm.js";
export { AnnealingSearch, type Neighbourhood } from "./driver/annealing-search.js";
export { cool, type Moves } from "./driver/cooling.js";
export { RegionScheduler, type Regions, type Searcher } from "./driver/region-scheduler.js";
export { type Candidate, Scoring, type Totals } from "./driver/scoring.js";
export { WeightPricing } from "./driver/weight-pricing.js";
export { drive, type Steps, WorkCounter } from "./driver/work-counter.js";
export { findCorridors } from "./plain/corridors.js";
