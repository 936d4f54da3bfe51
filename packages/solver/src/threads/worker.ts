import { type MessagePort, parentPort, workerData } from "node:worker_threads";
import { type Instance, Tracker } from "@biconnect/graph/kernel";
import { searchAlgorithm } from "@biconnect/search/kernel";
import { relay } from "./relay.js";

/** What a worker starts with. */
export interface Assignment {
  readonly instance: Instance;
  readonly seed: number;
  readonly edges: Int32Array | undefined;
  readonly bound: number;
}

const { instance, seed, edges, bound }: Assignment = workerData;
const tracker = new Tracker(instance, { seed });
if (edges) tracker.offer(edges);
tracker.proveBound(bound);
const close = relay(tracker, parentPort as MessagePort);
await searchAlgorithm.solve(instance, tracker);
close();
