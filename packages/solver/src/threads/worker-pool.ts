/** When workers start, and what they do besides search. */
export interface WorkerPlan {
  /** In milliseconds. */
  readonly delay: number;
  /** Whether the first worker also runs the combinatorial bound. */
  readonly takesBound: boolean;
}

/** Worker threads that search beside the main thread, and share its best network and bound. */
export interface WorkerPool {
  /** Whether the workers have started, and all are still searching. */
  readonly busy: boolean;
  /** Has the last worker search the edges that the linear program uses. */
  suggest(edges: number[]): void;
  /** Ends every worker. */
  close(): void;
}
