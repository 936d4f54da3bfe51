export type { Pruner } from "./pruner.js";
