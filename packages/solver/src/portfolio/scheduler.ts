import {
  type Algorithm,
  findUnsupportedRule,
  type Instance,
  type Network,
  type Run,
  type Tracker,
} from "@biconnect/graph/kernel";

/** Something to do on this thread beside other things. */
export interface Job {
  /** Its claim on the thread now, relative to the others. At 0 it waits, unless no job has a claim. */
  share(run: JobRun): number;
  /** Must not reject. */
  perform(run: JobRun): Promise<void>;
}

/** One job's view of a shared run. It counts the job's own work, and hands the thread on at a pause. */
export class JobRun implements Run {
  /** The work that this job has counted. */
  work = 0;
  /** The job is stopped, whatever the others do, when its work reaches this. */
  workLimit = Infinity;
  readonly #tracker: Tracker;
  readonly #handOn: () => Promise<void> | undefined;

  constructor(tracker: Tracker, handOn: () => Promise<void> | undefined) {
    this.#tracker = tracker;
    this.#handOn = handOn;
  }

  get seed(): number {
    return this.#tracker.seed;
  }

  get best(): Network | undefined {
    return this.#tracker.best;
  }

  get bound(): number {
    return this.#tracker.bound;
  }

  get stopped(): boolean {
    return this.work >= this.workLimit || this.#tracker.stopped;
  }

  offer(edges: ArrayLike<number>): boolean {
    const before = this.#tracker.work;
    const kept = this.#tracker.offer(edges);
    this.work += this.#tracker.work - before;
    return kept;
  }

  proveBound(bound: number): void {
    this.#tracker.proveBound(bound);
  }

  proveGuarantee(factor: number): void {
    this.#tracker.proveGuarantee(factor);
  }

  note(text: string): void {
    this.#tracker.note(text);
  }

  spend(work: number): boolean {
    this.work += work;
    return this.#tracker.spend(work) || this.work >= this.workLimit;
  }

  async pause(): Promise<void> {
    await this.#tracker.pause();
    await this.#handOn();
  }
}

interface Scheduled {
  readonly job: Job;
  readonly run: JobRun;
  /** Work done divided by the share under which it was done. The entry with least goes next. */
  used: number;
  resume: () => void;
}

/**
 * Runs jobs one at a time, each until it pauses, and resolves when all have ended. Turns go by counted work and never
 * by the clock, so they fall the same way in every run. A job that has not begun when the run stops is left out.
 */
export function runJobs(tracker: Tracker, jobs: readonly Job[]): Promise<void> {
  return new Promise((finish, fail) => {
    let workAtStart = 0;
    let shareAtStart = 1;
    const choose = (): Scheduled | undefined => {
      const claiming = queue.filter((entry) => entry.job.share(entry.run) > 0);
      const next = claiming.reduce((a, b) => (b.used < a.used ? b : a), claiming[0] ?? queue[0]);
      if (!next) return undefined;
      // A job that had no claim is brought level, or it would keep the thread until it had caught up.
      for (const entry of queue) entry.used = Math.max(entry.used, next.used);
      workAtStart = next.run.work;
      shareAtStart = next.job.share(next.run) || 1;
      return next;
    };
    const handOn = (entry: Scheduled): Promise<void> | undefined => {
      entry.used += (entry.run.work - workAtStart + 1) / shareAtStart;
      const next = choose();
      if (next === entry) return undefined;
      return new Promise((resume) => {
        entry.resume = resume;
        next?.resume();
      });
    };
    const begin = async (entry: Scheduled): Promise<void> => {
      if (!tracker.stopped) await entry.job.perform(entry.run);
      queue.splice(queue.indexOf(entry), 1);
      (choose()?.resume ?? finish)();
    };
    const queue = jobs.map((job) => {
      const run = new JobRun(tracker, () => handOn(entry));
      const entry: Scheduled = { job, run, used: 0, resume: () => void begin(entry).catch(fail) };
      return entry;
    });
    (choose()?.resume ?? finish)();
  });
}

/** Runs a built-in algorithm. Its failure becomes a note, so that the others go on and no answer is lost. */
export async function runBuiltIn(algorithm: Algorithm, instance: Instance, run: JobRun): Promise<void> {
  const refusal = findUnsupportedRule(algorithm, instance);
  if (refusal !== undefined) return run.note(refusal);
  try {
    await algorithm.solve(instance, run);
  } catch (error) {
    run.note(
      `The algorithm "${algorithm.name}" failed, and the run went on without it: ${String(error).slice(0, 200)}`,
    );
  }
}
