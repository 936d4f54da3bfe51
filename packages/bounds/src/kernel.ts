export { AnyPairBound } from "./any-pair/any-pair-bound.js";
export { type BoundOptions, combinatorialBound, createBound } from "./combinatorial-bound.js";
export { usefulEdges } from "./directed/edge-removal.js";
export { quickBound } from "./quick-bound.js";
export { withoutSpareEdges } from "./reductions/spare-edges.js";
export { findSpurEdges } from "./relax-rules.js";
