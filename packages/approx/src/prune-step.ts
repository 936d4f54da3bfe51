import { pruneAsPublished } from "@biconnect/prune/kernel";
import { toVertexProblem } from "./corollary-1-2.js";
import type { RemainingProblem } from "./remaining-problem.js";
import { usablePart } from "./step-results.js";
import type { Task } from "./task.js";

/** Cuts a block down to the missing weight by Theorem 2.3. The whole block is kept if the pruner fails. */
export async function pruneBlock(task: Task, rest: RemainingProblem, block: number[]): Promise<ArrayLike<number>> {
  const { control } = task;
  const { pruner = pruneAsPublished, prunerName } = task.heuristics;
  const { problem, restore } = toVertexProblem(rest, block);
  const pruned = await pruner(
    { ...problem, k: rest.missing },
    { spend: (work) => control.spend(work), pause: () => control.pause() },
  );
  return usablePart(task, rest, restore(pruned), prunerName) ?? block;
}
