import type { Network, Tracker } from "@biconnect/graph/kernel";
import type { News } from "./thread.js";

const MILLISECONDS_BETWEEN_MESSAGES = 20;

/** Keeps a tracker and one on another thread up to date with each other. Each verifies the networks that it gets. */
export class Relay {
  readonly #tracker: Tracker;
  readonly #post: (news: News) => void;
  readonly #timer = setInterval(() => this.send(), MILLISECONDS_BETWEEN_MESSAGES);
  /** What the other thread is known to have. */
  #best: Network | undefined;
  #bound = -Infinity;

  constructor(tracker: Tracker, post: (news: News) => void) {
    this.#tracker = tracker;
    this.#post = post;
  }

  receive({ edges, bound = -Infinity }: News): void {
    if (edges && this.#tracker.offer(edges)) this.#best = this.#tracker.best;
    this.#bound = Math.max(this.#bound, bound);
    this.#tracker.proveBound(bound);
  }

  /** Sends what the other thread lacks, together with `more`. */
  send(more?: News): void {
    const { best, bound } = this.#tracker;
    if (!more && best === this.#best && bound <= this.#bound) return;
    this.#post({ ...more, edges: best === this.#best ? undefined : best?.edges, bound });
    [this.#best, this.#bound] = [best, bound];
  }

  close(): void {
    clearInterval(this.#timer);
  }
}
