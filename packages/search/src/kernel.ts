export { searchAlgorithm } from "./algorithm.js";
