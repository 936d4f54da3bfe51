import type { Instance, SubInstance } from "@biconnect/graph/kernel";
import type { RunControl, roundIteratively } from "@biconnect/lp/kernel";
import type { Pruner } from "@biconnect/prune/kernel";
import type { RemainingProblem } from "./remaining-problem.js";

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

/**
 * Every place where `approx` may differ from the published algorithm. heuristics/index.ts sets them for `approx`, and
 * paper-steps.ts only those that put a caller's steps into `paper`.
 */
export interface Heuristics {
  /** Whether to offer all usable edges before anything else, so that their cost limits the first guesses. */
  readonly startsWithAllEdges?: boolean;
  /** Improves each network on its way out. */
  readonly beforeOffer?: (instance: Instance, edges: ArrayLike<number>, control: RunControl) => ArrayLike<number>;
  /** Takes the place of guessing every edge in turn, when there is no root. */
  readonly solveUnrooted?: (task: Task) => Promise<void>;
  /** Makes a network on the nearest terminals that meet the quota, before OPT is guessed. */
  readonly firstNetwork?: (task: Task, nearest: readonly number[]) => Promise<number[]>;
  /** Gives each edge the least guess of OPT that keeps it. `pairCost` has each node's two paths to the root. */
  readonly guessToKeepEdge?: (instance: Instance, pairCost: Float64Array) => Float64Array;
  /** Takes the place of running the main loop once and offering its network. */
  readonly solveForGuess?: (task: Task) => Promise<void>;
  /** Whether the edges that the main loop has bought cost nothing in its later rounds. */
  readonly boughtAreFree?: boolean;
  /** Takes the place of Lemma 2.1 as published. */
  readonly denseSubgraph?: (task: Task, rest: RemainingProblem) => Promise<ArrayLike<number>>;
  /** Sees the network that the main loop would end with if it did not prune. */
  readonly onOvershoot?: (edges: number[]) => Promise<void>;
  /** Takes the place of Theorem 2.3 as published. */
  readonly pruner?: Pruner;
  /** What a note calls `pruner` if its result is of no use. Only a pruner of the caller's has a name. */
  readonly prunerName?: string;
  /** Whether a replaced step whose result is of no use ends the run. Otherwise a note names it and the run goes on. */
  readonly failsWithItsSteps?: boolean;
  /** Takes the place of iterative rounding as published, where nodes are connected outside Lemma 2.1. */
  readonly round?: typeof roundIteratively;
}
