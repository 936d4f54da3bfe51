import { Tracker } from "@biconnect/graph/kernel";
import { searchAlgorithm } from "@biconnect/search/kernel";
import { boundAndSearch } from "../portfolio/guided-search.js";
import { type Job, runJobs } from "../portfolio/scheduler.js";
import { SupportSearch } from "../portfolio/support-search.js";
import { ProofHelp } from "./proof-help.js";
import { Relay } from "./relay.js";
import type { Assignment, News } from "./thread.js";

/** A loan may hold up the main thread, so it has this share of a worker against 1 for search. */
const PROOF_SHARE = 20;

/** What the solver needs of a worker's global scope. */
export interface WorkerScope {
  postMessage(message: unknown): void;
  addEventListener(type: "message", listener: (event: { data: unknown }) => void): void;
}

/** Makes this worker one of the solver's threads. The script of a worker from `configureWorkers` must call it. */
export function runWorker(scope: WorkerScope = globalThis): void {
  let receive: ((news: News) => void) | undefined;
  scope.addEventListener("message", ({ data }) => {
    const news = data as News;
    if (news.assignment) receive = begin(news.assignment, (reply) => scope.postMessage(reply));
    receive?.(news);
  });
}

/** Starts a worker's jobs, and returns the function that takes its messages. */
function begin({ instance, seed, takesBound }: Assignment, post: (news: News) => void): (news: News) => void {
  const tracker = new Tracker(instance, { seed });
  const relay = new Relay(tracker, post);
  const search: Job = { share: () => 1, perform: async (run) => searchAlgorithm.solve(instance, run) };
  const guided: Job = { share: () => 1, perform: (run) => boundAndSearch(instance, run) };
  const support = new SupportSearch(instance, () => 2);
  const suggest = (edges: number[]): void => {
    support.edges = edges;
  };
  const help = new ProofHelp(PROOF_SHARE, suggest, (repayment) => relay.send({ repayment }));
  // The pause lets the network that came with the assignment be taken first.
  tracker
    .pause()
    .then(() => runJobs(tracker, [search, ...(takesBound ? [guided] : []), help, support]))
    .then(
      () => relay.send(),
      (error) => relay.send({ failure: String(error) }),
    )
    .finally(() => relay.close());
  return (news) => {
    relay.receive(news);
    if (news.support) suggest(news.support);
    help.notify(news.loan);
  };
}
