export { configureHighs, type HighsOptions } from "./highs.js";
