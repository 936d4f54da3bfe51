export { combinatorialBound } from "./combinatorial-bound.js";
export { quickBound } from "./quick-bound.js";
