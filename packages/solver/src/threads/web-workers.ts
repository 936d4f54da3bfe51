import { InputError } from "@biconnect/graph";
import { quote, refuseUnknownOptions } from "@biconnect/graph/kernel";
import { startOwnThread } from "#threads";
import type { News, StartThread } from "./thread.js";

/** What the solver needs of a Web Worker. */
export interface WebWorker {
  postMessage(message: unknown): void;
  addEventListener(type: "message", listener: (event: { data: unknown }) => void): void;
  addEventListener(type: "error", listener: (event: { message?: string; preventDefault(): void }) => void): void;
  terminate(): void;
}

/** How the solver gets further threads in a browser. */
export interface WorkerOptions {
  /** Starts a Web Worker whose script calls `runWorker`. Default: worker threads in Node, and none elsewhere. */
  readonly create?: () => WebWorker;
}

let createWorker: WorkerOptions["create"];

/** Says how to start a worker. A browser needs that to use more than one thread. */
export function configureWorkers(options: WorkerOptions): void {
  refuseUnknownOptions("configureWorkers", options, ["create"]);
  if (options.create !== undefined && typeof options.create !== "function") {
    throw new InputError("bad-option", `create must be a function, not ${quote(options.create)}.`);
  }
  createWorker = options.create;
}

/** How a worker is started at present, if one can be. */
export function threadStarter(): StartThread | undefined {
  const create = createWorker;
  if (!create) return startOwnThread;
  return (onNews, onLoss) => {
    const worker = create();
    worker.addEventListener("message", ({ data }) => onNews(data as News));
    worker.addEventListener("error", (event) => {
      // The error would otherwise go on to this thread, as if it had been thrown here.
      event.preventDefault();
      onLoss(event.message ?? "its script could not be loaded");
    });
    return { post: (news) => worker.postMessage(news), end: () => worker.terminate() };
  };
}
