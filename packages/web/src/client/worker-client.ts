import { type Channel, FaultError, type Jobs, type Reply, type Request } from "../worker/protocol.js";

/** A job that was told to stop has this many milliseconds to do so, and then its worker is ended. */
const GRACE = 3000;

interface Pending {
  tell(update: unknown): void;
  resolve(result: unknown): void;
  reject(error: FaultError): void;
}

/** Runs jobs in a worker. A worker that dies fails the jobs that it had, and the next job starts a new one. */
export class WorkerClient {
  #worker: Worker | undefined;
  #lastId = 0;
  readonly #pending = new Map<number, Pending>();

  /** Starts the worker ahead of its first job, so that it loads while the page does. */
  prepare(): void {
    if (!this.#worker) this.#start();
  }

  /** Runs one job. Rejects with a `FaultError`. */
  run<Kind extends keyof Jobs>(
    kind: Kind,
    takes: Jobs[Kind]["takes"],
    { signal, tell = () => {} }: Partial<Channel<Kind>> = {},
  ): Promise<Jobs[Kind]["gives"]> {
    const worker = this.#worker ?? this.#start();
    const id = ++this.#lastId;
    signal?.addEventListener("abort", () => {
      worker.postMessage({ id } satisfies Request);
      setTimeout(() => this.#pending.has(id) && this.#end(worker, "The solver did not stop, and was ended."), GRACE);
    });
    return new Promise((resolve, reject) => {
      this.#pending.set(id, { tell, resolve, reject } as Pending);
      worker.postMessage({ id, kind, takes } satisfies Request);
    });
  }

  #start(): Worker {
    const worker = new Worker(new URL("../worker/main.ts", import.meta.url), { type: "module" });
    const died = (): void => this.#end(worker, "The solver stopped unexpectedly. It may have run out of memory.");
    worker.onerror = (event): void => {
      event.preventDefault();
      died();
    };
    worker.onmessage = ({ data }: MessageEvent<Reply>): void => {
      if ("lock" in data) navigator.locks.request(data.lock, died);
      else if ("tells" in data) this.#pending.get(data.id)?.tell(data.tells);
      else {
        const job = this.#pending.get(data.id);
        this.#pending.delete(data.id);
        if ("fault" in data) job?.reject(new FaultError(data.fault));
        else job?.resolve(data.gives);
      }
    };
    this.#worker = worker;
    return worker;
  }

  #end(worker: Worker, message: string): void {
    if (worker !== this.#worker) return;
    worker.terminate();
    this.#worker = undefined;
    for (const { reject } of this.#pending.values()) reject(new FaultError({ cause: "solver", message }));
    this.#pending.clear();
  }
}
