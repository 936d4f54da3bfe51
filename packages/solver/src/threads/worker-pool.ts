import { Lender, type Loan, type Repayment } from "@biconnect/exact/kernel";
import { createRandom, type Instance, type Tracker } from "@biconnect/graph/kernel";
import { availableCores } from "#threads";
import { Relay } from "./relay.js";
import type { News, StartThread, Thread } from "./thread.js";
import { threadStarter } from "./web-workers.js";

/** How many workers start and when, and what they do besides search. */
export interface WorkerPlan {
  readonly wanted: number;
  /** In milliseconds. */
  readonly delay: number;
  /** Whether the first worker also runs the combinatorial bound. */
  readonly takesBound: boolean;
}

/** Workers that run beside the main thread, each with its own seed, and share its best network and bound. */
export class WorkerPool {
  /** Has each worker as a helper of the proof. */
  readonly lender = new Lender();
  readonly #instance: Instance;
  readonly #tracker: Tracker;
  readonly #size: number;
  readonly #random: () => number;
  readonly #relays = new Map<Thread, Relay>();
  #timer: ReturnType<typeof setTimeout> | undefined;

  /** Starts the workers after the delay, unless the run has stopped by then. */
  constructor(instance: Instance, tracker: Tracker, { wanted, delay, takesBound }: WorkerPlan) {
    const startThread = threadStarter();
    this.#instance = instance;
    this.#tracker = tracker;
    this.#random = createRandom(tracker.seed);
    // More workers than spare cores would only take time from the main thread, which has to notice a limit or Ctrl-C.
    this.#size = Math.min(wanted, Math.max(1, availableCores() - 1));
    // Workers start one at a time, since each start copies the instance and holds up the main thread.
    const startNext = (started: number): void => {
      if (!startThread || started === this.#size || tracker.stopped) return;
      try {
        this.#start(startThread, takesBound && started === 0);
        this.#timer = setTimeout(startNext, 0, started + 1);
      } catch (error) {
        this.#reportLoss((error as Error).message);
      }
    };
    this.#timer = setTimeout(startNext, delay, 0);
  }

  /** Whether the workers have started, and none has been lost. */
  get busy(): boolean {
    return this.#relays.size === this.#size && this.#size > 0;
  }

  /** Has the last worker search the edges that the linear program uses. */
  suggest(support: number[]): void {
    [...this.#relays.values()].at(-1)?.send({ support });
  }

  /** Ends every worker. */
  close(): void {
    clearTimeout(this.#timer);
    for (const thread of this.#relays.keys()) this.#end(thread);
  }

  #start(startThread: StartThread, takesBound: boolean): void {
    let settle = (_repayment?: Repayment): void => {};
    const onLoss = (reason: string): void => {
      if (this.#relays.has(thread)) this.#reportLoss(reason);
      this.#end(thread);
      settle();
    };
    const onNews = (news: News): void => {
      if (!this.#relays.has(thread)) return;
      relay.receive(news);
      if (news.repayment !== undefined) settle(news.repayment ?? undefined);
      if (news.failure !== undefined) onLoss(news.failure);
    };
    const lend = async (loan: Loan): Promise<Repayment | undefined> => {
      if (!this.#relays.has(thread)) return undefined;
      relay.send({ loan });
      return new Promise((resolve) => {
        settle = resolve;
      });
    };
    const thread = startThread(onNews, onLoss);
    const relay = new Relay(this.#tracker, thread.post);
    this.#relays.set(thread, relay);
    relay.send({ assignment: { instance: this.#instance, seed: Math.floor(this.#random() * 2 ** 32), takesBound } });
    this.lender.add(lend);
  }

  #end(thread: Thread): void {
    this.#relays.get(thread)?.close();
    this.#relays.delete(thread);
    thread.end();
  }

  #reportLoss(reason: string): void {
    this.#tracker.note(`A worker thread was lost (${reason}). The rest went on.`);
  }
}
