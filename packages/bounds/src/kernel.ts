export { type BoundOptions, combinatorialBound, createBound } from "./combinatorial-bound.js";
export { quickBound } from "./quick-bound.js";
export { findSpurEdges } from "./relax-rules.js";
export { usefulEdges } from "./useful-edges.js";
