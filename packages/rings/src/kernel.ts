export { boundCable } from "./bounds/cable-bound.js";
export { findReaches, type Reach, radialBound } from "./bounds/reaches.js";
export { MOST_SITES_TO_PROVE } from "./exact/catalogue.js";
export { proveByRings } from "./exact/ring-tree.js";
export type { ProofRun } from "./model/proof-run.js";
export { type RingNetwork, RingTracker } from "./model/ring-tracker.js";
export { createRingSearch } from "./search/ring-search.js";
export { shortenCable } from "./search/shorten-cable.js";
