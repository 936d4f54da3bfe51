import type { Instance } from "@biconnect/graph/kernel";
import { searchAlgorithm } from "@biconnect/search/kernel";
import { searchWithin } from "./isolated-search.js";
import { type Job, type JobRun, runBuiltIn } from "./scheduler.js";

/** A search gets this much work for each edge, or this share of the work of all earlier ones if that is more. */
const WORK_PER_EDGE = 5000;
const GROWTH = 0.05;

/**
 * Searches the edges that a linear program has last used, together with those of the best network. They are few, and
 * a very good network is usually among them. It must be the last of the jobs, so that it ends when the others have.
 */
export class SupportSearch implements Job {
  /** The edges to search next. */
  edges: number[] | undefined;
  readonly #instance: Instance;
  readonly #claim: () => number;

  /** `claim` is its share of the thread while it has edges to search. */
  constructor(instance: Instance, claim: () => number) {
    this.#instance = instance;
    this.#claim = claim;
  }

  share(): number {
    return this.edges ? this.#claim() : 0;
  }

  async perform(run: JobRun): Promise<void> {
    for (let round = 0; this.edges && !run.stopped; round++) {
      const { edges } = this;
      const union = [...new Set([...edges, ...(run.best?.edges ?? [])])].sort((a, b) => a - b);
      const work = Math.max(WORK_PER_EDGE * union.length, GROWTH * run.work);
      // A fresh start can move to other sites, and a start from the best network settles the details.
      const start = round % 2 === 1 ? run.best?.edges : undefined;
      const solve = (): Promise<void> => searchWithin(this.#instance, union, run, work, start);
      await runBuiltIn({ ...searchAlgorithm, solve }, this.#instance, run);
      if (this.edges === edges) this.edges = undefined;
      await run.pause();
    }
  }
}
