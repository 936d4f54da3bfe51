import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import { createRandom, type Instance, type Tracker } from "@biconnect/graph/kernel";
import type { Crew } from "./crew.js";
import { relay } from "./relay.js";
import type { Assignment } from "./worker.js";

/** The number of cores that this process may use. */
export function availableThreads(): number {
  return availableParallelism();
}

/** Starts `size` workers after `delay` milliseconds, unless the run has stopped by then. Each has its own seed. */
export function hireCrew(instance: Instance, tracker: Tracker, size: number, delay: number): Crew {
  const relays = new Map<Worker, () => void>();
  const random = createRandom(tracker.seed);
  const release = (worker: Worker): void => {
    relays.get(worker)?.();
    relays.delete(worker);
  };
  const reportLoss = (reason: string): void => tracker.note(`A worker thread was lost (${reason}). The rest went on.`);
  const start = (): void => {
    const seed = Math.floor(random() * 2 ** 32);
    const workerData: Assignment = { instance, seed, edges: tracker.best?.edges, bound: tracker.bound };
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
  const timer = setTimeout(() => {
    try {
      while (relays.size < size && !tracker.stopped) start();
    } catch (error) {
      reportLoss((error as Error).message);
    }
  }, delay).unref();
  return {
    get busy(): boolean {
      return relays.size === size && size > 0;
    },
    dismiss(): void {
      clearTimeout(timer);
      for (const worker of relays.keys()) {
        release(worker);
        void worker.terminate();
      }
    },
  };
}
