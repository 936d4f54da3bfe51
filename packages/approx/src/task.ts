import { checkNetwork, type Instance, type Network, type SubInstance, subgraph } from "@biconnect/graph/kernel";
import type { Pace } from "@biconnect/lp/kernel";
import { trim } from "./heuristics/trim.js";
import type { ApproxSteps } from "./steps.js";

/** A quota problem that arises on the way, with the means to report on it in its own edge numbers. */
export interface Task {
  readonly instance: Instance;
  readonly quota: number;
  readonly steps: ApproxSteps;
  readonly pace: Pace;
  /** The cost of the best answer so far; Infinity before the first. */
  costToBeat(): number;
  offer(edges: ArrayLike<number>): void;
  /** States that no answer to `instance` costs less than `bound`. */
  proveBound(bound: number): void;
  note(text: string): void;
}

/** Trimming cannot be interrupted, and takes about a tenth of a second on a network of this many ears. */
const MOST_EARS_TO_TRIM = 2000;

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

/** `edges` without spare edges and terminals; undefined if they are no answer. */
export function trimmed(instance: Instance, edges: ArrayLike<number>, pace: Pace): Network | undefined {
  const { network, faults } = checkNetwork(instance, edges);
  if (faults.length > 0) return undefined;
  const ears = edges.length - subgraph(instance.graph, edges).nodes.length + 1;
  if (ears > MOST_EARS_TO_TRIM) return network;
  pace.spend(100 * edges.length + 3000 * ears);
  return trim(instance, network);
}
