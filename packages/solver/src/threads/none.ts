import type { Instance, Tracker } from "@biconnect/graph/kernel";
import type { WorkerPlan, WorkerPool } from "./worker-pool.js";

/** Outside Node there is only the calling thread. */
export function availableThreads(): number {
  return 1;
}

/** A pool with no workers. */
export function startWorkers(_instance: Instance, _tracker: Tracker, _wanted: number, _plan: WorkerPlan): WorkerPool {
  return { busy: false, suggest(): void {}, close(): void {} };
}
