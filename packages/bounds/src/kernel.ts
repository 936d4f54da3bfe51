export { type BoundOptions, combinatorialBound, createBound } from "./combinatorial-bound.js";
export { type DirectedCut, directedCuts, usefulEdges } from "./directed/exact-aids.js";
export { quickBound } from "./quick-bound.js";
export { findSpurEdges } from "./relax-rules.js";
