import type { DesignRule, Instance } from "../problem/instance.js";
import type { Network } from "../verify/check.js";

/** What an algorithm reports to and takes its limits from. Other algorithms may share the answer and the bound. */
export interface Run {
  readonly seed: number;
  /** The best verified network so far, whoever found it. */
  readonly best: Network | undefined;
  /** The highest proved lower bound on the score. Infinity says that there is no answer. */
  readonly bound: number;
  /** True once the algorithm should return: a limit has passed, the caller gave up, or the gap has closed. */
  readonly stopped: boolean;
  /** Verifies a set of edges, and keeps it if it is valid and the best so far. True if it was kept. */
  offer(edges: ArrayLike<number>): boolean;
  /** States that no answer has a score below `bound`. */
  proveBound(bound: number): void;
  /** States that the best answer costs at most `factor` times the optimum. */
  proveGuarantee(factor: number): void;
  /** Adds a sentence to the answer's notes. */
  note(text: string): void;
  /** Counts work, in units of about one arc scanned (10 ns), and returns `stopped`. Cheap enough for inner loops. */
  spend(work: number): boolean;
  /** Lets signals and other algorithms on this thread have a turn. Await it at least every 100 ms. */
  pause(): Promise<void>;
}

/** A way to solve instances. It reports through `run` as it goes, and returns when it is done or `run.stopped`. */
export interface Algorithm {
  readonly name: string;
  /** The design rules that it supports. It is refused a problem that has any other. Default: none. */
  readonly rules?: readonly DesignRule[];
  /**
   * Whether `solve` may reduce the graph beforehand, start from a given network, and drop spare edges afterwards.
   * With false the answer is the algorithm's own, as that of the published one is. Default: true.
   */
  readonly assisted?: boolean;
  /** Why the algorithm cannot serve `instance`, as a sentence; undefined when it can. */
  refuses?(instance: Instance): string | undefined;
  solve(instance: Instance, run: Run): void | Promise<void>;
}
