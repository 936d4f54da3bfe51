import { type MessagePort, parentPort, workerData } from "node:worker_threads";
import { type Instance, Tracker } from "@biconnect/graph/kernel";
import { searchAlgorithm } from "@biconnect/search/kernel";
import { boundAndSearch } from "../portfolio/guided-search.js";
import { type Job, runJobs } from "../portfolio/scheduler.js";
import { SupportSearch } from "../portfolio/support-search.js";
import { type News, relay } from "./relay.js";

/** What a worker starts with. */
export interface Assignment {
  readonly instance: Instance;
  readonly seed: number;
  readonly edges: Int32Array | undefined;
  readonly bound: number;
  readonly takesBound: boolean;
}

const { instance, seed, edges, bound, takesBound }: Assignment = workerData;
const tracker = new Tracker(instance, { seed });
if (edges) tracker.offer(edges);
tracker.proveBound(bound);
const close = relay(tracker, parentPort as MessagePort);
const search: Job = { share: () => 1, perform: async (run) => searchAlgorithm.solve(instance, run) };
const guided: Job = { share: () => 1, perform: (run) => boundAndSearch(instance, run) };
const support = new SupportSearch(instance, () => 2);
const listen = (news: News): void => {
  support.edges = news.support ?? support.edges;
};
parentPort?.on("message", listen);
await runJobs(tracker, [search, ...(takesBound ? [guided] : []), support]);
parentPort?.off("message", listen);
close();
