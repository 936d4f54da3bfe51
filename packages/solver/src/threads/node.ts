import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import type { StartThread } from "./thread.js";

/** The number of cores that this process may use. */
export function availableCores(): number {
  return availableParallelism();
}

/** Starts one of Node's worker threads. */
export const startOwnThread: StartThread | undefined = (onNews, onLoss) => {
  // Flags of the caller's process, such as --input-type, can keep a worker from starting.
  const worker = new Worker(new URL("./worker.js", import.meta.url), { execArgv: [] });
  worker.on("message", onNews);
  worker.on("error", (error: Error) => onLoss(error.message));
  worker.on("exit", (code) => onLoss(`exit code ${code}`));
  worker.unref();
  return { post: (news) => worker.postMessage(news), end: () => void worker.terminate() };
};
