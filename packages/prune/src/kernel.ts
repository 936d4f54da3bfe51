export type { PruneContext, PruneProblem, Pruner } from "./pruner.js";
export { pruneFactor, pruneToQuota } from "./theorem-2-3.js";
