import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import { createRandom, type Instance, type Tracker } from "@biconnect/graph/kernel";
import { type News, relay } from "./relay.js";
import type { Assignment } from "./worker.js";
import type { WorkerPlan, WorkerPool } from "./worker-pool.js";

/** The number of cores that this process may use. */
export function availableThreads(): number {
  return availableParallelism();
}

/**
 * Starts up to `wanted` workers after a delay, unless the run has stopped by then. Each has its own seed.
 * More workers than spare cores would only take time from the main thread, which has to notice a limit or Ctrl-C.
 */
export function startWorkers(instance: Instance, tracker: Tracker, wanted: number, plan: WorkerPlan): WorkerPool {
  const size = Math.min(wanted, Math.max(1, availableThreads() - 1));
  const relays = new Map<Worker, () => void>();
  const random = createRandom(tracker.seed);
  const release = (worker: Worker): void => {
    relays.get(worker)?.();
    relays.delete(worker);
  };
  const reportLoss = (reason: string): void => tracker.note(`A worker thread was lost (${reason}). The rest went on.`);
  const start = (takesBound: boolean): void => {
    const seed = Math.floor(random() * 2 ** 32);
    const workerData: Assignment = { instance, seed, edges: tracker.best?.edges, bound: tracker.bound, takesBound };
    // Flags of the caller's process, such as --input-type, can keep a worker from starting.
    const worker = new Worker(new URL("./worker.js", import.meta.url), { workerData, execArgv: [] });
    relays.set(worker, relay(tracker, worker));
    worker.on("error", (error: Error) => {
      if (relays.has(worker)) reportLoss(error.message);
      release(worker);
    });
    worker.on("exit", (code) => {
      if (relays.has(worker) && code !== 0) reportLoss(`exit code ${code}`);
      release(worker);
    });
    worker.unref();
  };
  // Workers start one at a time, since each start copies the instance and holds up the main thread.
  const startNext = (left: number): void => {
    if (left === 0 || tracker.stopped) return;
    try {
      start(plan.takesBound && left === size);
      timer = setTimeout(startNext, 0, left - 1);
    } catch (error) {
      reportLoss((error as Error).message);
    }
  };
  let timer = setTimeout(startNext, plan.delay, size);
  return {
    get busy(): boolean {
      return relays.size === size && size > 0;
    },
    suggest(support: number[]): void {
      [...relays.keys()].at(-1)?.postMessage({ bound: tracker.bound, support } satisfies News);
    },
    close(): void {
      clearTimeout(timer);
      for (const worker of relays.keys()) {
        release(worker);
        void worker.terminate();
      }
    },
  };
}
