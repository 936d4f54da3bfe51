export { guaranteeFactor } from "./guarantee.js";
export { degree, findChains } from "./heuristics/chains.js";
export { trim } from "./heuristics/trim.js";
