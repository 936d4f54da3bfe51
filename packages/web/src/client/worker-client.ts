import { type Remote, wrap } from "comlink";
import type { Jobs } from "../worker/main.js";
import { type PageFault, plainFault } from "../worker/protocol.js";

/** A job that was told to stop has this many milliseconds to do so, and then its worker is ended. */
const GRACE = 3000;

/** A worker, for as long as it lives. */
interface Life {
  readonly jobs: Remote<Jobs>;
  /** Resolves once the worker's death would be noticed. */
  readonly guarded: Promise<void>;
  /** Is aborted at its death, with the sentence that says why. */
  readonly death: AbortController;
}

/** Runs jobs in a worker. A worker that dies fails the jobs that it had, and the next job starts a new one. */
export class WorkerClient {
  #life: Life | undefined;

  /** Starts the worker ahead of its first job, so that it loads while the page does. */
  prepare(): Life {
    if (!this.#life || this.#life.death.signal.aborted) this.#life = startWorker();
    return this.#life;
  }

  /** Runs one job, which `signal` tells to stop. */
  async run<Result>(job: (jobs: Remote<Jobs>) => Promise<Result>, signal?: AbortSignal): Promise<Result | PageFault> {
    const { jobs, guarded, death } = this.prepare();
    const ended = new AbortController();
    const died = new Promise<PageFault>((resolve) => {
      const crash = (): void => resolve({ ...plainFault(death.signal.reason), isCrash: true });
      death.signal.addEventListener("abort", crash, ended);
    });
    const stop = (): void => {
      jobs.stop();
      setTimeout(() => ended.signal.aborted || death.abort("The solver did not stop, and was ended."), GRACE);
    };
    const result = guarded.then(() => {
      const started = job(jobs);
      if (signal?.aborted) stop();
      signal?.addEventListener("abort", stop, ended);
      return started;
    });
    return Promise.race([died, result]).finally(() => ended.abort());
  }
}

/** The worker that reads files, solves and writes. They share one, since each can then use what the last has read. */
export const mainWorker = new WorkerClient();

function startWorker(): Life {
  const worker = new Worker(new URL("../worker/main.ts", import.meta.url), { type: "module" });
  const jobs = wrap<Jobs>(worker);
  const death = new AbortController();
  const die = (): void => death.abort("The solver stopped unexpectedly. It may have run out of memory.");
  death.signal.onabort = (): void => worker.terminate();
  worker.onerror = (event): void => {
    event.preventDefault();
    die();
  };
  // A worker that the browser ends sends no event, but it does let go of its locks.
  const guarded = jobs.holdLock().then((lock) => void (lock && navigator.locks.request(lock, die)));
  return { jobs, guarded, death };
}
