import type { ProofRun, RingTracker } from "@biconnect/rings/kernel";
import { drive, type Steps } from "@biconnect/search/kernel";

/**
 * The run of a proof that shares its thread with the search over rings. The search takes its turns in the proof's
 * pauses.
 */
export class Company implements ProofRun {
  /** The work that the search gets for each unit that the proof does. */
  share = 1;
  readonly #tracker: RingTracker;
  readonly #search: Steps;
  #owed = 0;

  constructor(tracker: RingTracker, search: Steps) {
    this.#tracker = tracker;
    this.#search = search;
  }

  get stopped(): boolean {
    return this.#tracker.stopped;
  }

  spend(work: number): boolean {
    this.#owed += this.share * work;
    return this.#tracker.spend(work);
  }

  async pause(): Promise<void> {
    const tracker = this.#tracker;
    await tracker.pause();
    while (this.#owed > 0 && !tracker.stopped) {
      const { work } = tracker;
      if (this.#search.next().done) return;
      this.#owed -= tracker.work - work;
      await tracker.pause();
    }
  }

  /** This run for a proof that is stopped once it has done `limit` work. */
  limitedTo(limit: number): ProofRun {
    let spent = 0;
    const isOver = (): boolean => spent >= limit || this.stopped;
    return {
      get stopped(): boolean {
        return isOver();
      },
      spend: (work) => {
        spent += work;
        return this.spend(work) || isOver();
      },
      pause: () => this.pause(),
    };
  }

  /** Lets the search run alone for about this much work. */
  searchFor(work: number): Promise<void> {
    this.#owed = work;
    return this.pause();
  }

  /** Lets the search run alone until it ends or the run stops, and then has it hand over what it still holds. */
  async finish(): Promise<void> {
    await drive(this.#search, this.#tracker);
    this.#search.return();
  }
}
