// The script of a worker thread in Node.
import { parentPort } from "node:worker_threads";
import { runWorker, type WorkerScope } from "./run-worker.js";

runWorker(parentPort as unknown as WorkerScope);
