import type { Instance, SubInstance } from "@biconnect/graph/kernel";
import type { RunControl } from "@biconnect/lp/kernel";
import type { Heuristics } from "./heuristic-hooks.js";

/** A quota problem that arises on the way, with the means to report on it in its own edge numbers. */
export interface Task {
  readonly instance: Instance;
  readonly quota: number;
  readonly heuristics: Heuristics;
  readonly control: RunControl;
  /** The cost of the best answer so far, which is Infinity before the first. */
  costToBeat(): number;
  offer(edges: ArrayLike<number>): void;
  /** States that no answer to `instance` costs less than `bound`. */
  proveBound(bound: number): void;
  note(text: string): void;
}

/** The same task on a part of its graph. A bound on the part says nothing of the whole, so the caller gets it. */
export function subtask(
  task: Task,
  part: Pick<SubInstance, "instance" | "edges">,
  proveBound: Task["proveBound"],
): Task {
  const offer = (edges: ArrayLike<number>): void =>
    task.offer([...new Set(Array.from(edges, (edge) => part.edges[edge]))]);
  return { ...task, instance: part.instance, offer, proveBound };
}
