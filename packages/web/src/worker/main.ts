// The worker. It reads, solves and writes, so that the page's own thread only draws. Each job is given its files and its
// question, so that a new worker can take over from one that has died.
import type { Frontier } from "@biconnect/graph";
import { configureWorkers } from "@biconnect/solver";
import { expose } from "comlink";
import { type HeldProject, makeId, type Work } from "../work/work.js";
import { writeAuditJob } from "./audit-job.js";
import { compareJob, writeChangesJob } from "./compare-job.js";
import { type Axis, curveJob } from "./curve-job.js";
import { draftJob } from "./draft-job.js";
import type { Update } from "./protocol.js";
import { type Known, solveJob } from "./solve-job.js";
import { writeJob } from "./write-job.js";

/** Solves and curves take turns, so only the last can be running. */
let running: AbortController | undefined;

function start(): AbortSignal {
  running = new AbortController();
  return running.signal;
}

const jobs = {
  draft: draftJob,
  write: writeJob,
  writeAudit: writeAuditJob,
  compare: compareJob,
  writeChanges: writeChangesJob,
  solve: (work: Work, known: Known, tell: (update: Update) => unknown) => solveJob(work, known, tell, start()),
  curve: (source: HeldProject, axis: Axis, tell: (curve: Frontier) => unknown) => curveJob(source, axis, tell, start()),
  stop: () => running?.abort(),
  /** Takes a lock for as long as the worker lives, and gives its name. A page that may not use locks gets none. */
  holdLock: (): Promise<string | undefined> =>
    new Promise((resolve) => {
      const name = `biconnect worker ${makeId()}`;
      if (!navigator.locks) return resolve(undefined);
      navigator.locks.request(name, () => new Promise(() => resolve(name))).catch(() => resolve(undefined));
    }),
};

/** What the page can ask of the worker. */
export type Jobs = typeof jobs;

configureWorkers({ create: () => new Worker(new URL("./solver-thread.ts", import.meta.url), { type: "module" }) });
expose(jobs);
